using System.CommandLine;
using GeoGen.Cli.Streams;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Text;
using static System.FormattableString;

namespace GeoGen.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> words =
            Options.Words("WORD", "Words of a name or of a map grid's area, or a code. Without them, all the ellipsoids are listed.");
        var command = new CommandWithExamples(
            "list", "List the ellipsoids, or search them and the map grids.", "geogen list", "geogen list british grid")
        {
            words,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(words) is [_, ..] typed)
            {
                Search(terminal.Output, string.Join(' ', typed));
            }
            else
            {
                ListEllipsoids(terminal.Output, EllipsoidCatalogue.Entries);
            }
        });
        return command;
    }

    private static void Search(TextWriter output, string text)
    {
        CatalogueEntry[] ellipsoids = FindEllipsoids(text);
        IReadOnlyList<GridEntry> grids = GridCatalogue.Search(text);
        if (ellipsoids.Length + grids.Count == 0)
        {
            throw new UserException(
                $"No map grid has {Wording.Quote(text)} in its name or its area, and no ellipsoid in its name. " +
                "'geogen list' alone shows the ellipsoids.");
        }

        if (ellipsoids.Length > 0)
        {
            ListEllipsoids(output, ellipsoids);
            output.Write(grids.Count > 0 ? "\n" : "");
        }

        if (grids.Count > 0)
        {
            Columns.Write(output, "lll", [["Code", "Name", "Area of use"], .. grids.Select(Describe)]);
        }
    }

    private static CatalogueEntry[] FindEllipsoids(string text)
    {
        string[] words = Spelling.BareWords(text);
        CatalogueEntry? exact = EllipsoidCatalogue.Find(text);
        bool HasWords(string name) => words.Length > 0 && words.All(Spelling.Bare(name).Contains);
        return [.. EllipsoidCatalogue.Entries.Where(entry => entry == exact || HasWords(entry.Name) || entry.Aliases.Any(HasWords))];
    }

    private static void ListEllipsoids(TextWriter output, IEnumerable<CatalogueEntry> entries) =>
        Columns.Write(output, "llrrl", [["Name", "Code", "a (m)", "1/f", "Other names"], .. entries.Select(Describe)]);

    private static string[] Describe(GridEntry entry) =>
    [
        entry.Code,
        entry.Name + (!entry.IsSupported ? " [projection not supported]" : entry.HasWgs84 ? "" : " [own datum only]"),
        entry.Area,
    ];

    private static string[] Describe(CatalogueEntry entry) =>
    [
        entry.Name,
        entry.Code,
        Invariant($"{entry.Definition.SemiMajorAxis:0.####}"),
        entry.Definition.Flattening == 0 ? "sphere" : Invariant($"{1 / entry.Definition.Flattening:0.#########}"),
        string.Join(", ", entry.Aliases),
    ];
}
