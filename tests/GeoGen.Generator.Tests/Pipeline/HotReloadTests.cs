using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.Pipeline;

/// <summary>
/// Hot reload patches code, but cannot change or add the data behind a table: the app would keep old numbers, or crash.
/// It restarts the app instead when an enum's value changes, or the assembly gains an attribute. So each file must cause one of those.
/// </summary>
public class HotReloadTests
{
    [Fact]
    public void Each_edit_of_an_ellipsoid_changes_the_value_of_an_enum()
    {
        string[] edits =
        [
            """{ "a": 6378137, "rf": 298.257223563, "stepMinutes": 300 }""",
            """{ "a": 6378137, "rf": 298.257222101, "stepMinutes": 300 }""",
            """{ "a": 6378138, "rf": 298.257222101, "stepMinutes": 300 }""",
            """{ "a": 6378138, "rf": 298.257222101, "stepMinutes": 270 }""",
            """{ "a": 6378138, "rf": 298.257222101, "stepMinutes": 270, "printed": "zubritsky" }""",
        ];

        Assert.Distinct(edits.Select(json => EnumValue(TextFile.Named("Body", json), "GeoGen.BodyEllipsoid")));
    }

    [Fact]
    public void Each_edit_of_a_grid_changes_the_value_of_an_enum()
    {
        string[] edits =
        [
            """{ "crs": 25832 }""",
            """{ "crs": 25833 }""",
            """{ "crs": 25833, "toWgs84": [1, 2, 3] }""",
            """{ "crs": 25833, "toWgs84": [1, 2, 4] }""",
        ];

        Assert.Distinct(edits.Select(json => EnumValue(TextFile.Grid("Site", json), "GeoGen.SiteMapGrid")));
    }

    [Fact]
    public void Each_new_file_gives_the_assembly_another_attribute()
    {
        TextFile[] files = [TextFile.Named("Site"), TextFile.Grid("Site"), TextFile.Named("Other")];

        int Attributes(int count) => new Project(files[..count]).Complete().Assembly.GetAttributes().Length;

        Assert.Equal([0, 1, 2, 3], Enumerable.Range(0, files.Length + 1).Select(Attributes));
    }

    [Fact]
    public void A_new_comment_needs_no_restart() => Assert.Equal(
        EnumValue(TextFile.Named("Body"), "GeoGen.BodyEllipsoid"),
        EnumValue(TextFile.Named("Body", "// The Earth\n" + TextFile.Coarse), "GeoGen.BodyEllipsoid"));

    private static ulong EnumValue(TextFile file, string structName)
    {
        INamedTypeSymbol generated = new Project(file).Complete().GetTypeByMetadataName(structName)!;
        INamedTypeSymbol nested = Assert.Single(generated.GetTypeMembers(), type => type.TypeKind == TypeKind.Enum);
        return (ulong)Assert.Single(nested.GetMembers().OfType<IFieldSymbol>()).ConstantValue!;
    }
}
