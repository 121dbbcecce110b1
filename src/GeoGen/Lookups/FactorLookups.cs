using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Lookups;

namespace GeoGen;

/// <summary>The position factors.</summary>
public static class FactorLookups
{
    private const double ArcSecond = Degrees.ToRadians / 3600;

    /// <summary>The factors A′ to F and m at a latitude in degrees, each within 1e-9 of its value. NaN gives NaN.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is outside ±90°.</exception>
    public static PositionFactors Factors<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => Factors(ellipsoid.FactorATable, ellipsoid.FactorBTable, ellipsoid.Flattening, latitude);

    internal static PositionFactors Factors(LookupTable tableOfA, LookupTable tableOfB, double flattening, double latitude)
    {
        // Only A′ and B are tabulated. The others vanish or grow without bound, where a table would lose their leading digits.
        (double sin, double cos) = Degrees.SinCos(Check.Latitude(latitude));
        double a = tableOfA.Read(Parity.Even, latitude), b = tableOfB.Read(Parity.Even, latitude);
        double tan = sin / cos, m = a * b * (ArcSecond / 2);
        double eccentricitySquared = flattening * (2 - flattening);
        return new PositionFactors(
            a,
            b,
            C: m * tan,
            D: 1.5 * ArcSecond * eccentricitySquared * sin * cos / (1 - eccentricitySquared * sin * sin),
            E: (1 + 3 * tan * tan) * a * a * (ArcSecond * ArcSecond / 6),
            F: sin * cos * cos * (ArcSecond * ArcSecond / 12),
            m);
    }
}
