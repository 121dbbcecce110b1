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
    public void A_wrong_snippet_is_reported_at_its_line(string code, string after, string fault) => Assert.Contains(fault, Assert.Single(Faults(code, after)));

    [Theory]
    [InlineData("using GeoGen;\nConsole.WriteLine(Ellipsoids.Clarke1866.SemiMajorAxis); // 6378206.4", "")]
    [InlineData("Console.WriteLine(1);\nConsole.WriteLine(2);", "```text\n1\n2\n```")]
    [InlineData("Console.WriteLine(1);", "Another subject:\n\n```text\n2\n```")]
    public void A_right_snippet_passes(string code, string after) => Assert.Empty(Faults(code, after));

    [Fact]
    public void Links_to_missing_files_and_headings_are_reported()
    {
        var page = new Page("docs/page.md", """
            # Use `it`, now

            [a](../LICENSE) [b](LICENSE) [c](#use-it-now) [d](#use) [e](../README.md#geogen) [f](../README.md#no-such) [g](https://example.org)

            | Picture |
            |---|
            | ![h](missing.svg) |
            """);

        Assert.Equal(["LICENSE", "#use", "../README.md#no-such", "missing.svg"], page.BrokenLinks);
    }

    private static List<string> Faults(string code, string after) => new Page("page.md", $"# Title\n\n```csharp\n{code}\n```\n\n{after}").Snippets.Single().Faults();
}
