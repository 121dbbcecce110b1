using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>The box about a path or a ring that has a point and no NaN. It leaves out the widest gap in longitude that it can.</summary>
[SkipLocalsInit]
internal static class PathBox
{
    /// <summary>
    /// Degrees, or 44 nm on Earth. A limit that is computed moves out by this much, so that the box also holds computed points of
    /// its shape. A limit that is a vertex stays exact, unless an edge runs along it.
    /// </summary>
    public const double Margin = 4e-13;

    // Degrees. Next to a pole a few nanometres are much longitude, and the box is still to be tight to 1e-9°.
    private const double WidestMargin = 5e-10;

    public static double LongitudeMargin(double cosLatitude) => Math.Min(Margin / cosLatitude, WidestMargin);

    public static GeoBox OfPath<T>(T ellipsoid, ReadOnlySpan<GeoPoint> path)
        where T : IEllipsoid
    {
        var trace = new PathTrace(stackalloc Gap[LongitudeGaps.Room]);
        trace.Follow(ellipsoid, path, isRing: false);
        Gap? widest = null;
        foreach (Gap gap in trace.Gaps.Finish())
        {
            widest = Wider(widest, gap);
        }

        return Without(trace.RunsStraightOverPole ? null : widest, trace.South, trace.North, path[0]);
    }

    public static GeoBox OfRing<T>(T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid
    {
        var enclosure = Enclosure.Of(ellipsoid, ring);
        var trace = new PathTrace(stackalloc Gap[LongitudeGaps.Room]);
        trace.Follow(ellipsoid, ring, isRing: true);

        // Where the ring itself reaches a pole, it holds only some of the longitudes there.
        bool holdsNorth = enclosure.NorthWinding != 0 && trace.North < 90, holdsSouth = enclosure.SouthWinding != 0 && trace.South > -90;
        if (holdsNorth || holdsSouth)
        {
            return new GeoBox(holdsSouth ? -90 : trace.South, -180, holdsNorth ? 90 : trace.North, 180);
        }

        // A gap can lie inside the ring only if that reaches both poles.
        bool spansPoles = trace.South == -90 && trace.North == 90 && ring.Length > 2;
        Gap? widest = null;
        int halves = 0;
        foreach (Gap gap in trace.Gaps.Finish())
        {
            if (!spansPoles || enclosure.SouthWinding + PassesAtSouthPole(ellipsoid, ring, gap.West) == 0)
            {
                widest = Wider(widest, gap);
                halves += gap.Width > 180 - 4 * WidestMargin ? 1 : 0;
            }
        }

        // With both halves free, the ring is only a path straight over a pole.
        return Without(halves == 2 ? null : widest, trace.South, trace.North, ring[0]);
    }

    private static Gap Wider(Gap? best, Gap gap) =>
        best is { } other && (other.Width > gap.Width || (other.Width == gap.Width && other.West < gap.West)) ? other : gap;

    private static GeoBox Without(Gap? gap, double south, double north, GeoPoint first)
    {
        if (gap is not (double east, double west))
        {
            return new GeoBox(south, -180, north, 180);
        }

        // A box that is only the antimeridian spells it as its shape does.
        if (west == -180 && east == -180)
        {
            double meridian = Degrees.Normalize(first.Longitude) == 180 ? 180 : -180;
            return new GeoBox(south, meridian, north, meridian);
        }

        return new GeoBox(south, west, north, east == -180 ? 180 : east);
    }

    /// <summary>
    /// How often a ring passes eastward just east of a meridian while it turns on the south pole, on the flat map of
    /// <see cref="Enclosure"/>. Each pass adds one to the winding north of it.
    /// </summary>
    private static int PassesAtSouthPole<T>(T ellipsoid, ReadOnlySpan<GeoPoint> ring, double meridian)
        where T : IEllipsoid
    {
        int passes = 0;
        GeoPoint from = ring[^1];
        foreach (GeoPoint to in ring)
        {
            if (from.IsPole() && to.Latitude == -from.Latitude)
            {
                double between = PathTrace.MeridianBetweenPoles(ellipsoid, from, to);
                (double start, double end) = from.Latitude < 0 ? (from.Longitude, between) : (between, to.Longitude);
                passes += Passes(start, end, Degrees.Turn(start, end), meridian);
            }
            else if (from.Latitude == -90 || to.Latitude == -90 || Edge.IsHalfTurn(Degrees.Turn(from.Longitude, to.Longitude)))
            {
                var edge = Edge.Between(ellipsoid, from, to);
                bool isSouthern = from.Latitude + to.Latitude == 0 ? Math.Abs(edge.Course.StartAzimuth) > 90 : from.Latitude < -to.Latitude;
                passes += isSouthern ? Passes(from.Longitude, to.Longitude, edge.Turn, meridian) : 0;
            }

            from = to;
        }

        return passes;
    }

    private static int Passes(double from, double to, double turn, double meridian)
    {
        (from, to) = (Degrees.Canonical(from), Degrees.Canonical(to));
        return LongitudeGaps.Crossings(from, to, turn) + (to > meridian ? 1 : 0) - (from > meridian ? 1 : 0);
    }
}
