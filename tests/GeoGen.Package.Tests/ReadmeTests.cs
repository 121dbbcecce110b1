using System.Text.RegularExpressions;

namespace GeoGen.Package.Tests;

/// <summary>A user follows the README that each package holds.</summary>
[Collection(nameof(Workspace))]
public sealed class ReadmeTests(Workspace workspace)
{
    private const string FeedInReadme = "path/to/GeoGen/artifacts/packages";

    [TheoryNeeding("bash")]
    [InlineData("GeoGen")]
    [InlineData("GeoGen.Dynamic")]
    [InlineData("GeoGen.NetTopologySuite")]
    public void A_library_is_installed_as_its_README_says_and_runs_the_examples(string id)
    {
        Project project = workspace.NewTemplate($"Readme/{id}/App");
        Follow(project, id, "dotnet add package ");

        AssertExamplesRun(project, id);
    }

    [TheoryNeeding("bash")]
    [InlineData("GeoGen", Given.ImportSource)]
    [InlineData("GeoGen.Dynamic", "")]
    [InlineData("GeoGen.NetTopologySuite", Given.ImportSource)]
    public void A_library_runs_the_examples_from_a_clone(string id, string import)
    {
        string reference = $"""<ItemGroup><ProjectReference Include="../GeoGen/src/{id}/{id}.csproj" /></ItemGroup>""";

        AssertExamplesRun(workspace.NewProjectFromSource($"On.{id}", id == "GeoGen" ? import : import + reference), id);
    }

    [FactNeeding("bash")]
    public void The_installed_tool_runs_the_examples()
    {
        Project folder = workspace.NewFolder("Tool");
        folder.Dotnet("tool", "install", "GeoGen.Cli", "--tool-path", ".", "--source", workspace.Feed).Succeeded();
        Page readme = Readme("GeoGen.Cli");

        Assert.NotEmpty(readme.Commands);
        Faults.AssertNone(readme.CommandFaults([folder.PathOf("geogen")]));
    }

    private static string[] Claims(Snippet snippet) =>
        [.. Regex.Matches(snippet.Code, @"Console\.WriteLine\(.*\); *//(.*)").Select(claim => claim.Groups[1].Value.Trim())];

    private Page Readme(string id)
    {
        PackedPackage package = workspace.Package(id);
        return new Page($"README of {id}", package.Text(package.Manifest["readme"].Single().Value));
    }

    /// <summary>Types those of the README's steps that start with a command.</summary>
    private void Follow(Project project, string id, string command)
    {
        foreach (string step in Readme(id).Steps.Where(step => step.StartsWith(command, StringComparison.Ordinal)))
        {
            project.Execute("bash", "-c", step.Replace(FeedInReadme, $"'{workspace.Feed}'", StringComparison.Ordinal)).Succeeded();
        }
    }

    private void AssertExamplesRun(Project project, string id)
    {
        Follow(project, id, "echo ");
        Snippet[] examples = [.. Readme(id).Snippets];

        Assert.Contains(examples, example => example.Output is not null || Claims(example).Length > 0);
        foreach (Snippet example in examples)
        {
            // The manual shows numbers as the invariant culture prints them.
            project.Write("Program.cs", example.Code).Cleanly("build", "-c", "Release", "-p:InvariantGlobalization=true");
            string printed = Page.Tidy(project.Run("Release"));

            Assert.All(Claims(example), claim => Assert.Contains(claim, printed.Split('\n')));
            if (example.Output is not null)
            {
                Assert.Equal(Page.Tidy(example.Output).Trim(), printed);
            }
        }
    }
}
