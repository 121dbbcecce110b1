using GeoGen.Cli.Rows;
using GeoGen.Model.Printed;

namespace GeoGen.Cli.Tables;

internal static class BookSheets
{
    /// <summary>In degrees. An argument typed as 39.8333333333 is still 39° 50′.</summary>
    private const double Slack = 1e-9;

    public static Sheet Of(PrintedBook book, PrintedTable table, RowChoice choice)
    {
        if (choice.Step is not null)
        {
            throw new UserException("--step does not apply to a book's table, which keeps the book's step.");
        }

        PrintedArguments arguments = table.Arguments;
        double from = Bound("--from", choice.From) ?? double.NegativeInfinity, to = Bound("--to", choice.To) ?? double.PositiveInfinity;
        double At(int row) => arguments.Degrees(row) ?? arguments.Values[row];
        int[] rows = [.. Enumerable.Range(0, table.RowCount).Where(row => At(row) >= from - Slack && At(row) <= to + Slack)];
        if (rows.Length == 0)
        {
            throw new UserException(
                $"No row lies between --from and --to. " +
                $"{table.Name} runs from {Argument(arguments, 0).Text} to {Argument(arguments, table.RowCount - 1).Text}.");
        }

        bool rowsHaveNames = arguments.Text(0).Any(char.IsLetter);
        return new(
            $"{book.Title}\n{table.Title}",
            new("argument", arguments.Name),
            [.. table.Columns.Select(column => column.Name)],
            rows.Select(row => new SheetRow(
                Argument(arguments, row),
                [.. table.Columns.Select(column => Cell(column, arguments.Values[row]))])))
        {
            Differences = rowsHaveNames ? 0 : 1,
        };
    }

    private static double? Bound(string option, string? text) =>
        text is null ? null : new Field(option, text.AsSpan().ContainsAny("NnSs") ? Quantity.Latitude : Quantity.Angle).ReadArgument(text);

    private static Entry Argument(PrintedArguments arguments, int row) =>
        arguments.Text(row) is var text && arguments.Unit == ArgumentUnit.Number ? new(text, text) : new(text, WithMarks(text));

    private static Entry Cell(PrintedColumn column, int argument)
    {
        if (column.At(argument) is not PrintedCell cell)
        {
            return Entry.Empty;
        }

        string text = cell.ToString(column.Notation);
        return new(text, column.Notation == Notation.DegreesMinutes ? WithMarks(text) : text, cell);
    }

    /// <summary>Turns "39 48" into 39° 48′.</summary>
    private static string WithMarks(string angle) => string.Join(' ', angle.Split(' ').Select((part, place) => part + "°′″"[place]));
}
