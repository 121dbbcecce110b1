using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

/// <summary>What the user said about a file. What is null is found from the file itself.</summary>
internal sealed record CsvSettings(string Path, ChosenColumns Columns, DecimalMark? DecimalMark, string? Encoding, bool WritesByteOrderMark)
{
    /// <summary>Starts each message about the file, where a command reads two.</summary>
    public string Label { get; init; } = "";
}

/// <summary>The user's own headings for the columns that a command needs.</summary>
/// <param name="Option">The option that gives them.</param>
/// <param name="Names">Null where it was not given.</param>
internal sealed record ChosenColumns(string Option, string[]? Names)
{
    /// <summary>Headings to try where the option was not given and the file lacks the usual ones.</summary>
    public string[]? LastResort { get; init; }

    /// <summary>The sets of columns to look for, the best first.</summary>
    public Layout[] Apply(Layout[] layouts)
    {
        if (Names is null)
        {
            IEnumerable<Layout> others = LastResort is null ? [] : Renamed(layouts, LastResort);
            return [.. layouts, .. others.Select(layout => layout with { IsVariant = true })];
        }

        // One heading more than usual is that of the optional column, even where a variant has as many fields.
        Layout[] longer =
            [.. layouts.Where(each => each.Optional is not null).Select(each => each.Including(each.Optional!.Choices[0].Field))];
        if (Renamed([.. longer.Where(each => !each.IsVariant), .. layouts, .. longer], Names).FirstOrDefault() is not Layout chosen)
        {
            Layout usual = Layout.UsualOf(layouts);
            string headings = usual.Fields.Length == 1 ? "one heading" : $"{usual.Fields.Length} headings with commas between them";
            throw new UserException($"{Option} takes {headings}: {usual.Placeholders}.");
        }

        return [chosen with { IsVariant = false }];
    }

    private static IEnumerable<Layout> Renamed(Layout[] layouts, string[] names) => layouts
        .Where(layout => layout.Fields.Length == names.Length)
        .Select(layout => layout with { Fields = [.. layout.Fields.Zip(names, Renamed)] });

    private static Field Renamed(Field field, string name) => field with { Name = name, Aliases = [] };
}
