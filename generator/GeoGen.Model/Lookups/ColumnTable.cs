using System.Runtime.CompilerServices;
using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Lookups;

/// <summary>
/// A column, tabulated for Bessel's second-order interpolation. A row holds a value f and the numbers d₁ and d₂
/// that give f + p·(d₁ + p·d₂) at the fraction p of the step.
/// </summary>
/// <param name="Column">What is tabulated.</param>
/// <param name="Steps">The number of steps from the equator to the pole.</param>
/// <param name="Cells">The rows, one after the other, and one spare cell so that a vector load may read four at a time.</param>
/// <param name="Error">A bound on the error of a lookup, scaled by <see cref="Column.ErrorScale"/>.</param>
public sealed record ColumnTable(Column Column, int Steps, double[] Cells, double Error)
{
    public const int CellsPerRow = 3;

    private const int SecondsPerQuadrant = 90 * 3600;
    private const int FewestSteps = 18;

    // Bessel's formula errs by p(p − ½)(p − 1)/6 times the third difference, which peaks at ½ ± 1/√12.
    private const double PeakOffset = 0.28867513459481287;
    private const double PeakError = PeakOffset / 36;

    // At the coarsest step the fourth difference moves the peaks a little off the points checked.
    private const double PeakMargin = 1.01;

    // The argument's scaling, the stored value and the last addition each round, by eight half-units in all. So does the check.
    private const double RelativeRounding = 16.0 / (1L << 53);

    /// <summary>Turns an argument into a row number. It is rounded up, so that the pole reaches its own row.</summary>
    public double RowsPerUnit
    {
        get
        {
            double pole = Column.ArcAtPole ?? 90;
            double scale = Steps / pole;
            return pole * scale >= Steps ? scale : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(scale) + 1);
        }
    }

    /// <summary>Tabulates at a step of whole seconds: the longest that the third derivative allows and the check confirms.</summary>
    public static ColumnTable Within(Column column, double tolerance)
    {
        double errorPerCubedStep = PeakError * column.Series.ThirdDerivativeBound * column.ErrorScale;
        return Enumerable.Range(FewestSteps, SecondsPerQuadrant - FewestSteps)
            .Where(steps => SecondsPerQuadrant % steps == 0 && errorPerCubedStep * (90 * 90 * 90) <= tolerance * steps * steps * steps)
            .Select(steps => WithSteps(column, steps))
            .First(table => table.Error <= tolerance);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static ColumnTable WithSteps(Column column, int steps)
    {
        DoubleDouble step = (DoubleDouble)90 / steps;

        // One more value past each end, for the second differences.
        DoubleDouble[] values = column.Series.Along(-step, step, steps + 3);
        values[1] = column.Series.At(0);
        values[steps + 1] = column.Series.At(90);

        var cells = new double[CellsPerRow * (steps + 1) + 1];
        for (int row = 0; row < steps; row++)
        {
            double second = (values[row] - values[row + 1] - values[row + 2] + values[row + 3]).High / 4;

            // What is left of a straight line is the arithmetic's own noise.
            second = Math.Abs(second) < 1e-24 * Math.Abs(values[row + 2].High) ? 0 : second;
            cells[CellsPerRow * row] = values[row + 1].High;

            // From the rounded values, so that each step ends where the next begins and none overshoots the pole.
            cells[CellsPerRow * row + 1] = ((DoubleDouble)values[row + 2].High - values[row + 1].High - second).High;
            cells[CellsPerRow * row + 2] = second;
        }

        cells[CellsPerRow * steps] = values[steps + 1].High;

        double interpolation = Math.Max(
            LargestError(column, cells, steps, 0.5 - PeakOffset),
            LargestError(column, cells, steps, 0.5 + PeakOffset));
        double rounding = RelativeRounding * values.Max(value => Math.Abs(value.High));
        return new ColumnTable(column, steps, cells, (PeakMargin * interpolation + rounding) * column.ErrorScale);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static double LargestError(Column column, double[] cells, int steps, double fraction)
    {
        DoubleDouble step = (DoubleDouble)90 / steps;
        double[] exact = column.Series.RoughlyAlong(step * fraction, step, steps);
        double largest = 0;
        for (int row = 0; row < steps; row++)
        {
            int at = CellsPerRow * row;
            double change = fraction * (cells[at + 1] + fraction * cells[at + 2]);
            largest = Math.Max(largest, Math.Abs(exact[row] - cells[at] - change));
        }

        return largest;
    }
}
