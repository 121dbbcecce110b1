using CsCheck;

namespace GeoGen.Tests.Search;

/// <summary>Seeded points and rings.</summary>
public static class Scenes
{
    /// <summary>Spread evenly over a sphere.</summary>
    public static Gen<GeoPoint> Anywhere { get; } =
        Seeded.Between(-1, 1).Select(Seeded.Between(-180, 180), (sine, longitude) => new GeoPoint(180 * double.AsinPi(sine), longitude));

    /// <summary>A length on Earth, scaled to another body.</summary>
    public static double Scaled(this IEllipsoid e, double metres) => metres * e.SemiMajorAxis / 6378137;

    public static Gen<GeoPoint> Around(IEllipsoid e, GeoPoint center, double radius) => Seeded.Between(-180, 180)
        .Select(Seeded.Between(0, 1), (azimuth, share) => e.Direct(center, azimuth, radius * Math.Sqrt(share)).Point);

    public static GeoPoint Antipode(GeoPoint point) => new(-point.Latitude, point.Longitude + 180);

    /// <summary>An anticlockwise ring whose corners lie between two distances from its centre.</summary>
    public static GeoPoint[] Star(IEllipsoid e, GeoPoint center, double inner, double outer, int corners) =>
        [.. Seeded.Draw(Seeded.Between(inner, outer), corners).Select((reach, i) => e.Direct(center, -360.0 * i / corners, reach).Point)];

    /// <summary>From latitudes and longitudes in turn.</summary>
    public static GeoPoint[] Ring(params double[] degrees) => [.. degrees.Chunk(2).Select(pair => new GeoPoint(pair[0], pair[1]))];

    public static GeoPoint[] Backwards(this GeoPoint[] ring) => [.. Enumerable.Reverse(ring)];

    public static IEnumerable<(GeoPoint From, GeoPoint To)> Edges(GeoPoint[] ring) => ring.Zip([.. ring[1..], ring[0]]);

    /// <summary>The point at a share of the way along an edge, and then so many metres to its left.</summary>
    public static GeoPoint Beside(IEllipsoid e, GeoPoint from, GeoPoint to, double share, double left)
    {
        Course course = e.Inverse(from, to);
        Arrival foot = e.Direct(from, course.StartAzimuth, share * course.Distance);
        return e.Direct(foot.Point, foot.Azimuth - 90, left).Point;
    }

    /// <summary>Teeth that run 10° from west to east, stacked from 40° to 50° north.</summary>
    public static GeoPoint[] Comb(int corners) =>
        [.. Enumerable.Range(0, corners - 2).Select(i => new GeoPoint(40 + 10.0 * i / corners, i % 2 * 10)), new(51, -1), new(40, -1)];
}
