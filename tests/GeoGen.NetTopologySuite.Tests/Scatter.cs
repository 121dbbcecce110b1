namespace GeoGen.Geometries.Tests;

/// <summary>Draws seeded geometries of every type.</summary>
internal sealed class Scatter(IEllipsoid e, int seed)
{
    public const int Types = 8;

    private readonly Random _random = new(seed);

    public double Between(double low, double high) => low + (high - low) * _random.NextDouble();

    /// <summary>As likely in one decade as in another.</summary>
    public double Scale(double low, double high) => Math.Exp(Between(Math.Log(low), Math.Log(high)));

    public GeoPoint Near(GeoPoint center, double reach) => e.Direct(center, Between(-180, 180), reach * Math.Sqrt(Between(0, 1))).Point;

    public GeoPoint Place(string region) => region switch
    {
        "antimeridian" => new(Between(-80, 80), 180),
        "pole" => new(Between(0, 1) < 0.5 ? 90 : -90, 0),
        _ => new(180 * double.AsinPi(Between(-1, 1)), Between(-180, 180)),
    };

    /// <summary>A geometry that keeps within <paramref name="reach"/> of a centre.</summary>
    public Geometry Geometry(int type, GeoPoint center, double reach, int mostVertices)
    {
        int count = _random.Next(4, mostVertices + 1);
        GeoPoint[] Points(int number) => [.. Enumerable.Range(0, number).Select(_ => Near(center, reach))];
        Geometry Third(int kind, int i) => Geometry(kind, e.Direct(center, 120 * i, 0.55 * reach).Point, 0.44 * reach, mostVertices);
        return type switch
        {
            0 => new Point(At(Near(center, reach))),
            1 => Line(Points(count)),
            2 => Ring(e, center, count, () => Between(0.3, 1) * reach),
            3 => new Polygon(
                Ring(e, center, count, () => Between(0.6, 1) * reach),
                count % 2 == 0 ? [Ring(e, center, count, () => Between(0.1, 0.4) * reach)] : []),
            4 => new MultiPoint([.. Points(count).Select(point => new Point(At(point)))]),
            5 => new MultiLineString([(LineString)Third(1, 0), Line(Walk(center, reach / count, count))]),
            6 => new MultiPolygon([(Polygon)Third(3, 0), (Polygon)Third(3, 1), (Polygon)Third(3, 2)]),
            _ => new GeometryCollection([Third(0, 0), Polygon.Empty, Third(3, 1), new GeometryCollection([Third(1, 2), Third(3, 1)])]),
        };
    }

    private IEnumerable<GeoPoint> Walk(GeoPoint start, double stride, int count)
    {
        var here = new Arrival(start, Between(-180, 180));
        for (int i = 0; i < count; i++)
        {
            yield return here.Point;
            here = e.Direct(here.Point, here.Azimuth + Between(-40, 40), stride);
        }
    }
}
