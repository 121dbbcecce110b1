using GeoGen.Model.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Generator.Tests.Pipeline;

public class FileNameTests
{
    [Theory]
    [InlineData("wgs84.ellipsoid.json", "Wgs84")]
    [InlineData("GRS80.ELLIPSOID.JSON", "GRS80")]
    [InlineData("clarke-1866.ellipsoid.json", "Clarke1866")]
    [InlineData("my  mars_v2.1 (copy).Ellipsoid.Json", "MyMarsV21Copy")]
    [InlineData("1924 intl.ellipsoid.json", "_1924Intl")]
    [InlineData("géoïde.ellipsoid.json", "Géoïde")]
    [InlineData("ge\u0301oi\u0308de.ellipsoid.json", "Géoïde")]
    [InlineData("地球🌍.ellipsoid.json", "地球")]
    [InlineData("class.ellipsoid.json", "Class")]
    [InlineData("equals.ellipsoid.json", "Equals")]
    [InlineData("toString.ellipsoid.json", "ToString")]
    [InlineData("system.ellipsoid.json", "System")]
    [InlineData("geoGen.ellipsoid.json", "GeoGen")]
    [InlineData(@"C:\maps\a&b.ellipsoid.json", "AB")]
    public void The_name_of_the_file_gives_the_member_and_the_type(string file, string name)
    {
        var project = new Project(new TextFile(file, SourceText.From(TextFile.Coarse)))
        {
            Code = $"using GeoGen; class User {{ {name}Ellipsoid Get() => Ellipsoids.{name}; }}",
        };

        Assert.Equal($"{name}Ellipsoid", project.Load(name).GetType().Name);
    }

    [Fact]
    public void Without_a_name_in_the_file_the_C_sharp_name_is_shown() =>
        Assert.Equal("MyBall", new Project(TextFile.Named("my-ball", """{ "radius": 1, "stepMinutes": 300 }""")).Load("MyBall").Name);

    [Theory]
    [InlineData("")]
    [InlineData("-_-")]
    [InlineData("ellipsoids")]
    [InlineData("i")]
    public void A_name_that_cannot_be_used_is_an_error_for_that_file_alone(string stem)
    {
        GeneratorRunResult result = new Project(TextFile.Named(stem), TextFile.Named("Good")).Generate();

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Equal(("GEO018", $"/app/{stem}.ellipsoid.json"), (error.Id, error.Location.GetLineSpan().Path));
        Assert.Equal(["Good.g.cs"], result.HintNames());
    }

    [Fact]
    public void No_file_can_take_the_name_of_a_type_of_the_runtime() => Assert.All(
        typeof(IEllipsoid).Assembly.GetExportedTypes()
            .Where(type => type.Namespace == "GeoGen" && type.Name.EndsWith("Ellipsoid", StringComparison.Ordinal)),
        type => Assert.NotNull(FileKind.Ellipsoid.Objection(type.Name[..^"Ellipsoid".Length])));

    [Theory]
    [InlineData("a/Wgs84", "b/Wgs84")]
    [InlineData("wgs-84", "Wgs84")]
    public void Two_files_with_one_name_give_one_error_that_names_both_and_the_rest_still_generate(string first, string second)
    {
        GeneratorRunResult result = new Project(TextFile.Named(first), TextFile.Named("Other"), TextFile.Named(second)).Generate();

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Equal("GEO017", error.Id);
        Assert.All([first, second], stem => Assert.Contains($"/app/{stem}.ellipsoid.json", error.Text()));
        Assert.Equal(["Other.g.cs"], result.HintNames());
    }

    [Theory]
    [InlineData("GRS80", "Grs80")]
    [InlineData("Mars", "MarsEllipsoid")]
    public void Names_that_are_only_alike_live_side_by_side(string first, string second)
    {
        var project = new Project(TextFile.Named(first), TextFile.Named(second));

        Assert.All([first, second], name => Assert.Equal($"{name}Ellipsoid", project.Load(name).GetType().Name));
    }

    [Theory]
    [InlineData("Wgs84")]
    [InlineData("../app/./Wgs84")]
    public void A_file_that_is_listed_twice_counts_once(string again)
    {
        GeneratorRunResult result = new Project(TextFile.Named("Wgs84"), TextFile.Named(again)).Generate();

        Assert.Empty(result.Diagnostics);
        Assert.Equal(["Wgs84.g.cs"], result.HintNames());
    }

    [Fact]
    public void The_same_object_listed_twice_counts_once()
    {
        TextFile file = TextFile.Named("Wgs84");

        Assert.Equal(["Wgs84.g.cs"], new Project(file, file).Generate().HintNames());
    }

    [Fact]
    public void A_file_from_outside_the_project_gives_the_same_code() =>
        Assert.Equal(new Project(TextFile.Named("Wgs84")).Source(), new Project(TextFile.Named("../elsewhere/Wgs84")).Source());
}
