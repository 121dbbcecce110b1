using CsCheck;

namespace GeoGen.Tests.Shapes;

/// <summary>What the tests of paths, rings and boxes share.</summary>
internal static class Figures
{
    public static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    public static GeoPoint Nowhere => new(double.NaN, 0);

    /// <summary>Evenly spread over the globe.</summary>
    public static Gen<GeoPoint> Anywhere { get; } = Gen.Select(
        Seeded.Between(-1, 1), Seeded.Between(-180, 180), (sine, longitude) => new GeoPoint(double.AsinPi(sine) * 180, longitude));

    public static Gen<double> Azimuth { get; } = Seeded.Between(-180, 180);

    /// <summary>Reads latitudes and longitudes in turn, such as "0 0; 0 90".</summary>
    public static GeoPoint[] Points(string text) =>
        [.. text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries).Select(Bodies.Number)
            .Chunk(2).Select(p => new GeoPoint(p[0], p[1]))];

    public static GeoPoint[] Reversed(GeoPoint[] points) => [.. Enumerable.Reverse(points)];

    /// <summary>Lengths of every order between two, given as they would be on Earth.</summary>
    public static Gen<double> Lengths(IEllipsoid e, double least, double most) =>
        Seeded.Between(Math.Log(least), Math.Log(most)).Select(log => Math.Exp(log) * Size(e));

    /// <summary>A promise for the Earth, in metres, as it holds for another body.</summary>
    public static double Scaled(IEllipsoid e, double metres) => metres * Size(e) * (e.Flattening > 0.01 ? 2 : 1);

    public static double AreaLimit(IEllipsoid e, double perimeter) => Math.Min(Scaled(e, 15e-9) * perimeter, Scaled(e, 0.2) * Size(e));

    /// <summary>A path of equal steps, each of which turns by up to so many degrees.</summary>
    public static GeoPoint[] Walk(IEllipsoid e, GeoPoint start, int count, double step, double wander)
    {
        Arrival here = new(start, 70);
        GeoPoint Next(double turn) => (here = e.Direct(here.Point, here.Azimuth + turn, step)).Point;
        return [.. Seeded.Draw(Seeded.Between(-wander, wander), count).Select(Next)];
    }

    private static double Size(IEllipsoid e) => e.SemiMajorAxis / Earth.SemiMajorAxis;
}
