using BenchmarkDotNet.Attributes;
using NetTopologySuite.Geometries;

namespace GeoGen.Benchmarks;

/// <summary>The distance between two geometries, beside a batch of the distances from one vertex to all those of the other.</summary>
public class GeometryBenchmarks
{
    private static readonly GeoPoint Center = new(45, 10), Beside = new(45, 21);

    private GeoPoint[] _first = [], _second = [];
    private Geometry _a = null!, _b = null!;
    private double[] _row = [];

    [Params("Coasts", "Stars", "Antipodal", "Scribbles", "Points", "Parallel", "FarParallel", "InHole")]
    public string Pair { get; set; } = "";

    [Params(10_000, 100_000)]
    public int Vertices { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        GeoPoint[] Parallel(double latitude) =>
            [.. Enumerable.Range(0, Vertices).Select(i => new GeoPoint(latitude, 10.0 * i / Vertices))];
        (_first, _second) = Pair switch
        {
            "Coasts" => (Places.Coast(Center, Vertices), Places.Coast(Beside, Vertices)),
            "Stars" => (Places.Star(Center, Vertices), Places.Star(Beside, Vertices)),
            "Antipodal" => (Places.Coast(Center, Vertices), Places.Coast(new(-45, -170), Vertices)),
            "Parallel" => (Parallel(45), Parallel(46)),
            "FarParallel" => (Parallel(45), Parallel(55)),
            "InHole" => (Places.Ring(Center, Vertices, _ => 5), Places.Ring(Center, Vertices, _ => 4)),
            _ => (Places.Around(Center, 5, Vertices, seed: 1), Places.Around(Beside, 5, Vertices, seed: 2)),
        };
        (_a, _b, _row) = (Shape(_first), Shape(_second), new double[Vertices]);
        _a = Pair == "InHole" ? new Polygon(Places.Polygon(Places.Ring(Center, 8, _ => 7)).Shell, [((Polygon)_a).Shell]) : _a;
    }

    [Benchmark(Baseline = true)]
    public void OneRow() => Ellipsoids.Wgs84.Distance(_first[0], _second, _row);

    [Benchmark]
    public double Distance() => Ellipsoids.Wgs84.Distance(_a, _b);

    private Geometry Shape(GeoPoint[] points) => Pair switch
    {
        "Points" => GeometryFactory.Default.CreateMultiPointFromCoords(Array.ConvertAll(points, Places.Planar)),
        "Scribbles" or "Parallel" or "FarParallel" => new LineString(Array.ConvertAll(points, Places.Planar)),
        _ => Places.Polygon(points),
    };
}
