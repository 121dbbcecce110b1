using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace GeoGen.Docs.Tests;

/// <summary>A page of the manual, read as GitHub reads it.</summary>
internal sealed class Page(string name, string markdown)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document = Markdown.Parse(markdown, Pipeline);

    /// <summary>The paths of all pages from the root of the checkout.</summary>
    public static IEnumerable<string> Names =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal).Prepend("README.md");

    public IEnumerable<Snippet> Snippets => document.Descendants<FencedCodeBlock>().Where(block => block.Info is "csharp" or "cs" or "c#")
        .Select(block => new Snippet(name, block.Line + 2, block.Lines.ToString(), OutputAfter(block)));

    public IEnumerable<string> BrokenLinks => document.Descendants<LinkInline>().Select(link => link.Url ?? "").Where(url => !url.Contains(':') && !Resolves(url));

    private IEnumerable<string?> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    public static Page Read(string name) => new(name, File.ReadAllText(Repository.PathOf(name)));

    private static string? OutputAfter(FencedCodeBlock code) =>
        code.Parent!.SkipWhile(block => block != code).ElementAtOrDefault(1) is FencedCodeBlock { Info: "text" } output ? output.Lines.ToString() : null;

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
