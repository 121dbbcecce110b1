using GeoGen.Lanes;

namespace GeoGen.Fences;

/// <summary>
/// Follows a ring on a chart of longitude and latitude, and gives a tree each edge as a chain. On that chart a pole is a line, and an
/// edge that meets it runs along it from one meridian to the other. A stretch along a meridian crosses no other, and is left out.
/// </summary>
internal sealed class RingTracer(IEllipsoid ellipsoid, List<FenceEdge> edges, ChainTree tree)
{
    private int _turns;

    // −∮ (1 + sin φ) dλ in degrees.
    private double _swept;

    /// <summary>Returns whether the ring encloses the top of the chart, which lies north of all its edges.</summary>
    public bool Trace(ReadOnlySpan<GeoPoint> ring)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            AddEdge(ring[i], ring[i + 1 < ring.Length ? i + 1 : 0]);
        }

        // This is the signed share of the surface on the side away from the top, if each place is weighted by its curvature.
        // The true share of the enclosed side differs from it by the ring's winding number at the top. Only near a half is it needed.
        double share = _swept / 720;
        bool isClear = Math.Abs(share - Math.Round(share)) < 0.25;
        return double.IsOddInteger(Math.Round(isClear ? share : share - ellipsoid.SignedArea(ring) / ellipsoid.SurfaceArea()));
    }

    private void AddEdge(GeoPoint from, GeoPoint to)
    {
        double first = Chain.Canonical(from.Longitude), last = Chain.Canonical(to.Longitude), turn = Degrees.Turn(first, last);
        if (Math.Abs(from.Latitude) == 90 && to.Latitude == -from.Latitude)
        {
            (GeoPoint north, GeoPoint south) = from.Latitude > 0 ? (from, to) : (to, from);
            double meridian = Chain.Canonical(Chain.Canonical(north.Longitude) + 180 - ellipsoid.Inverse(north, south).StartAzimuth);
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
            AddGeodesic(new(from.Latitude, first), new(to.Latitude, last), turn);
        }
    }

    private void AddGeodesic(GeoPoint from, GeoPoint to, double turn)
    {
        // Of two shortest lines, an edge is that from its northern end.
        bool isForward = from.Latitude == to.Latitude ? from.Longitude < to.Longitude : from.Latitude > to.Latitude;
        (GeoPoint start, GeoPoint end) = isForward ? (from, to) : (to, from);
        var edge = new FenceEdge(ellipsoid.GeodesicSeries, start, end, ellipsoid.Inverse(start, end), out double south, out double north);
        _swept -= turn + (turn > 0 ? edge.Swing : -edge.Swing);
        AddChain(from.Longitude, to.Longitude, turn, south, north, ~edges.Count);
        edges.Add(edge);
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

    private void AddChain(double first, double last, double turn, double south, double north, int part)
    {
        bool wraps = turn > 0 ? last < first : last > first;
        double before = first + 360.0 * _turns;
        _turns += wraps ? Math.Sign(turn) : 0;
        double after = last + 360.0 * _turns;
        tree.Add(new(first, last, wraps, south, north, Math.Min(before, after), Math.Max(before, after), part));
    }
}
