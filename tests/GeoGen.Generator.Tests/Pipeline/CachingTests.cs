using GeoGen.Model;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.Pipeline;

public class CachingTests
{
    private readonly TextFile _earth = TextFile.Named("Earth"), _mars = Body("Mars");
    private readonly List<string> _tabulated = [];
    private readonly Project _project;
    private readonly GeneratorDriver _driver;

    public CachingTests()
    {
        _project = new Project(_earth, _mars, TextFile.Named("Broken", "{"))
            .Watched<EllipsoidDefinition>(definition => _tabulated.Add(definition.Name));
        _driver = _project.Drive();
        Assert.Equal(["WGS 84", "Mars (2015)"], _tabulated);
        _tabulated.Clear();
    }

    [Fact]
    public void Editing_C_sharp_recomputes_nothing()
    {
        GeneratorRunResult result = Rerun(_driver, "class Edited;");

        Assert.All(
            ["Settings", "Read", "Write", "SourceOutput"],
            step => Assert.Equal([IncrementalStepRunReason.Cached], Reasons(result, step).Distinct()));
        Assert.Empty(_tabulated);
        Assert.Single(result.Diagnostics);
    }

    [Fact]
    public void Editing_one_ellipsoid_recomputes_only_that_one()
    {
        GeneratorRunResult result = Rerun(_driver.ReplaceAdditionalText(_mars, Body("Mars", "Venus")));

        Assert.Equal(
            [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached],
            Reasons(result, "Read"));
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified], Reasons(result, "Write"));
        Assert.Equal(["Venus (2015) - Sphere"], _tabulated);
    }

    [Fact]
    public void A_new_comment_in_an_ellipsoid_file_recomputes_nothing()
    {
        GeneratorRunResult result = Rerun(_driver.ReplaceAdditionalText(_earth, TextFile.Named("Earth", "// GPS\n" + TextFile.Coarse)));

        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(result, "Write").Distinct());
        Assert.Empty(_tabulated);
    }

    [Fact]
    public void Adding_a_file_before_the_others_computes_only_the_new_one()
    {
        GeneratorRunResult result = Rerun(_driver.ReplaceAdditionalTexts([Body("Jupiter"), .. _project.Files]));

        Assert.Equal(["Earth.g.cs", "Jupiter.g.cs", "Mars.g.cs"], result.HintNames());
        Assert.Equal(["Jupiter (2015)"], _tabulated);
    }

    [Fact]
    public void Removing_the_first_file_recomputes_nothing()
    {
        Assert.Equal(["Mars.g.cs"], Rerun(_driver.RemoveAdditionalTexts([_earth])).HintNames());
        Assert.Empty(_tabulated);
    }

    [Fact]
    public void Breaking_and_mending_a_file_recomputes_only_that_one()
    {
        TextFile broken = TextFile.Named("Earth", "{");
        GeneratorDriver driver = _driver.ReplaceAdditionalText(_earth, broken).RunGenerators(_project.Compilation());

        Assert.Equal(["Mars.g.cs"], driver.GetRunResult().Results[0].HintNames());
        Assert.Equal(["Earth.g.cs", "Mars.g.cs"], Rerun(driver.ReplaceAdditionalText(broken, _earth)).HintNames());
        Assert.Equal(["WGS 84"], _tabulated);
    }

    [Fact]
    public void Reloading_the_same_properties_recomputes_nothing()
    {
        GeneratorRunResult result = Rerun(_driver.WithUpdatedAnalyzerConfigOptions(new BuildProperties()));

        Assert.Equal([IncrementalStepRunReason.Unchanged], Reasons(result, "Settings"));
        Assert.Empty(_tabulated);
    }

    private static TextFile Body(string file, string? name = null) => TextFile.Named(file, TextFile.Coarse.Replace("WGS84", name ?? file));

    private static IEnumerable<IncrementalStepRunReason> Reasons(GeneratorRunResult result, string step) =>
        result.TrackedSteps[step].SelectMany(run => run.Outputs).Select(output => output.Reason);

    private GeneratorRunResult Rerun(GeneratorDriver driver, string code = "") =>
        driver.RunGenerators((_project with { Code = code }).Compilation()).GetRunResult().Results.Single();
}
