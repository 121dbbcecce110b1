using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace GeoGen.CompilerServices;

/// <summary>One generated table of a book. Not for use in programs.</summary>
/// <param name="rows">For each row its argument, rising down the table, and then its cells. NaN is an empty cell.</param>
/// <param name="columns">The number of cells in a row, without the argument.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct PrintedCells(ReadOnlySpan<double> rows, int columns)
{
    // An angle in degrees misses its row by this much at most, once turned into minutes or seconds.
    private const double OnRow = 1e-10;
    private const int ArgumentColumn = -1;

    private readonly ReadOnlySpan<double> _rows = rows;
    private readonly int _width = columns + 1;

    internal int RowCount { get; } = rows.Length / (columns + 1);

    internal double FirstArgument => Argument(0);

    internal double LastArgument => Argument(RowCount - 1);

    internal double this[int row, int column] => _rows[row * _width + 1 + column];

    internal double Argument(int row) => this[row, ArgumentColumn];

    internal bool Covers(double argument) => argument >= FirstArgument - OnRow && argument <= LastArgument + OnRow;

    /// <summary>Finds a value among the arguments. One beyond them throws, with the range; NaN gives a fraction of NaN.</summary>
    /// <param name="value">In the caller's unit, such as degrees.</param>
    /// <param name="scale">The table's units in one of the caller's: 60 for a table by minutes.</param>
    /// <param name="table">What the message calls the table.</param>
    /// <param name="unit">What the message calls the caller's unit.</param>
    /// <param name="name">The caller's parameter.</param>
    internal TablePlace Find(
        double value, double scale, string table, string unit, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double argument = value * scale;
        if (double.IsNaN(argument))
        {
            return new(0, double.NaN);
        }

        if (!Covers(argument))
        {
            ThrowBeyond(value, FirstArgument / scale, LastArgument / scale, table, unit, name);
        }

        int row = RowAtOrBefore(argument + OnRow);
        double past = argument - Argument(row);
        return new(row, past <= OnRow || row == RowCount - 1 ? 0 : past / (Argument(row + 1) - Argument(row)));
    }

    /// <summary>Interpolates linearly, without rounding. Beside an empty cell it gives NaN.</summary>
    internal double Linear(TablePlace place, int column)
    {
        double cell = this[place.Row, column];
        return place.Fraction == 0 ? cell : cell + place.Fraction * (this[place.Row + 1, column] - cell);
    }

    /// <summary>The cell of the nearest row, or of the later one at a tie.</summary>
    internal double Nearest(TablePlace place, int column) =>
        double.IsNaN(place.Fraction) ? double.NaN : this[place.Row + (place.Fraction < 0.5 - OnRow ? 0 : 1), column];

    [DoesNotReturn]
    internal static void ThrowBeyond(double value, double first, double last, string table, string unit, string name) =>
        throw new ArgumentOutOfRangeException(name, value, string.Create(
            CultureInfo.InvariantCulture, $"{table} runs from {first:G8} to {last:G8}{(unit.Length == 0 ? "" : " ")}{unit}."));

    /// <summary>In a rising column, which may end in empty cells, the last row that does not exceed a value, or else the first.</summary>
    internal int LastRowUpTo(int column, double value)
    {
        int low = 0, high = RowCount - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = this[middle, column] <= value ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private int RowAtOrBefore(double argument)
    {
        // Most tables have one step, and the first guess is right.
        int last = RowCount - 1;
        int guess = Math.Clamp((int)((argument - FirstArgument) / (LastArgument - FirstArgument) * last), 0, last);
        return Argument(guess) <= argument && (guess == last || argument < Argument(guess + 1))
            ? guess
            : LastRowUpTo(ArgumentColumn, argument);
    }
}

/// <summary>A row of a table, and the fraction of the way from it to the next.</summary>
internal readonly record struct TablePlace(int Row, double Fraction);
