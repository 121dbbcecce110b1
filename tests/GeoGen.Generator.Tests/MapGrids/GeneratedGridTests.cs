using System.Reflection;
using GeoGen.Model;
using GeoGen.Model.Grids;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.MapGrids;

public class GeneratedGridTests
{
    [Fact]
    public void A_file_with_a_code_gives_a_grid_with_no_ellipsoid_file_beside_it()
    {
        var grid = (IWgs84MapGrid)new Project(TextFile.Grid("british-grid")).LoadGrid("BritishGrid");

        // From cs2cs with no grid files, which the manual promises to meet within 5 mm.
        GridPoint point = grid.FromWgs84(new(52, -1));
        Assert.Equal(468748.556, point.Easting, 0.005);
        Assert.Equal(233978.339, point.Northing, 0.005);
        Assert.Equal(("BritishGridMapGrid", "OSGB36 / British National Grid"), (grid.GetType().Name, grid.ToString()));
        Assert.Equal((1, new GeoBox(49.75, -9, 61.01, 2.01)), (grid.MetresPerUnit, grid.AreaOfUse));
        Assert.Equal(("OSGB36 to WGS 84 (6)", 2), (grid.Wgs84Transformation, grid.Wgs84Accuracy));
    }

    [Fact]
    public void A_grid_is_an_empty_struct_with_nothing_to_run_at_start_up()
    {
        Type[] types = new Project(TextFile.Grid("A")).LoadGrid("A").GetType().Assembly.GetTypes();

        Assert.All(types, type => Assert.Null(type.TypeInitializer));
        Assert.Empty(types.Single(type => type.Name == "AMapGrid").GetFields(BindingFlags.Instance | BindingFlags.NonPublic));
    }

    [Fact]
    public void A_grid_with_no_transformation_lacks_the_methods_and_its_summary_tells_how_to_get_them()
    {
        var project = new Project(TextFile.Grid("China", """{ "crs": "EPSG:4547" }"""));
        var mended = new Project(TextFile.Grid("China", """{ "crs": "EPSG:4547", "toWgs84": [0, 0, 0] }"""));

        Assert.IsNotAssignableFrom<IWgs84MapGrid>(project.LoadGrid("China"));
        Assert.Contains("add \"toWgs84\" to China.mapgrid.json", project.Source());
        Assert.Equal(double.NaN, ((IWgs84MapGrid)mended.LoadGrid("China")).Wgs84Accuracy);
    }

    [Fact]
    public Task The_code_names_the_system_its_datum_unit_area_and_transformation() =>
        Verify(new Project(TextFile.Grid("BritishGrid")).Source().Split("    private static")[0]);

    [Fact]
    public void The_texts_of_a_file_stay_text()
    {
        const string Odd = """ "</summary> \" */ & {0}\n\u2028 class X" """;
        string json = new[]
            { "source_crs/name", "source_crs/base_crs/datum/name", "source_crs/base_crs/datum/ellipsoid/name", "transformation/name" }
            .Aggregate(Grids.Sample("bound"), (text, path) => text.With(path, Odd));

        var grid = (IWgs84MapGrid)new Project(TextFile.Grid("Odd", json)).LoadGrid("Odd");

        Assert.All([grid.Name, grid.Wgs84Transformation], text => Assert.Equal("</summary> \" */ & {0}\n\u2028 class X", text));
    }

    [Fact]
    public void Grids_follow_the_properties_of_the_project_and_may_share_a_name_with_an_ellipsoid()
    {
        var project = new Project(TextFile.Grid("Site"), TextFile.Grid("SITE"), TextFile.Named("Site"))
        {
            Properties = new("My.Maps", "public"),
        };

        Assert.True(project.LoadGrid("Site", "My.Maps").GetType().IsPublic);
        Assert.Equal(3, project.Generate().GeneratedSources.Length);
        Assert.Equal("GEO019", Assert.Single(new Project(TextFile.Grid("A")) { Properties = new("1") }.Generate().Diagnostics).Id);
    }

    [Theory]
    [InlineData("GEO017", "MapGrids.Site", "site", "Site")]
    [InlineData("GEO018", "MapGrids.MapGrids", "map-grids")]
    [InlineData("GEO018", "IMapGrid", "I")]
    [InlineData("GEO018", "IWgs84MapGrid", "IWgs84")]
    [InlineData("GEO018", "BritishGrid.mapgrid.json", "--")]
    public void A_name_that_cannot_serve_is_an_error(string id, string words, params string[] stems)
    {
        Diagnostic error = Assert.Single(new Project([.. stems.Select(stem => TextFile.Grid(stem))]).Generate().Diagnostics);

        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.Text());
    }

    [Fact]
    public void The_files_in_which_macOS_keeps_attributes_are_ignored()
    {
        const string Attributes = "\0\u0005\u0016\u0007\0\u0002\0\0Mac OS X";
        var project = new Project(
            TextFile.Named("A"), TextFile.Named("._A", Attributes), TextFile.Grid("B"), TextFile.Grid("._B", Attributes));

        Assert.Empty(project.Generate().Diagnostics);
        Assert.Equal(["A.g.cs", "B.MapGrid.g.cs"], project.Generate().HintNames());
    }

    [Fact]
    public void Editing_or_adding_one_file_recomputes_only_that_one()
    {
        List<string> computed = [];
        TextFile earth = TextFile.Named("Earth"), british = TextFile.Grid("British");
        TextFile dutch = TextFile.Grid("Dutch", """{ "crs": 28992 }""");
        Project project = new Project(earth, british, dutch, TextFile.Grid("Own", Grids.Sample("bound")))
            .Watched<object>(each => computed.Add((each as GridDefinition)?.Name ?? ((EllipsoidDefinition)each).Name));
        GeneratorDriver driver = project.Drive();

        string[] After(GeneratorDriver changed)
        {
            computed.Clear();
            changed.RunGenerators((project with { Code = "class Edited;" }).Compilation());
            return [.. computed];
        }

        Assert.Equal(4, computed.Count);
        Assert.Empty(After(driver));
        Assert.Empty(After(driver.ReplaceAdditionalText(project.Files[3], TextFile.Grid("Own", "// Site\n" + Grids.Sample("bound")))));
        Assert.Empty(After(driver.RemoveAdditionalTexts([british])));
        Assert.Equal(["CH1903 / LV03"], After(driver.ReplaceAdditionalText(dutch, TextFile.Grid("Dutch", """{ "crs": 21781 }"""))));
        Assert.Equal(
            ["CH1903 / LV03"], After(driver.ReplaceAdditionalTexts([TextFile.Grid("Alps", """{ "crs": 21781 }"""), .. project.Files])));
        Assert.Equal(
            ["GRS 1980"], After(driver.ReplaceAdditionalText(earth, TextFile.Named("Earth", TextFile.Coarse.Replace("WGS84", "GRS80")))));
    }
}
