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
            Options.Words("WORD", "Words of a map grid's name or area, or its code. Without them, the ellipsoids are listed.");
        var command =
            new CommandWithExamples("list", "List the ellipsoids, or search the map grids.", "geogen list", "geogen list british grid")
        {
            words,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(words) is [_, ..] typed)
            {
                ListGrids(terminal.Output, string.Join(' ', typed));
            }
            else
            {
                string[] headings = ["Name", "Code", "a (m)", "1/f", "Other names"];
                Columns.Write(terminal.Output, "llrrl", [headings, .. EllipsoidCatalogue.Entries.Select(Describe)]);
            }
        });
        return command;
    }

    private static void ListGrids(TextWriter output, string words)
    {
        IReadOnlyList<GridEntry> found = GridCatalogue.Search(words);
        if (found.Count == 0)
        {
            throw new UserException(
                $"No map grid has {Wording.Quote(words)} in its name or its area. 'geogen list' alone shows the ellipsoids.");
        }

        Columns.Write(output, "lll", [["Code", "Name", "Area of use"], .. found.Select(Describe)]);
    }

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
