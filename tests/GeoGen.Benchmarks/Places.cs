using NetTopologySuite.Geometries;

namespace GeoGen.Benchmarks;

/// <summary>Seeded points and rings for fences, indexes and geometries.</summary>
internal static class Places
{
    public static GeoPoint[] Anywhere(int count, int seed)
    {
        var random = new Random(seed);
        return Make(count, _ => new(180 * double.AsinPi(2 * random.NextDouble() - 1), 360 * random.NextDouble() - 180));
    }

    /// <summary>In a box that reaches so many degrees each way from its centre.</summary>
    public static GeoPoint[] Around(GeoPoint center, double degrees, int count, int seed)
    {
        var random = new Random(seed);
        double Offset() => degrees * (2 * random.NextDouble() - 1);
        return Make(count, _ => new(center.Latitude + Offset(), center.Longitude + Offset()));
    }

    /// <summary>A ring with bays and capes of every size, within 5° of its centre.</summary>
    public static GeoPoint[] Coast(GeoPoint center, int count) => Ring(
        center, count, angle => 3.5 + Enumerable.Range(1, 10).Sum(octave => 1.5 * Math.Sin((angle + 1) * (2 << octave)) / (1 << octave)));

    /// <summary>A ring whose every corner is anywhere from 2.5° to 5° from its centre.</summary>
    public static GeoPoint[] Star(GeoPoint center, int count)
    {
        var random = new Random(3);
        return Ring(center, count, _ => 2.5 + 2.5 * random.NextDouble());
    }

    public static GeoPoint[] Ring(GeoPoint center, int count, Func<double, double> radius) => Make(count, i =>
    {
        double angle = Math.Tau * i / count, degrees = radius(angle);
        return new(center.Latitude + degrees * Math.Sin(angle), center.Longitude + degrees * Math.Cos(angle));
    });

    /// <summary>A ring of teeth that each run 10° from west to east.</summary>
    public static GeoPoint[] Comb(int count) =>
        [.. Make(count - 2, i => new(40 + 10.0 * i / count, i % 2 * 10)), new(51, -1), new(40, -1)];

    public static Coordinate Planar(GeoPoint point) => new(point.Longitude, point.Latitude);

    public static Polygon Polygon(GeoPoint[] ring) => new(new LinearRing([.. ring.Append(ring[0]).Select(Planar)]));

    private static GeoPoint[] Make(int count, Func<int, GeoPoint> point) => [.. Enumerable.Range(0, count).Select(point)];
}
