using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>
/// A lower bound on the distance from a point to the places about an anchor, for a few multiplications each. It is Taylor's series in
/// latitude and longitude: the anchor's own range, its slope, and the most that the range can curve downward.
/// </summary>
internal readonly struct RangeFloor
{
    // Degrees from the anchor, in latitude and longitude together. Further off, the bound is too loose to help.
    private const double Reach = 3;

    private readonly GeoPoint _anchor;
    private readonly double _range, _byLatitude, _byLongitude, _bySquare;

    private RangeFloor(GeoPoint anchor, double range, double byLatitude, double byLongitude, double bySquare) =>
        (_anchor, _range, _byLatitude, _byLongitude, _bySquare) = (anchor, range, byLatitude, byLongitude, bySquare);

    /// <summary>Null next to the point's antipode, where the range has a crease.</summary>
    public static RangeFloor? About<T>(T ellipsoid, GeoPoint anchor, GeoPoint point)
        where T : IEllipsoid
    {
        // Every radius of curvature lies between b²/a and a²/b, and the Gaussian curvature is at most 1/b².
        double a = ellipsoid.SemiMajorAxis, b = ellipsoid.SemiMinorAxis, flattest = a * a / b;
        Course sight = ellipsoid.Inverse(anchor, point);
        double farthest = sight.Distance / b * Degrees.FromRadians + Reach * flattest / b;
        if (!(farthest < 179))
        {
            return null;
        }

        // A circle about the point curves outward by no more than on a sphere of radius b. And a line that is straight in latitude
        // and longitude swerves from a geodesic by under 1.5·a²/b for each square radian.
        (double sinArc, double cosArc) = Degrees.SinCos(farthest);
        double bend = flattest * (1.5 + flattest / b * Math.Max(0, -cosArc / sinArc));

        (double sin, double cos) = Degrees.SinCos(anchor.Latitude);
        (double east, double north) = Degrees.SinCos(sight.StartAzimuth);
        double primeVertical = a * a / Math.Sqrt(a * a * cos * cos + b * b * sin * sin);
        double meridian = primeVertical * primeVertical * primeVertical / (flattest * flattest);
        const double Degree = Degrees.ToRadians;
        return new(anchor, sight.Distance, -north * meridian * Degree, -east * primeVertical * cos * Degree, -bend / 2 * Degree * Degree);
    }

    /// <summary>Writes each place's bound, which is 0 out of reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<GeoPoint> places, Span<double> floors)
    {
        RangeFloor floor = this;
        for (int i = 0; i < places.Length; i++)
        {
            double rise = places[i].Latitude - floor._anchor.Latitude, turn = places[i].Longitude - floor._anchor.Longitude;
            double square = rise * rise + turn * turn, slope = rise * floor._byLatitude + turn * floor._byLongitude;
            floors[i] = square < Reach * Reach ? floor._range + slope + square * floor._bySquare : 0;
        }
    }
}
