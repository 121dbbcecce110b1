using System.Runtime.CompilerServices;
using GeoGen.Lines;

namespace GeoGen;

/// <summary>
/// Shortest lines on the ellipsoid, within 15 nm on Earth. Lengths are metres, and azimuths degrees clockwise from north.
/// NaN in an input gives NaN in its results. A batch gives the bits that single calls give.
/// </summary>
public static class Geodesics
{
    /// <summary>The length of the shortest line between two points, in metres.</summary>
    public static double Distance<T>(this T ellipsoid, GeoPoint from, GeoPoint to)
        where T : IEllipsoid => InverseSolver.Distance(ellipsoid.GeodesicSeries, from, to);

    /// <summary>The distance of each pair of points, in metres.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length, or the results span is too short or overlaps one.</exception>
    public static void Distance<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> results)
        where T : IEllipsoid => InverseSolver.Distances(ellipsoid.GeodesicSeries, from, to, LineChecks.RoomForPairs(from, to, results));

    /// <summary>The distance from one point to each of many, in metres.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or overlaps the input.</exception>
    [OverloadResolutionPriority(1)]
    public static void Distance<T>(this T ellipsoid, GeoPoint from, ReadOnlySpan<GeoPoint> to, Span<double> results)
        where T : IEllipsoid => InverseSolver.Matrix(ellipsoid.GeodesicSeries, new(in from), to, Check.RoomFor(to, results));

    /// <summary>The distance of each pair of points that are kept as columns of degrees, in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A latitude is beyond ±90, or a longitude is infinite.</exception>
    /// <exception cref="ArgumentException">
    /// The inputs differ in length, or the results span is too short or partly overlaps one.
    /// </exception>
    public static void Distance<T>(
        this T ellipsoid,
        ReadOnlySpan<double> latitudes1,
        ReadOnlySpan<double> longitudes1,
        ReadOnlySpan<double> latitudes2,
        ReadOnlySpan<double> longitudes2,
        Span<double> results)
        where T : IEllipsoid
    {
        results = LineChecks.RoomForColumns(latitudes1, longitudes1, latitudes2, longitudes2, results);
        InverseSolver.DistancesOfColumns(ellipsoid.GeodesicSeries, latitudes1, longitudes1, latitudes2, longitudes2, results);
    }

    /// <summary>The distance from each of some points to each of others, in metres.</summary>
    /// <remarks>That from <c>from[i]</c> to <c>to[j]</c> goes to <c>results[i * to.Length + j]</c>.</remarks>
    /// <exception cref="ArgumentException">The results span is too short, or overlaps an input.</exception>
    public static void DistanceMatrix<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> results)
        where T : IEllipsoid => InverseSolver.Matrix(ellipsoid.GeodesicSeries, from, to, LineChecks.RoomForMatrix(from, to, results));

    /// <summary>The length of the shortest line between two points, and its azimuth at each end.</summary>
    /// <remarks>
    /// Where two lines are equally short, the one that sets out towards the start's own pole comes back;
    /// from the equator, the northern one.
    /// Coincident points get azimuths of 0. At a pole, an azimuth is that of a point just short of it on the given meridian;
    /// from pole to pole the line follows the meridian midway between the two given.
    /// </remarks>
    public static Course Inverse<T>(this T ellipsoid, GeoPoint from, GeoPoint to)
        where T : IEllipsoid => InverseSolver.Inverse(ellipsoid.GeodesicSeries, from, to);

    /// <summary>The shortest line between each pair of points.</summary>
    /// <exception cref="ArgumentException">The inputs differ in length, or the results span is too short or overlaps one.</exception>
    public static void Inverse<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<Course> results)
        where T : IEllipsoid => InverseSolver.Courses(ellipsoid.GeodesicSeries, from, to, LineChecks.RoomForPairs(from, to, results));

    /// <summary>Follows a geodesic for a distance in metres, which may be negative or more than a circuit.</summary>
    /// <remarks>A distance beyond 2⁴⁴ semi-major axes, where its last bit is kilometres, counts as that much.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The azimuth or the distance is infinite.</exception>
    public static Arrival Direct<T>(this T ellipsoid, GeoPoint from, double azimuth, double distance)
        where T : IEllipsoid => DirectSolver.Solve(ellipsoid.GeodesicSeries, from, Check.NotInfinite(azimuth), Check.NotInfinite(distance));

    /// <summary>Follows a geodesic from each point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An azimuth or a distance is infinite.</exception>
    /// <exception cref="ArgumentException">The inputs differ in length, or the results span is too short or overlaps one.</exception>
    public static void Direct<T>(
        this T ellipsoid, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances, Span<Arrival> results)
        where T : IEllipsoid
    {
        results = LineChecks.RoomForLegs(from, azimuths, distances, results);
        DirectSolver.Solve(ellipsoid.GeodesicSeries, from, azimuths, distances, results);
    }

    /// <summary>The sum of the distances from each point to the next, in metres. Fewer than two points make 0.</summary>
    public static double PathLength<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> path)
        where T : IEllipsoid => Paths.Length(ellipsoid.GeodesicSeries, path);

    /// <summary>Fills a span with evenly spaced points on the shortest line, both ends included.</summary>
    /// <exception cref="ArgumentException">The span holds fewer than two points.</exception>
    public static void Waypoints<T>(this T ellipsoid, GeoPoint from, GeoPoint to, Span<GeoPoint> points)
        where T : IEllipsoid
    {
        Check.Room(points, 2);
        Paths.Waypoints(ellipsoid.GeodesicSeries, from, to, points);
    }
}
