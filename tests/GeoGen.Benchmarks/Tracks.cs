namespace GeoGen.Benchmarks;

/// <summary>Seeded paths and rings with edges of a given length.</summary>
internal static class Tracks
{
    /// <summary>Equal steps, each of which turns by up to 30° either way.</summary>
    public static GeoPoint[] Wandering(int count, double step)
    {
        var random = new Random(1);
        Arrival here = new(new(45, 10), 70);
        GeoPoint Next(int _) => (here = Ellipsoids.Wgs84.Direct(here.Point, here.Azimuth + 60 * random.NextDouble() - 30, step)).Point;
        return [.. Enumerable.Range(0, count).Select(Next)];
    }

    /// <summary>Squares that lie anywhere on the globe and face any way.</summary>
    public static GeoPoint[][] Squares(int count, double side)
    {
        var random = new Random(2);
        GeoPoint[] Square(int _)
        {
            GeoPoint center = new(180 * double.AsinPi(2 * random.NextDouble() - 1), 360 * random.NextDouble() - 180);
            double azimuth = 90 * random.NextDouble();
            GeoPoint Corner(int i) => Ellipsoids.Wgs84.Direct(center, azimuth - 90 * i, side / Math.Sqrt(2)).Point;
            return [Corner(0), Corner(1), Corner(2), Corner(3)];
        }

        return [.. Enumerable.Range(0, count).Select(Square)];
    }
}
