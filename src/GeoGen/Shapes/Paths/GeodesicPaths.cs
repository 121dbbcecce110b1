using GeoGen.Shapes;

namespace GeoGen;

/// <summary>
/// Places on paths, whose points are joined by geodesics. Lengths are metres. An empty path, or NaN in any point, gives NaN.
/// Of two equally short lines between neighbouring points, a path takes that which <c>Inverse</c> gives from the northern one.
/// </summary>
public static class GeodesicPaths
{
    /// <summary>The point at a distance along a path, and the path's azimuth there.</summary>
    /// <remarks>A distance before the start or past the end gives that end. At a vertex the azimuth is that of the next segment.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The distance is infinite.</exception>
    public static Arrival AlongPath<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> path, double distance)
        where T : IEllipsoid =>
        double.IsNaN(Check.NotInfinite(distance)) || path.IsEmpty || Missing.AnyOf(path)
            ? new Arrival(Missing.Point, double.NaN)
            : PathWalk.To(ellipsoid, path, distance);

    /// <summary>The point of a path that is nearest to <paramref name="point"/>. Of several, it is the first along the path.</summary>
    public static PathPoint NearestOnPath<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> path, GeoPoint point)
        where T : IEllipsoid =>
        (path.IsEmpty || Missing.Is(point) ? null : new NearestSearch<T>(ellipsoid, point).Run(path))
            ?? new PathPoint(Missing.Point, double.NaN, -1, double.NaN);

    /// <summary>How far a point lies along the geodesic through two others, and how far to its right.</summary>
    /// <remarks>
    /// The line is extended both ways, and so passes the point once in every circuit. This is the pass nearest to <paramref name="from"/>.
    /// If <paramref name="from"/> and <paramref name="to"/> are the same place, there is no line and the result is NaN.
    /// </remarks>
    public static TrackOffset CrossTrack<T>(this T ellipsoid, GeoPoint from, GeoPoint to, GeoPoint point)
        where T : IEllipsoid
    {
        var edge = Edge.Between(ellipsoid, from, to);
        if (!(edge.Length > 0) || Missing.Is(point))
        {
            return new TrackOffset(double.NaN, double.NaN);
        }

        Sighting foot = new Perpendicular<T>(ellipsoid, edge, point).OnLine();
        return new TrackOffset(foot.Along, foot.IsToTheLeft ? 0 - foot.Distance : foot.Distance);
    }

    /// <summary>Finds where two geodesic segments cross or touch. Those that overlap meet at the overlap's middle.</summary>
    /// <remarks>An end touches a segment within 50 nm, on Earth. Where the result is false, the crossing is NaN.</remarks>
    public static bool TryIntersect<T>(this T ellipsoid, GeoPoint from1, GeoPoint to1, GeoPoint from2, GeoPoint to2, out GeoPoint crossing)
        where T : IEllipsoid
    {
        Edge first = Edge.Between(ellipsoid, from1, to1), second = Edge.Between(ellipsoid, from2, to2);
        GeoPoint? found = new Intersection<T>(ellipsoid, first, second).Find();
        crossing = found ?? Missing.Point;
        return found.HasValue;
    }
}
