namespace GeoGen.Docs.Tests;

public sealed class ManualTests
{
    public static TheoryData<string> Pages => [.. Page.Names];

    public static TheoryData<string, int> Snippets
    {
        get
        {
            var snippets = new TheoryData<string, int>();
            foreach (Snippet snippet in Page.Names.SelectMany(name => Page.Read(name).Snippets))
            {
                snippets.Add(snippet.PageName, snippet.Line);
            }

            return snippets;
        }
    }

    [Theory]
    [MemberData(nameof(Snippets))]
    public void A_snippet_compiles_and_prints_what_its_page_says(string page, int line)
    {
        List<string> faults = Page.Read(page).Snippets.Single(snippet => snippet.Line == line).Faults();

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_leads_to_a_file_and_heading_that_exist(string page) => Assert.Empty(Page.Read(page).BrokenLinks.ToList());
}
