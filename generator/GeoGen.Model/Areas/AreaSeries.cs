using GeoGen.Model.Arithmetic;
using GeoGen.Model.Lines;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Areas;

/// <summary>The series behind areas. The runtime's <c>EdgeArea</c> has the notation.</summary>
public static class AreaSeries
{
    public static Series AnyEdge { get; } = new(
        "Area",
        """
        The area in m² of one degree of longitude from the equator to a pole, and what rounding took from it.
        Then, for the area under a geodesic and each power of sin²β: a factor of the recurrence, and the term in degrees.
        """,
        FitLong,
        CellsPerRow: 2);

    public static Series ShortEdge { get; } = new(
        "ShortArea",
        """
        The area under a short edge that gains x degrees of latitude and y of longitude, with t = cos² of its mean latitude.
        For each power of t, the terms in t, ty², ty⁴, ty⁶, x², x²y², x²y⁴, x⁴, x⁴y² and x⁶.
        """,
        shape => new ShortAreaFit(shape).Rows(),
        CellsPerRow: ShortAreaFit.Columns);

    /// <summary>
    /// The g of S = α₂ − α₁ − sin α₀ ∫ g·sin β dσ. With ξ the authalic latitude, dS = sin ξ dλ where dα = sin φ dλ. And with
    /// r = √(1 − e² cos²β), sin φ = sin β/r and dλ = r·sin α₀ dσ/cos²β.
    /// </summary>
    internal static FourierSeries Integrand(Shape shape)
    {
        DoubleDouble hemisphere = shape.ZoneArea(90);
        return FourierSeries.Fit(At, Symmetry.Even);

        DoubleDouble At(DoubleDouble beta)
        {
            (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(beta);
            DoubleDouble latitude = Atan2Degrees(sin, shape.AxisRatio * cos);
            return (1 - shape.ZoneArea(latitude) / hemisphere / SinCosDegrees(latitude).Sin) / cos.Squared();
        }
    }

    private static double[] FitLong(Shape shape)
    {
        DoubleDouble degree = shape.SemiMinorAxis.Squared() * shape.ZoneArea(90) / 2 * Degree;
        DoubleDouble[] terms = Integrand(shape).InPowersOfSquaredSineAbove(LineSeries.Negligible);
        return [degree.High, degree.Low, .. terms.SelectMany(LongRow)];
    }

    private static double[] LongRow(DoubleDouble term, int n) => [n == 0 ? 0 : 2.0 * n / (2 * n - 1), (term / Degree / (2 * n + 1)).High];
}
