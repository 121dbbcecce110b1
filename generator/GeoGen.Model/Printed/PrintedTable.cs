namespace GeoGen.Model.Printed;

/// <summary>One table of a book, for one ellipsoid. No cell is computed until it is asked for.</summary>
/// <param name="Name">Its name on the command line, which starts with the book's key: <c>sp200-table7-factors</c>.</param>
/// <param name="Title">Its number in the book, and what it holds.</param>
/// <param name="Arguments">Its rows.</param>
/// <param name="Columns">Its columns, in the order in which the runtime numbers them from 0.</param>
public sealed record PrintedTable(string Name, string Title, PrintedArguments Arguments, IReadOnlyList<PrintedColumn> Columns)
{
    /// <summary>The member of the book's interface that holds it: <c>Sp200Table7Factors</c>.</summary>
    public string Member => string.Concat(Name.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));

    public int RowCount => Arguments.Values.Count;

    public PrintedCell? Cell(int row, int column) => Columns[column].At(Arguments.Values[row]);

    /// <summary>A cell as the book writes it, with every digit, or an empty string.</summary>
    public string Text(int row, int column) => Cell(row, column)?.ToString(Columns[column].Notation) ?? "";

    /// <summary>
    /// Computes what generated code holds: for each row its argument and its cells, with NaN for an empty one.
    /// The runtime reads it as <c>new PrintedCells(array, Columns.Count)</c>.
    /// </summary>
    public double[] ToArray() =>
        [.. Arguments.Values.SelectMany(argument => Columns.Select(column => column.At(argument)?.Value ?? double.NaN).Prepend(argument))];
}
