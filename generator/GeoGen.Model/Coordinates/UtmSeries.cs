using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Coordinates;

/// <summary>All that each direction of UTM and UPS needs, laid out as the runtime's <c>UtmTable</c> reads it.</summary>
public static class UtmSeries
{
    // A zone, and a degree of each neighbour.
    private const double StripReach = 4;

    public static Series Forward { get; } = new(
        "ToUtm",
        """
        To UTM and UPS: the metres in a degree of UTM and in the unit of UPS; a count, and that many terms of tan χ/tan φ − 1
        in powers of sin²φ; the central strip's half width in degrees, its count of cells, and its two polynomials;
        the largest sinh²η′ that maps within 1 mm, and Krüger's series in degrees, in powers of sin²ζ′.
        """,
        shape => Table(UtmUnit(shape), UpsUnit(shape), new ConformalSeries(shape).ToSphere, Krueger(shape).Forward));

    public static Series Inverse { get; } = new(
        "FromUtm",
        """
        From UTM and UPS: the degrees of UTM and the units of UPS in a metre; a count, and that many terms of tan φ/tan χ − 1 in
        powers of sin²χ; the central strip's half width in degrees, its count of cells, and its two polynomials;
        the largest η in degrees, and for each power of sin²ζ the terms of sin ζ′/sin ζ − 1 and cos ζ′/cos ζ − 1.
        """,
        shape => Table(1 / UtmUnit(shape), 1 / UpsUnit(shape), new ConformalSeries(shape).FromSphere, Krueger(shape).Inverse));

    private static KruegerSeries Krueger(Shape shape) => new(shape, StripReach);

    // The scales are 0.9996 on the central meridian and 0.994 at the pole, which no double holds exactly.
    private static DoubleDouble UtmUnit(Shape shape) => shape.MeridianArc.Slope * 9996 / 10000;

    private static DoubleDouble UpsUnit(Shape shape) => new ConformalSeries(shape).PolarRadius * 994 / 1000;

    private static double[] Table(DoubleDouble utmUnit, DoubleDouble upsUnit, double[] conformal, double[] krueger) =>
        [utmUnit.High, upsUnit.High, conformal.Length, .. conformal, .. krueger];
}
