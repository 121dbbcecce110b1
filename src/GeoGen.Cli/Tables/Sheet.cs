using GeoGen.Model.Printed;

namespace GeoGen.Cli.Tables;

/// <summary>A table, ready for either format. Its rows are worked out as they are written.</summary>
/// <param name="Title">What it holds.</param>
/// <param name="Argument">What its arguments are.</param>
/// <param name="Columns">The headings of its other columns.</param>
/// <param name="Rows">Its rows.</param>
internal sealed record Sheet(string Title, Entry Argument, IReadOnlyList<string> Columns, IEnumerable<SheetRow> Rows)
{
    /// <summary>How many orders of differences the page shows beside each column.</summary>
    public int Differences { get; init; } = 1;
}

internal sealed record SheetRow(Entry Argument, Entry[] Cells);

/// <summary>A heading, an argument or a cell.</summary>
/// <param name="Csv">As CSV has it.</param>
/// <param name="Text">As the page has it.</param>
/// <param name="Number">A cell's value as the page rounds it, from which its differences are taken.</param>
internal sealed record Entry(string Csv, string Text, PrintedCell? Number = null)
{
    public static Entry Empty { get; } = new("", "");
}

/// <summary>The options that choose a table's rows, as typed.</summary>
internal sealed record RowChoice(string? From, string? To, string? Step);
