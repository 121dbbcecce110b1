using GeoGen.Lines;

namespace GeoGen;

/// <summary>
/// Lines of constant azimuth, within 25 nm on Earth. Lengths are metres, and azimuths degrees clockwise from north.
/// NaN in an input gives NaN in every result.
/// </summary>
public static class RhumbLines
{
    /// <summary>The shortest rhumb line between two points. Its two azimuths are the same.</summary>
    /// <remarks>Between exactly opposite meridians it runs east if the end's longitude is the greater. To or from a pole it follows a meridian.</remarks>
    public static Course RhumbInverse<T>(this T ellipsoid, GeoPoint from, GeoPoint to)
        where T : IEllipsoid => new RhumbSolver(ellipsoid.MeridianSeries, ellipsoid.Flattening).Inverse(from, to);

    /// <summary>Holds an azimuth for a distance in metres, which may be negative.</summary>
    /// <remarks>
    /// A rhumb line ends at the pole, so a distance that would pass it gives NaN in every result.
    /// A line that starts or ends on a pole keeps the longitude of its start.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The azimuth or the distance is infinite.</exception>
    public static Arrival RhumbDirect<T>(this T ellipsoid, GeoPoint from, double azimuth, double distance)
        where T : IEllipsoid => new RhumbSolver(ellipsoid.MeridianSeries, ellipsoid.Flattening).Direct(from, Check.NotInfinite(azimuth), Check.NotInfinite(distance));
}
