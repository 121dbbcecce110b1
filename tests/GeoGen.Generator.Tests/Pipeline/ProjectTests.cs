using GeoGen.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Generator.Tests.Pipeline;

public class ProjectTests
{
    private static readonly Project Earth = new(TextFile.Named("Earth"));

    [Theory]
    [InlineData("", "", "GeoGen", false)]
    [InlineData("My.Maps", "Internal", "My.Maps", false)]
    [InlineData(" My.Maps ", " PUBLIC ", "My.Maps", true)]
    [InlineData("My.base.@class", "public", "My.base.class", true)]
    [InlineData("My.System.GeoGen", "", "My.System.GeoGen", false)]
    public void The_properties_choose_the_namespace_and_the_accessibility(
        string space, string accessibility, string expected, bool isPublic)
    {
        Type type = (Earth with { Properties = new(space, accessibility) }).Load("Earth", expected).GetType();

        Assert.Equal(
            (expected, isPublic, isPublic),
            (type.Namespace, type.IsPublic, type.Assembly.GetType($"{expected}.Ellipsoids")!.IsPublic));
    }

    [Theory]
    [InlineData("my-maps", "", "no C# namespace")]
    [InlineData("My..Maps", "", "no C# namespace")]
    [InlineData("3D", "", "no C# namespace")]
    [InlineData("My.Maps", "private", "internal or public")]
    [InlineData("", "public", "of your own")]
    [InlineData("@GeoGen", "public", "of your own")]
    public void A_wrong_property_gives_one_error_and_no_code(string space, string accessibility, string words) =>
        AssertRefused(new Project(TextFile.Named("A"), TextFile.Named("B")) { Properties = new(space, accessibility) }, "GEO019", words);

    [Fact]
    public void An_old_language_version_gives_one_error_and_no_code() =>
        AssertRefused(Earth with { Language = LanguageVersion.CSharp11 }, "GEO020", "C# 11.0");

    [Fact]
    public void A_project_with_no_ellipsoid_file_gets_no_code_and_no_message()
    {
        var project = new Project(new TextFile("/app/appsettings.json", SourceText.From("{")))
        {
            Properties = new("?", "?"),
            Language = LanguageVersion.CSharp7_3,
        };

        GeneratorRunResult result = project.Generate();

        Assert.Empty(result.Diagnostics);
        Assert.Empty(result.GeneratedSources);
    }

    [Fact]
    public void A_bad_file_does_not_stop_the_others()
    {
        GeneratorRunResult result = new Project(TextFile.Named("A"), TextFile.Named("Bad", "{"), TextFile.Named("C")).Generate();

        Assert.Equal("GEO001", Assert.Single(result.Diagnostics).Id);
        Assert.Equal(["A.g.cs", "C.g.cs"], result.HintNames());
    }

    [Fact]
    public void An_exception_in_the_model_is_an_error_for_that_file_alone()
    {
        GeneratorRunResult result = new Project(TextFile.Named("Ball", """{ "radius": 1 }"""), TextFile.Named("Earth"))
            .Watched<EllipsoidDefinition>(definition => ArgumentOutOfRangeException.ThrowIfZero(definition.Flattening))
            .Generate();

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Equal(("GEO021", "/app/Ball.ellipsoid.json"), (error.Id, error.Location.GetLineSpan().Path));
        Assert.Contains(nameof(ArgumentOutOfRangeException), error.Text());
        Assert.Equal(["Earth.g.cs"], result.HintNames());
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("Friend", "class User { GeoGen.IEllipsoid[] Both() => [GeoGen.Ellipsoids.Earth, Friend.Ellipsoids.Earth]; }")]
    public void A_project_that_sees_the_internals_of_another_can_have_the_same_ellipsoid(string space, string code)
    {
        const string Sharing = """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]""";
        byte[] library = (Earth with { Name = "Library", Code = Sharing }).Build();
        Project friend = Earth with { Code = code, Properties = new(space), References = [MetadataReference.CreateFromImage(library)] };

        Assert.DoesNotContain(friend.Complete().GetDiagnostics(), found => found.Severity >= DiagnosticSeverity.Warning);
    }

    private static void AssertRefused(Project project, string id, string words)
    {
        GeneratorRunResult result = project.Generate();

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.Text());
        Assert.Empty(result.GeneratedSources);
    }
}
