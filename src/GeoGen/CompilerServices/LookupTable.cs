using System.ComponentModel;

namespace GeoGen.CompilerServices;

/// <summary>One generated column, from the equator to the pole. Not for use in programs.</summary>
/// <param name="rows">For each row a value and two differences, and one spare cell at the end.</param>
/// <param name="rowsPerUnit">Turns an argument into a row number.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct LookupTable(ReadOnlySpan<double> rows, double rowsPerUnit)
{
    internal const int CellsPerRow = 3;

    internal ReadOnlySpan<double> Rows { get; } = rows;

    internal double RowsPerUnit { get; } = rowsPerUnit;

    /// <summary>The number of the pole's row, which is the last.</summary>
    internal int PoleRow => (int)((uint)Rows.Length / CellsPerRow) - 1;

    internal double ValueAtPole => Rows[CellsPerRow * PoleRow];
}
