using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>
/// How much longer geodesics are than <see cref="Curvature.ShortestArc"/> of their chords. That changes slowly,
/// so one line between two clusters, with the slopes at its ends, bounds it for all the lines between them.
/// </summary>
/// <param name="Least">Every line between the clusters has at least this much.</param>
/// <param name="Doubt">About how much more it may have.</param>
internal readonly record struct Excess(double Least, double Doubt)
{
    public static Excess Unknown => new(0, double.PositiveInfinity);

    /// <summary>Whether at this distance it is too rough to tell neighbours of this size apart.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsTooRough(double distance, double size) => 64 * distance * Doubt > size * size;

    /// <summary>From the geodesic that runs from one cluster's anchor to the other's.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static Excess Between(Curvature curvature, Course line, Cluster a, Cluster b)
    {
        Vector chord = b.AnchorPosition - a.AnchorPosition;
        double length = chord.Length, radii = a.Radius + b.Radius, fall = curvature.ExcessSlope(line.Distance + radii) * radii;
        if (radii < line.Distance / 4 && double.IsFinite(fall))
        {
            // Taylor's series, whose slopes are the chord's pull less the geodesic's. Along lines that run side by side they vanish.
            Vector pull = chord * (curvature.ArcPerChord(length) / length);
            double byStart = a.LeastChange(Slope(a.AnchorPoint, line.StartAzimuth, pull));
            double byEnd = b.LeastChange(Slope(b.AnchorPoint, line.EndAzimuth, pull) * -1);
            fall = Math.Min(fall, curvature.ExcessBend(line.Distance, radii) - byStart - byEnd);
        }

        return new(Math.Max(0, line.Distance - curvature.ShortestArc(length) - fall - 2 * curvature.Slack), fall);
    }

    /// <summary>The level part of the pull, less the direction of the azimuth.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Vector Slope(GeoPoint point, double azimuth, Vector pull)
    {
        (double sinLatitude, double cosLatitude) = Math.SinCos(double.DegreesToRadians(point.Latitude));
        (double sinLongitude, double cosLongitude) = Math.SinCos(double.DegreesToRadians(point.Longitude % 360));
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(azimuth));
        Vector east = new(-sinLongitude, cosLongitude, 0);
        Vector north = new(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        return east * (pull.Dot(east) - sin) + north * (pull.Dot(north) - cos);
    }
}
