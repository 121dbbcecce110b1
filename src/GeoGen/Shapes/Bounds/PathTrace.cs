using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>The latitudes and longitudes that a path's edges reach. A pole's own longitude means nothing, and is left out.</summary>
[SkipLocalsInit]
internal ref struct PathTrace(Span<Gap> room)
{
    public LongitudeGaps Gaps = new(room);

    private const int Chunk = 64;

    // In semi-major axes, or 0.6 mm on Earth. An edge that parts so slowly from a vertex's meridian or parallel runs along it:
    // its computed points can round to the far side, even well away from the vertex.
    private const double Grazing = 1e-10;

    // The meridian by which the path last came to a pole.
    private double _approach = double.NaN;

    public double South { get; private set; } = 90;

    public double North { get; private set; } = -90;

    public bool RunsStraightOverPole { get; private set; }

    /// <summary>The meridian of an edge from pole to pole.</summary>
    public static double MeridianBetweenPoles<T>(T ellipsoid, GeoPoint from, GeoPoint to)
        where T : IEllipsoid
    {
        Edge southward = from.Latitude > 0 ? Edge.Between(ellipsoid, from, to) : Edge.Between(ellipsoid, to, from);
        return southward.At(ellipsoid, southward.Length / 2).Point.Longitude;
    }

    /// <summary>Follows a path that has a point and no NaN.</summary>
    public void Follow<T>(T ellipsoid, ReadOnlySpan<GeoPoint> path, bool isRing)
        where T : IEllipsoid
    {
        Include(path[0].Latitude, margin: 0);
        Span<Course> courses = stackalloc Course[Chunk];
        for (int start = 0, count; start < path.Length - 1; start += count)
        {
            count = Math.Min(Chunk, path.Length - 1 - start);
            ellipsoid.Inverse(path.Slice(start, count), path.Slice(start + 1, count), courses);
            for (int i = 0; i < count; i++)
            {
                Add(ellipsoid, Edge.Of(ellipsoid, path[start + i], path[start + i + 1], courses[i]));
            }
        }

        if (isRing)
        {
            Add(ellipsoid, Edge.Between(ellipsoid, path[^1], path[0]));
        }

        if (Gaps.IsUntouched)
        {
            Gaps.CoverAbout(path[0].Longitude, margin: 0);
        }
    }

    /// <summary>The size of the latitude where an edge's line runs due east or west. There cos β = sin α₀, by Clairaut.</summary>
    private static double Summit(in Edge edge, double axisRatio)
    {
        (double sinLatitude, double cosLatitude) = Degrees.SinCos(edge.From.Latitude);
        (double sinAzimuth, double cosAzimuth) = Degrees.SinCos(edge.Course.StartAzimuth);

        // The sine and cosine of β are in the ratio (1 − f) sin φ : cos φ.
        double sinBeta = axisRatio * sinLatitude, north = cosLatitude * cosAzimuth;
        double latitude = Degrees.Atan2(Math.Sqrt(sinBeta * sinBeta + north * north), axisRatio * cosLatitude * Math.Abs(sinAzimuth));
        return Math.Min(latitude + PathBox.Margin, 90);
    }

    /// <summary>Whether the ends' longitudes are equal or opposite to the last bit. Then so are those of all computed points.</summary>
    private static bool IsInMeridianPlane(in Edge edge)
    {
        double from = Degrees.Canonical(edge.From.Longitude), to = Degrees.Canonical(edge.To.Longitude);
        return from == to || (Degrees.Canonical(from + 180) == to && Degrees.Canonical(to + 180) == from);
    }

    private void Add<T>(T ellipsoid, in Edge edge)
        where T : IEllipsoid
    {
        Include(edge.To.Latitude, margin: 0);
        if (!edge.From.IsPole() && !edge.To.IsPole())
        {
            AddBetweenPoles(edge, axisRatio: 1 - ellipsoid.Flattening);
            if (edge.Length > 0)
            {
                double leastAngle = double.RadiansToDegrees(Grazing * ellipsoid.SemiMajorAxis / edge.Length);
                AddMargins(edge, edge.From, edge.Course.StartAzimuth, leastAngle);
                AddMargins(edge, edge.To, edge.Course.EndAzimuth, leastAngle);
            }
        }
        else if (edge.From.Latitude != edge.To.Latitude)
        {
            double meridian = !edge.To.IsPole() ? edge.To.Longitude
                : !edge.From.IsPole() ? edge.From.Longitude
                : MeridianBetweenPoles(ellipsoid, edge.From, edge.To);
            Gaps.CoverAbout(meridian, IsInMeridianPlane(edge) ? 0 : PathBox.Margin);
            RunsStraightOverPole |= edge.From.IsPole() && Edge.IsHalfTurn(Degrees.Turn(_approach, meridian));
            _approach = meridian;
        }
    }

    private void AddBetweenPoles(in Edge edge, double axisRatio)
    {
        double turn = edge.Turn;
        int setsOut = Math.Sign(90 - Math.Abs(edge.Course.StartAzimuth)), arrives = Math.Sign(90 - Math.Abs(edge.Course.EndAzimuth));

        // A summit is on the side of the equator where the edge mostly lies. Azimuths that say otherwise are rounding about due east.
        bool turnsBack = setsOut * arrives < 0 && setsOut * (edge.From.Latitude + edge.To.Latitude) > -PathBox.Margin;
        double summit = turnsBack ? Summit(edge, axisRatio) : 0;
        if (summit > 0)
        {
            Include(setsOut * summit, margin: 0);
        }

        if (summit == 90 && Edge.IsHalfTurn(turn))
        {
            RunsStraightOverPole = true;
            Gaps.CoverAbout(edge.From.Longitude, margin: 0);
            Gaps.CoverAbout(edge.To.Longitude, margin: 0);
        }
        else
        {
            Gaps.Cover(edge.From.Longitude, edge.To.Longitude, turn);
        }
    }

    /// <summary>Widens the limits at an end where the edge's azimuth is within an angle of a meridian's or a parallel's.</summary>
    private void AddMargins(in Edge edge, GeoPoint end, double azimuth, double leastAngle)
    {
        double offParallel = Math.Abs(90 - Math.Abs(azimuth));
        if (90 - offParallel < leastAngle && !IsInMeridianPlane(edge))
        {
            Gaps.CoverAbout(end.Longitude, PathBox.LongitudeMargin(Degrees.SinCos(end.Latitude).Cos));
        }

        bool isOnEquator = edge.From.Latitude == 0 && edge.To.Latitude == 0;
        if (offParallel < leastAngle && !isOnEquator)
        {
            Include(end.Latitude, PathBox.Margin);
        }
    }

    private void Include(double latitude, double margin)
    {
        South = Math.Min(South, Math.Max(latitude - margin, -90));
        North = Math.Max(North, Math.Min(latitude + margin, 90));
    }
}
