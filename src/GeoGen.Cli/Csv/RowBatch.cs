using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

internal delegate void SolvedRow(CsvRow row, ReadOnlySpan<double> results);

/// <summary>Holds good rows back, to solve many at once.</summary>
internal sealed class RowBatch(Calculation calculation, SolvedRow write)
{
    /// <summary>In characters. A batch of longer rows would take too much memory.</summary>
    private const int LongestRow = 2048;

    private readonly CsvRow?[] _rows = new CsvRow[ExactBatches.MostLines];
    private readonly double[] _inputs = new double[calculation.Inputs.Length * ExactBatches.MostLines];
    private readonly double[] _results = new double[calculation.Results.Length * ExactBatches.MostLines];
    private int _count;

    /// <summary>Returns false for a row that must be solved alone.</summary>
    public bool TryAdd(CsvRow row, ReadOnlySpan<double> inputs)
    {
        if (calculation.SolveMany is null || row.Length > LongestRow)
        {
            return false;
        }

        (_rows[_count] ??= new()).CopyFrom(row);
        inputs.CopyTo(_inputs.AsSpan(_count * inputs.Length));
        if (++_count == _rows.Length)
        {
            Flush();
        }

        return true;
    }

    public void Flush()
    {
        (int count, _count) = (_count, 0);
        calculation.SolveMany?.Invoke(_inputs.AsSpan(0, count * calculation.Inputs.Length), _results);
        for (int index = 0; index < count; index++)
        {
            write(_rows[index]!, _results.AsSpan(index * calculation.Results.Length));
        }
    }
}
