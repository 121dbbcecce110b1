using GeoGen.Model.Arithmetic;
using GeoGen.Model.Lines;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Coordinates;

/// <summary>The way between the latitude φ and the conformal latitude χ, as the runtime's <c>ConformalSphere</c> reads it.</summary>
public sealed class ConformalSeries(Shape shape)
{
    /// <summary>tan χ/tan φ − 1 in powers of sin²φ.</summary>
    public double[] ToSphere => field ??= TangentRatio(shape.ConformalLatitude);

    /// <summary>tan φ/tan χ − 1 in powers of sin²χ.</summary>
    public double[] FromSphere => field ??= TangentRatio(Latitude.At);

    /// <summary>The stereographic map that is true at the pole puts a point this many metres times tan(45° − χ/2) from it.</summary>
    public DoubleDouble PolarRadius => 2 * shape.PrimeVerticalRadius(90) / Exp(shape.IsometricShortfall(90) * Degree);

    /// <summary>φ as a function of χ.</summary>
    internal FourierSeries Latitude => field ??= FourierSeries.Fit(shape.ConformalLatitude, Symmetry.Rising).Inverse();

    private static double[] TangentRatio(Func<DoubleDouble, DoubleDouble> map)
    {
        FourierSeries ratio = FourierSeries.Fit(angle => Tan(map(angle)) / Tan(angle), Symmetry.Even);
        return LessOne(ratio.InPowersOfSquaredSine(ratio.TermsAbove(LineSeries.Negligible)));
    }

    /// <summary>A polynomial near 1 keeps more digits in doubles without that 1.</summary>
    internal static double[] LessOne(DoubleDouble[] powers) => [.. powers.Select((term, n) => (n == 0 ? term - 1 : term).High)];

    private static DoubleDouble Tan(DoubleDouble angle)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(angle);
        return sin / cos;
    }
}
