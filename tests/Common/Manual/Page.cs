using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace GeoGen.Testing;

/// <summary>A page of the manual, read as GitHub reads it.</summary>
internal sealed class Page(string name, string markdown)
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document = Markdown.Parse(markdown, Pipeline);

    /// <summary>The paths of all pages from the root of the checkout, with the READMEs of the packages.</summary>
    public static IEnumerable<string> Names => Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
        .Concat(Directory.GetDirectories(Repository.PathOf("src")).SelectMany(project => Directory.GetFiles(project, "README.md")))
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
        .Order(StringComparer.Ordinal)
        .Prepend("README.md");

    public IEnumerable<Snippet> Snippets => SnippetsIn("csharp", "cs", "c#");

    public IEnumerable<Command> Commands => Blocks("console").SelectMany(block => Session.Parse(block.Lines.ToString(), FirstLine(block)));

    /// <summary>The lines of the <c>sh</c> blocks, which tell the reader what to type and show no output.</summary>
    public IEnumerable<string> Steps => Blocks("sh").SelectMany(block => block.Lines.ToString().Split('\n'));

    public IEnumerable<string> BrokenLinks =>
        document.Descendants<LinkInline>().Select(link => link.Url ?? "").Where(url => !url.Contains(':') && !Resolves(url));

    private IEnumerable<string?> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    public static Page Read(string name) => new(name, File.ReadAllText(Repository.PathOf(name)));

    /// <summary>Editors strip the spaces at the ends of a page's lines, so a comparison with one must too.</summary>
    public static string Tidy(string text) => string.Join('\n', text.TrimEnd().Split('\n').Select(line => line.TrimEnd()));

    public IEnumerable<Snippet> SnippetsIn(params string[] languages) =>
        Blocks(languages).Select(block => new Snippet(name, FirstLine(block), block.Lines.ToString(), OutputAfter(block)));

    public List<string> CommandFaults(string[] tool) => Session.Faults(name, Commands, tool);

    // Markdig counts lines from 0, and a block's first line is its fence.
    private static int FirstLine(FencedCodeBlock block) => block.Line + 2;

    private static string? OutputAfter(FencedCodeBlock code) =>
        code.Parent!.SkipWhile(block => block != code).ElementAtOrDefault(1) is FencedCodeBlock { Info: "text" } output
            ? output.Lines.ToString()
            : null;

    private IEnumerable<FencedCodeBlock> Blocks(params string[] languages) =>
        document.Descendants<FencedCodeBlock>().Where(block => languages.Contains(block.Info));

    private bool Resolves(string url)
    {
        string[] parts = Uri.UnescapeDataString(url).Split('#', 2);
        if (parts is ["", string ownAnchor])
        {
            return Anchors.Contains(ownAnchor);
        }

        string target = Repository.PathOf(Path.Combine(Path.GetDirectoryName(name)!, parts[0]));
        bool namesHeading = parts.Length == 2 && Path.GetExtension(target) == ".md";
        return parts[0].Length > 0 && Path.Exists(target) && (!namesHeading || Read(target).Anchors.Contains(parts[1]));
    }
}
