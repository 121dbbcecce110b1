namespace GeoGen.Cli.Streams;

/// <summary>
/// Lays rows out in columns.
/// No row wraps, whatever the terminal's width, so that each stays one line for other programs.
/// </summary>
internal static class Columns
{
    public const int Gap = 2;

    /// <summary>Writes the rows. An empty one gives a blank line.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="alignments">For each column l or r. Columns beyond it are r.</param>
    /// <param name="rows">The cells.</param>
    public static void Write(TextWriter output, string alignments, IReadOnlyList<string[]> rows)
    {
        int Width(int column) => rows.Max(row => column < row.Length ? row[column].Length : 0);
        int[] widths = [.. Enumerable.Range(0, rows.Max(row => row.Length)).Select(Width)];
        foreach (string[] row in rows)
        {
            IEnumerable<string> cells = row.Select((cell, column) =>
                alignments.ElementAtOrDefault(column) == 'l' ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
            output.WriteLine(string.Join(new string(' ', Gap), cells).TrimEnd());
        }
    }
}
