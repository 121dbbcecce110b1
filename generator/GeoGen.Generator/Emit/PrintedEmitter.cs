using System.Globalization;
using System.Text;
using GeoGen.Model;
using GeoGen.Model.Printed;
using static GeoGen.Generator.Emit.StructEmitter;

namespace GeoGen.Generator.Emit;

/// <summary>Writes the tables of the books that a file asks for, row for row and with the books' places.</summary>
internal static class PrintedEmitter
{
    /// <summary>The books' interfaces, each after a comma.</summary>
    public static string Interfaces(Books books) => string.Concat(PrintedBook.In(books).Select(book => ", " + Interface(book)));

    public static void Emit(SourceWriter source, Books books, Shape shape)
    {
        foreach (PrintedBook book in PrintedBook.In(books))
        {
            foreach (PrintedTable table in book.Tables(shape))
            {
                source.Line();
                source.Line($"// {book.Title}. {table.Title}.");
                if (table.Columns.Any(column => column.Notation == Notation.Logarithm))
                {
                    source.Line("// The logarithms are the true ones. The book adds 10 or 20 to those that are negative.");
                }

                string member = $"{Interface(book)}.{table.Member}";
                source.Line($"{Services}.PrintedCells {member} => new({table.Member}Rows, {Whole(table.Columns.Count)});");
                source.Line();
                source.Data("double", table.Member + "Rows", Rows(table));
            }
        }
    }

    private static string Interface(PrintedBook book) => $"global::GeoGen.Printed.I{book.Key}";

    private static IEnumerable<string> Rows(PrintedTable table)
    {
        PrintedArguments arguments = table.Arguments;
        string unit = arguments.Unit == ArgumentUnit.Number ? "" : $"/* {arguments.Unit.ToString().ToLowerInvariant()} */";
        List<string[]> rows = [[$"/* {arguments.Name} */", unit, .. table.Columns.Select(column => $"/* {column.Name} */")]];
        rows.AddRange(arguments.Values.Select((argument, row) => (string[])
        [
            $"/* {arguments.Text(row)} */",
            Whole(argument) + ",",
            .. table.Columns.Select(column => Literal(column.At(argument)) + ","),
        ]));

        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length) + (column == 0 ? 0 : 1))];
        return rows.Select(row => Aligned(row, widths));
    }

    // A whole number too large for an integer literal needs its suffix.
    private static string Literal(PrintedCell? cell) => cell switch
    {
        null => "double.NaN",
        { Places: 0, Units: > int.MaxValue or < int.MinValue } large => large + "d",
        PrintedCell number => number.ToString(),
    };

    private static string Whole(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Aligned(string[] cells, int[] widths)
    {
        var line = new StringBuilder();
        for (int column = 0; column < cells.Length; column++)
        {
            line.Append(' ', widths[column] - cells[column].Length).Append(cells[column]);
        }

        return line.ToString();
    }
}
