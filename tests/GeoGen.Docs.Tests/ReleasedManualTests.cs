namespace GeoGen.Docs.Tests;

/// <summary>What the manual of a release showed still holds for today's library and tool.</summary>
public sealed class ReleasedManualTests
{
    [TheoryNeeding(Prerequisites.History)]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Its_snippets_compile_and_print_what_they_did(string version)
    {
        Snippet[] snippets = [.. Pages(version).SelectMany(page => page.Snippets)];

        Assert.NotEmpty(snippets);
        Faults.AssertNone(snippets.SelectMany(snippet => snippet.Faults()));
    }

    [TheoryNeeding(Prerequisites.History, "bash")]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Its_commands_print_what_they_did(string version)
    {
        Page[] pages = [.. Pages(version).Where(page => page.Commands.Any())];

        Assert.NotEmpty(pages);
        Faults.AssertNone(pages.SelectMany(page => page.CommandFaults(ManualTests.Tool)));
    }

    private static IEnumerable<Page> Pages(string version)
    {
        Release release = Release.Of(version);
        return release.Files("docs").Where(path => Path.GetExtension(path) == ".md").Prepend("README.md")
            .Select(path => new Page($"{path} of {version}", release.Read(path)));
    }
}
