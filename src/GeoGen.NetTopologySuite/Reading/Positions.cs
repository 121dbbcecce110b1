using System.Globalization;
using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>Reads X and Y as longitude and latitude, and refuses what cannot be those.</summary>
internal static class Positions
{
    /// <summary>How far past a pole or the antimeridian another program's rounding may put a vertex, in degrees.</summary>
    public const double Rounding = 1e-9;

    // A line that is unwrapped may run past ±180. But more than two turns is an easting.
    private const double WidestLongitude = 720;

    public static bool IsMissing(GeoPoint point) => double.IsNaN(point.Latitude + point.Longitude);

    public static string Text(double x, double y) => string.Create(CultureInfo.InvariantCulture, $"X {x}, Y {y}");

    public static Coordinate CoordinateOf(GeoPoint point) =>
        new(Math.Abs(point.Longitude) > WidestLongitude ? Math.IEEERemainder(point.Longitude, 360) : point.Longitude, point.Latitude);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GeoPoint Of(double x, double y, string name) =>
        Math.Abs(y) <= 90 && Math.Abs(x) <= WidestLongitude ? new(y, x) : Unusual(x, y, name);

    public static GeoPoint Of(Point point, string name)
    {
        ArgumentNullException.ThrowIfNull(point, name);
        Srids.RefuseProjected(point, name);
        return point.IsEmpty ? new(double.NaN, double.NaN) : Of(point.X, point.Y, name);
    }

    public static GeoPoint[] Of(CoordinateSequence sequence, string name)
    {
        var points = new GeoPoint[sequence.Count];
        Read(sequence, points, name);
        return points;
    }

    /// <summary>Returns whether any is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Read(CoordinateSequence sequence, Span<GeoPoint> points, string name)
    {
        bool hasMissing = false;
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = Of(sequence.GetX(i), sequence.GetY(i), name);
            hasMissing |= IsMissing(points[i]);
        }

        return hasMissing;
    }

    private static GeoPoint Unusual(double x, double y, string name)
    {
        if (!(Math.Abs(y) > 90 + Rounding || Math.Abs(x) > WidestLongitude))
        {
            return new(Math.Clamp(y, -90, 90), x);
        }

        if (double.IsInfinity(x) || double.IsInfinity(y))
        {
            throw new ArgumentOutOfRangeException(name, $"A coordinate must be finite, but there is {Text(x, y)}.");
        }

        string swap = Math.Abs(x) <= 90 && Math.Abs(y) <= 360 ? " Are they swapped? X is the longitude." : "";
        throw new ArgumentException($"{Text(x, y)} is no longitude and latitude.{swap} {Srids.Advice}", name);
    }
}
