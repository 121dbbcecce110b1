using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>The box about a path or a ring that has a point and no NaN. A pole's own longitude means nothing, and is left out.</summary>
[SkipLocalsInit]
internal struct PathBox
{
    /// <summary>
    /// Degrees, or 44 nm on Earth. A limit that is computed moves out by this much, so that the box also holds computed points of
    /// its shape. A limit that is a vertex stays exact.
    /// </summary>
    public const double Margin = 4e-13;

    private const int Chunk = 64;

    private double _south, _north;
    private LongitudeSweep _sweep;

    // Which side of the path the box must hold at a corner on a pole: 1 for its left, −1 for its right, 0 for the narrower.
    private int _side;
    private bool _isRing, _hasCornerOnPole;

    public static GeoBox OfPath<T>(T ellipsoid, ReadOnlySpan<GeoPoint> path)
        where T : IEllipsoid
    {
        // A path may go on from a pole so far round that the wider side of its corner gives the narrower box.
        PathBox box = Trace(ellipsoid, path, isRing: false, side: 0);
        for (int side = -1; side <= 1 && box._hasCornerOnPole; side += 2)
        {
            PathBox other = Trace(ellipsoid, path, isRing: false, side);
            box = other._sweep.Width < box._sweep.Width ? other : box;
        }

        return box.ToBox();
    }

    public static GeoBox OfRing<T>(T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid
    {
        var enclosure = Enclosure.Of(ellipsoid, ring);
        PathBox box = Trace(ellipsoid, ring, isRing: true, Math.Sign(enclosure.SignedArea));

        // Where the ring itself reaches a pole, its corner there has said which longitudes it takes.
        bool holdsNorth = enclosure.NorthWinding != 0 && box._north < 90, holdsSouth = enclosure.SouthWinding != 0 && box._south > -90;
        return holdsNorth || holdsSouth ? new GeoBox(holdsSouth ? -90 : box._south, -180, holdsNorth ? 90 : box._north, 180) : box.ToBox();
    }

    private static PathBox Trace<T>(T ellipsoid, ReadOnlySpan<GeoPoint> path, bool isRing, int side)
        where T : IEllipsoid
    {
        PathBox box = new() { _south = path[0].Latitude, _north = path[0].Latitude, _side = side, _isRing = isRing };
        if (!IsPole(path[0]))
        {
            box._sweep.Start(path[0].Longitude);
        }

        Span<Course> courses = stackalloc Course[Chunk];
        for (int start = 0, count; start < path.Length - 1; start += count)
        {
            count = Math.Min(Chunk, path.Length - 1 - start);
            ellipsoid.Inverse(path.Slice(start, count), path.Slice(start + 1, count), courses);
            for (int i = 0; i < count; i++)
            {
                box.Add(ellipsoid, Edge.Of(ellipsoid, path[start + i], path[start + i + 1], courses[i]));
            }
        }

        if (isRing)
        {
            box.Add(ellipsoid, Edge.Between(ellipsoid, path[^1], path[0]));
        }

        if (!box._sweep.HasStarted)
        {
            box._sweep.Start(path[0].Longitude);
        }

        return box;
    }

    private static bool IsPole(GeoPoint point) => Math.Abs(point.Latitude) == 90;

    /// <summary>The size of the latitude where an edge's line runs due east or west. There cos β = sin α₀, by Clairaut.</summary>
    private static double Summit(in Edge edge, double axisRatio)
    {
        (double sinLatitude, double cosLatitude) = Degrees.SinCos(edge.From.Latitude);
        (double sinAzimuth, double cosAzimuth) = Degrees.SinCos(edge.Course.StartAzimuth);

        // The sine and cosine of β are in the ratio (1 − f) sin φ : cos φ.
        double sinBeta = axisRatio * sinLatitude, north = cosLatitude * cosAzimuth;
        double latitude = Degrees.Atan2(Math.Sqrt(sinBeta * sinBeta + north * north), axisRatio * cosLatitude * Math.Abs(sinAzimuth));
        return Math.Min(latitude + Margin, 90);
    }

    private void Add<T>(T ellipsoid, in Edge edge)
        where T : IEllipsoid
    {
        Include(edge.To.Latitude);
        if (IsPole(edge.From) && edge.To.Latitude != edge.From.Latitude)
        {
            GeoPoint onMeridian = IsPole(edge.To) ? edge.At(ellipsoid, edge.Length / 2).Point : edge.To;
            LeavePole(Math.Sign(edge.From.Latitude), onMeridian.Longitude);
        }
        else if (!IsPole(edge.From) && !IsPole(edge.To))
        {
            AddBetweenPoles(edge, axisRatio: 1 - ellipsoid.Flattening);
        }
    }

    private void AddBetweenPoles(in Edge edge, double axisRatio)
    {
        double turn = edge.Turn;
        int setsOut = Math.Sign(90 - Math.Abs(edge.Course.StartAzimuth)), arrives = Math.Sign(90 - Math.Abs(edge.Course.EndAzimuth));

        // A summit is on the side of the equator where the edge mostly lies. Azimuths that say otherwise are rounding about due east.
        bool turnsBack = setsOut * arrives < 0 && setsOut * (edge.From.Latitude + edge.To.Latitude) > -Margin;
        double summit = turnsBack ? Summit(edge, axisRatio) : 0;
        if (summit > 0)
        {
            Include(setsOut * summit);
        }

        if (summit == 90 && Edge.IsHalfTurn(turn))
        {
            LeavePole(setsOut, edge.To.Longitude);
        }
        else
        {
            _sweep.Move(edge.To.Longitude, turn);
        }
    }

    /// <summary>Turns on the north pole (1) or the south pole (−1) onto a meridian.</summary>
    private void LeavePole(int pole, double longitude)
    {
        if (!_sweep.HasStarted)
        {
            _sweep.Start(longitude);
            return;
        }

        // With the north pole's corner on its left, a path leaves west of where it came.
        double turn = Degrees.Turn(_sweep.Longitude, longitude), eastward = -pole * _side;
        _sweep.Move(longitude, turn * eastward < 0 ? turn + 360 * eastward : turn);
        _hasCornerOnPole = true;
        if (Edge.IsHalfTurn(turn) && !(_isRing && _side != 0))
        {
            _sweep.GoRound();
        }
    }

    private void Include(double latitude)
    {
        _south = Math.Min(_south, latitude);
        _north = Math.Max(_north, latitude);
    }

    private readonly GeoBox ToBox() => new(_south, _sweep.Limits.West, _north, _sweep.Limits.East);
}
