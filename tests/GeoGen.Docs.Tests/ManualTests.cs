namespace GeoGen.Docs.Tests;

public sealed class ManualTests
{
    internal static string[] Tool => ["dotnet", Path.Combine(AppContext.BaseDirectory, "GeoGen.Cli.dll")];

    public static TheoryData<string> Pages => [.. Page.Names];

    public static TheoryData<string> PagesWithCommands => [.. Page.Names.Where(name => Page.Read(name).Commands.Any())];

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
    public void A_snippet_compiles_and_prints_what_its_page_says(string page, int line) =>
        Faults.AssertNone(Page.Read(page).Snippets.Single(snippet => snippet.Line == line).Faults());

    [TheoryNeeding("bash")]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_of_a_page_print_what_it_says(string page) => Faults.AssertNone(Page.Read(page).CommandFaults(Tool));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_leads_to_a_file_and_heading_that_exist(string page) => Faults.AssertNone(Page.Read(page).BrokenLinks);
}
