using GeoGen.Lines;

namespace GeoGen;

/// <summary>
/// Lines of constant azimuth, within 25 nm on Earth. Lengths are metres, and azimuths degrees clockwise from north.
/// NaN in an input gives NaN in every result. A batch gives the bits that single calls give.
/// </summary>
public static class RhumbLines
{
    /// <summary>The shortest rhumb line between two points. Its two azimuths are the same.</summary>
    /// <remarks>
    /// Between exactly opposite meridians it runs east if the end's longitude is the greater. To or from a pole it follows a meridian.
    /// </remarks>
    public static Course RhumbInverse<T>(this T ellipsoid, GeoPoint from, GeoPoint to)
        where T : IEllipsoid => RhumbSolver.Inverse(ellipsoid.MeridianSeries, ellipsoid.Flattening, from, to);

    /// <summary>The shortest rhumb line between each pair of points.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length, or the results span is too short or overlaps one.</exception>
    public static void RhumbInverse<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<Course> results)
        where T : IEllipsoid =>
        RhumbSolver.Inverse(ellipsoid.MeridianSeries, ellipsoid.Flattening, from, to, LineChecks.RoomForPairs(from, to, results));

    /// <summary>Holds an azimuth for a distance in metres, which may be negative.</summary>
    /// <remarks>
    /// A rhumb line ends at the pole, so a distance that would pass it gives NaN in every result.
    /// A line that starts or ends on a pole keeps the longitude of its start.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The azimuth or the distance is infinite.</exception>
    public static Arrival RhumbDirect<T>(this T ellipsoid, GeoPoint from, double azimuth, double distance)
        where T : IEllipsoid =>
        RhumbSolver.Direct(ellipsoid.MeridianSeries, ellipsoid.Flattening, from, Check.NotInfinite(azimuth), Check.NotInfinite(distance));

    /// <summary>Holds an azimuth from each point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An azimuth or a distance is infinite.</exception>
    /// <exception cref="ArgumentException">The inputs differ in length, or the results span is too short or overlaps one.</exception>
    public static void RhumbDirect<T>(
        this T ellipsoid, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances, Span<Arrival> results)
        where T : IEllipsoid
    {
        results = LineChecks.RoomForLegs(from, azimuths, distances, results);
        RhumbSolver.Direct(ellipsoid.MeridianSeries, ellipsoid.Flattening, from, azimuths, distances, results);
    }
}
