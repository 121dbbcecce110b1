using GeoGen.Cli.Streams;
using GeoGen.Model.Printed;

namespace GeoGen.Cli.Tables;

/// <summary>
/// Sets a table as a book does: sixty rows to a page, in blocks of five, with the next page's first row repeated at the foot,
/// and beside each cell its difference to the next, in units of the last place.
/// </summary>
internal static class Pages
{
    private const int RowsPerPage = 60;
    private const int RowsPerBlock = 5;
    private const int PageWidth = 132;

    public static void Write(TextWriter output, Sheet sheet, string ellipsoid)
    {
        output.WriteLine(sheet.Title);
        output.WriteLine(ellipsoid);
        if (sheet.Differences > 0)
        {
            string second = sheet.Differences > 1 ? " and Δ² the difference of that" : "";
            output.WriteLine($"Δ is the difference to the next row{second}, in units of the last place.");
        }

        // A page's last differences need the first rows of the next.
        List<SheetRow> rows = [];
        foreach (SheetRow row in sheet.Rows)
        {
            rows.Add(row);
            if (rows.Count > RowsPerPage + 1 + sheet.Differences)
            {
                WritePage(output, sheet, rows, RowsPerPage + 1);
                rows.RemoveRange(0, RowsPerPage);
            }
        }

        WritePage(output, sheet, rows, rows.Count);
    }

    /// <summary>Columns that do not fit the width go on in a panel below.</summary>
    private static void WritePage(TextWriter output, Sheet sheet, List<SheetRow> rows, int count)
    {
        string[] arguments = [sheet.Argument.Text, .. rows.Take(count).Select(row => row.Argument.Text)];
        List<string[]> panel = [arguments];
        for (int column = 0; column < sheet.Columns.Count; column++)
        {
            List<string[]> strips = [.. Strips(sheet, rows, column).Select(strip => strip[..(count + 1)])];
            if (strips[0].Skip(1).All(cell => cell.Length == 0) && sheet.Columns.Count > 1)
            {
                continue;
            }

            if (panel.Count > 1 && panel.Concat(strips).Sum(strip => strip.Max(cell => cell.Length) + Columns.Gap) > PageWidth)
            {
                WritePanel(output, sheet, panel);
                panel = [arguments];
            }

            panel.AddRange(strips);
        }

        WritePanel(output, sheet, panel);
    }

    /// <summary>A column and its differences, each under its heading.</summary>
    private static IEnumerable<string[]> Strips(Sheet sheet, List<SheetRow> rows, int column)
    {
        yield return [sheet.Columns[column], .. rows.Select(row => row.Cells[column].Text)];

        PrintedCell?[] numbers = [.. rows.Select(row => row.Cells[column].Number)];
        for (int order = 1; order <= sheet.Differences; order++)
        {
            numbers = [.. numbers.Zip([.. numbers.Skip(1), null], Difference)];
            IEnumerable<string> cells = numbers.Select(number => number is { Units: double units } ? Decimals.Format(units, 0) : "");
            yield return [order == 1 ? "Δ" : "Δ²", .. cells];
        }
    }

    private static PrintedCell? Difference(PrintedCell? cell, PrintedCell? next) =>
        cell is { } first && next is { } second
            ? first with { Units = Math.Round(second.Units * Math.Pow(10, first.Places - second.Places)) - first.Units }
            : null;

    private static void WritePanel(TextWriter output, Sheet sheet, List<string[]> strips)
    {
        string[] Line(int index) => [.. strips.Select(strip => strip[index])];

        // La Porte's three tables share their arguments, and each has rows that the others lack.
        IEnumerable<string[]> filled = Enumerable.Range(1, strips[0].Length - 1).Select(Line)
            .Where(line => sheet.Columns.Count == 1 || line.Skip(1).Any(cell => cell.Length > 0));
        Columns.Write(
            output,
            sheet.Differences == 0 ? "l" : "r",
            [[], Line(0), .. filled.Chunk(RowsPerBlock).SelectMany(block => block.Prepend([]))]);
    }
}
