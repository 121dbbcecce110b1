namespace GeoGen.Docs.Tests;

/// <summary>The checks of the manual must be able to fail.</summary>
public sealed class CheckerTests
{
    [Theory]
    [InlineData("Console.WriteLine(1 + 1); // 3", "", "page.md(4): the page says\n3\nbut the code prints\n2")]
    [InlineData("for (int i = 0; i < 2; i++)\n    Console.WriteLine(i); // 0", "", "page.md(5): the page says\n0\nbut the code prints\n1")]
    [InlineData("if (args.Length > 0) Console.WriteLine(1); // 1", "", "never reached")]
    [InlineData("Console.WriteLine(1);\nConsole.WriteLine(2);", "```text\n1\n3\n```", "but the code prints\n1")]
    [InlineData("Console.WriteLine(1); // 1\nConsole.WriteLine(Ellipsoids.Wgs84);", "", "page.md(5,19): error CS0103")]
    public void A_wrong_snippet_is_reported_at_its_line(string code, string after, string fault) =>
        Assert.Contains(fault, Assert.Single(Faults(code, after)));

    [Theory]
    [InlineData("using GeoGen;\nConsole.WriteLine(Ellipsoids.Clarke1866.SemiMajorAxis); // 6378206.4", "")]
    [InlineData("Console.WriteLine(1);\nConsole.WriteLine(2);", "```text\n1\n2\n```")]
    [InlineData("Console.WriteLine(1);", "Another subject:\n\n```text\n2\n```")]
    public void A_right_snippet_passes(string code, string after) => Assert.Empty(Faults(code, after));

    [TheoryNeeding("bash")]
    [InlineData("$ geogen inverse 0,0 0,1\n90.00000000 90.00000000 111319.492", "page.md(2): the page says")]
    [InlineData("$ echo 1\n1\n$ echo 2; echo 3\n2", "page.md(4): the page says\n2\nbut the command prints\n2\n3")]
    [InlineData("$ echo mistake >&2", "but the command prints\nmistake")]
    [InlineData("$ echo 1 > made\n$ cat made\n2", "but the command prints\n1")]
    [InlineData("$ seq 4\n1\n...\n3", "but the command prints")]
    public void A_wrong_command_is_reported_at_its_line(string block, string fault) =>
        Assert.Contains(fault, Assert.Single(Faults(block)));

    [TheoryNeeding("bash")]
    [InlineData("$ cat line\n0 0 0 1\n$ geogen inverse < line\n90.00000000 90.00000000 111319.491")]
    [InlineData("$ seq 4\n1\n...\n4")]
    public void A_right_command_passes(string block) => Assert.Empty(Faults(block));

    [Fact]
    public void Links_to_missing_files_and_headings_are_reported()
    {
        var page = new Page("docs/page.md", """
            # Use `it`, now

            [a](../LICENSE) [b](LICENSE) [c](#use-it-now) [d](#use)
            [e](../README.md#geogen) [f](../README.md#no-such) [g](https://example.org)

            | Picture |
            |---|
            | ![h](missing.svg) |
            """);

        Assert.Equal(["LICENSE", "#use", "../README.md#no-such", "missing.svg"], page.BrokenLinks);
    }

    private static List<string> Faults(string block) => new Page("page.md", $"```console\n{block}\n```").CommandFaults(ManualTests.Tool);

    private static List<string> Faults(string code, string after) =>
        new Page("page.md", $"# Title\n\n```csharp\n{code}\n```\n\n{after}").Snippets.Single().Faults();
}
