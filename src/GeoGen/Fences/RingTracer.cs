using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Fences;

/// <summary>
/// Follows a ring on a chart of longitude and latitude, and gives a tree each edge as a chain. On that chart a pole is a line, and an
/// edge that meets it runs along it from one meridian to the other. A stretch along a meridian crosses no other, and is left out.
/// </summary>
[SkipLocalsInit]
internal sealed class RingTracer(IEllipsoid ellipsoid, List<FenceEdge> edges, ChainTree tree)
{
    private const int Chunk = 128;

    private int _turns;

    // −∮ (1 + sin φ) dλ in degrees.
    private double _swept;

    /// <summary>Returns whether the ring encloses the top of the chart, which lies north of all its edges.</summary>
    public bool Trace(ReadOnlySpan<GeoPoint> ring)
    {
        for (int first = 0, count; first < ring.Length; first += count)
        {
            count = Math.Min(Chunk, ring.Length - first);
            AddEdges(ring, first, count);
        }

        // This is the signed share of the surface on the side away from the top, if each place is weighted by its curvature.
        // The true share of the enclosed side differs from it by the ring's winding number at the top. Only near a half is it needed.
        double share = _swept / 720;
        bool isClear = Math.Abs(share - Math.Round(share)) < 0.25;
        return double.IsOddInteger(Math.Round(isClear ? share : share - ellipsoid.SignedArea(ring) / ellipsoid.SurfaceArea()));
    }

    /// <summary>Of two shortest lines, an edge is that from its northern end.</summary>
    private static bool IsForward(GeoPoint from, GeoPoint to) =>
        from.Latitude == to.Latitude ? from.Longitude < to.Longitude : from.Latitude > to.Latitude;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEdges(ReadOnlySpan<GeoPoint> ring, int first, int count)
    {
        GeodesicSeries series = ellipsoid.GeodesicSeries;
        Span<Corner> corners = stackalloc Corner[count + 1];
        for (int i = 0; i <= count; i++)
        {
            (double latitude, double longitude) = ring[first + i < ring.Length ? first + i : 0];
            var point = new GeoPoint(latitude, Degrees.Canonical(longitude));
            corners[i] = new(point, Position.OnSphere(series, point));
        }

        Span<GeoPoint> starts = stackalloc GeoPoint[count], ends = stackalloc GeoPoint[count];
        for (int i = 0; i < count; i++)
        {
            (GeoPoint from, GeoPoint to) = (corners[i].Point, corners[i + 1].Point);
            (starts[i], ends[i]) = IsForward(from, to) ? (from, to) : (to, from);
        }

        Span<Course> courses = stackalloc Course[count];
        ellipsoid.Inverse(starts, ends, courses);
        for (int i = 0; i < count; i++)
        {
            AddEdge(series, corners[i], corners[i + 1], courses[i]);
        }
    }

    /// <summary>Takes the course from the northern end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEdge(in GeodesicSeries series, in Corner before, in Corner after, Course course)
    {
        (GeoPoint from, GeoPoint to) = (before.Point, after.Point);
        double first = from.Longitude, last = to.Longitude, turn = Degrees.Turn(first, last);
        if (Math.Abs(from.Latitude) == 90 && to.Latitude == -from.Latitude)
        {
            double meridian = Degrees.Canonical((from.Latitude > 0 ? first : last) + 180 - course.StartAzimuth);
            AddAlongPole(first, meridian, isNorth: from.Latitude > 0);
            AddAlongPole(meridian, last, isNorth: to.Latitude > 0);
        }
        else if (Math.Abs(from.Latitude) == 90 || Math.Abs(to.Latitude) == 90 || Math.Abs(turn) == 180)
        {
            // Between antipodes, the line from the northern end goes over the north pole.
            AddAlongPole(first, last, isNorth: from.Latitude + to.Latitude >= 0);
        }
        else if (first != last)
        {
            FenceEdge edge = IsForward(from, to)
                ? new(series, before, after, course, out double south, out double north)
                : new(series, after, before, course, out south, out north);
            _swept -= turn + (turn > 0 ? edge.Swing : -edge.Swing);
            AddChain(first, last, turn, south, north, ~edges.Count);
            edges.Add(edge);
        }
    }

    private void AddAlongPole(double first, double last, bool isNorth)
    {
        double turn = Degrees.Turn(first, last), latitude = isNorth ? Chain.PastPole : -Chain.PastPole;
        _swept -= isNorth ? 2 * turn : 0;
        if (first != last)
        {
            // No point lies in this box, so it needs no edge.
            AddChain(first, last, turn, latitude, latitude, part: 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddChain(double first, double last, double turn, double south, double north, int part)
    {
        bool wraps = turn > 0 ? last < first : last > first;
        double before = first + 360.0 * _turns;
        _turns += wraps ? Math.Sign(turn) : 0;
        double after = last + 360.0 * _turns;
        tree.Add(new(first, last, wraps, south, north, Math.Min(before, after), Math.Max(before, after), part));
    }
}
