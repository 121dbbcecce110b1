using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Fences;

/// <summary>
/// A geodesic that is no meridian and meets no pole. It is the same to the last bit whichever way its ring runs,
/// so the fences on its two sides agree about every point.
/// </summary>
internal readonly struct FenceEdge
{
    // In radians, 0.6 µm on Earth. Being far more than the azimuths can err by, it keeps the quick tests from ever contradicting them.
    private const double Margin = 1e-13;

    // In radians, 0.6 m on Earth. Farther from the end the start decides, since between near antipodes their azimuths agree only roughly.
    private const double NextToCorner = 1e-7;

    private readonly GeoPoint _start, _end;

    // The angles from north, 0 to 180, at which the edge leaves each end.
    private readonly double _fromStart, _fromEnd;

    // The northward normal of the plane through the centre and both ends, so long that the edge keeps within ±1 of it; or else zero.
    private readonly Position _normal;

    /// <summary>Takes the ends in the order that picks the line, and gives the latitudes between which it runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FenceEdge(in GeodesicSeries series, in Corner first, in Corner last, Course course, out double south, out double north)
    {
        ((GeoPoint start, Position from), (GeoPoint end, Position to)) = (first, last);
        (_start, _end, _fromStart, _fromEnd) = (start, end, Math.Abs(course.StartAzimuth), 180 - Math.Abs(course.EndAzimuth));
        (double sinAlpha, double cosAlpha) = Degrees.SinCos(_fromStart);
        double sinAlpha0 = sinAlpha * Math.Sqrt(from.X * from.X + from.Y * from.Y);
        _normal = Normal(from, to, Stray(series, sinAlpha0, course.Distance));

        // An edge that leaves both ends towards one pole has its vertex between them, where cos β = sin α₀.
        (south, north) = (Math.Min(start.Latitude, end.Latitude), Math.Max(start.Latitude, end.Latitude));
        if ((_fromStart < 90) == (_fromEnd < 90))
        {
            double vertex = Degrees.Atan2(double.Hypot(cosAlpha, sinAlpha * from.Z), sinAlpha0 * series.AxisRatio);
            (south, north) = _fromStart < 90 ? (south, Math.Max(north, vertex)) : (Math.Min(south, -vertex), north);
        }

        south -= Margin * Degrees.FromRadians;
        north += Margin * Degrees.FromRadians;
    }

    /// <summary>∫ sin φ |dλ| in degrees, which along a geodesic is the change in its angle from north.</summary>
    public double Swing => 180 - _fromEnd - _fromStart;

    /// <summary>For a point whose meridian the edge crosses, and its position on the unit sphere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PassesNorthOf(IEllipsoid ellipsoid, in GeoPoint point, in Position position)
    {
        double height = _normal.Dot(position);
        return Math.Abs(height) > 1 ? height < 0 : LeavesNorthOf(ellipsoid, point);
    }

    /// <summary>How far the edge can stray from its plane, on the unit sphere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Stray(in GeodesicSeries series, double sinAlpha0, double length)
    {
        // The edge is a great circle that turns about the axis at a rate of at most f sin α₀. So its height h over the plane has
        // |h″ + h| < 2.25 f sin α₀, and with h = 0 at both ends, |h| is under sec(σ/2) − 1 times that. Take cos x ≥ 1 − x²/2.
        double sigma = length / (series.SemiMajorAxis * series.AxisRatio), sag = sigma * sigma / 8;
        return sag < 0.8 ? 2.25 * series.Flattening * sinAlpha0 * sag / (1 - sag) + Margin : double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Position Normal(Position from, Position to, double stray)
    {
        Position normal = from.Cross(to - from);
        normal *= Math.CopySign(1 / (normal.Length * stray), normal.Z);

        // The plane tells north from south only if the poles themselves are clear of it.
        return normal.Z > 1 && double.IsFinite(normal.Z) ? normal : default;
    }

    /// <summary>
    /// Shortest lines from one end never cross, so they meet a meridian in the order of their azimuths. A point next to a corner
    /// is judged from there, so that all the edges that meet there compare their own azimuths with one and the same.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool LeavesNorthOf(IEllipsoid ellipsoid, GeoPoint point)
    {
        Course fromStart = ellipsoid.Inverse(_start, point), fromEnd = ellipsoid.Inverse(_end, point);
        return fromEnd.Distance < Math.Min(fromStart.Distance, NextToCorner * ellipsoid.SemiMajorAxis)
            ? _fromEnd < Math.Abs(fromEnd.StartAzimuth)
            : _fromStart < Math.Abs(fromStart.StartAzimuth);
    }
}
