using BenchmarkDotNet.Attributes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace GeoGen.Benchmarks;

/// <summary>Points in the box of a ring of 10,000 vertices, beside NetTopologySuite's index, which works in the plane.</summary>
public class FenceBenchmarks
{
    // With fewer points, the processor learns each one's way through the tree by heart.
    private const int Count = 131_072, Vertices = 10_000;

    private static readonly GeoPoint Center = new(45, 10);

    private readonly GeoPoint[] _points = Places.Around(Center, 5, Count, seed: 1);
    private readonly bool[] _results = new bool[Count];
    private Coordinate[] _coordinates = [];
    private IndexedPointInAreaLocator _locator = null!;
    private GeoFence _fence = null!;

    [Params("Circle", "Coast", "Star")]
    public string Ring { get; set; } = "";

    [GlobalSetup]
    public void Build()
    {
        GeoPoint[] ring = Ring switch
        {
            "Circle" => Places.Ring(Center, Vertices, _ => 5),
            "Coast" => Places.Coast(Center, Vertices),
            _ => Places.Star(Center, Vertices),
        };
        (_fence, _locator) = (Ellipsoids.Wgs84.CreateFence(ring), new IndexedPointInAreaLocator(Places.Polygon(ring)));
        _coordinates = Array.ConvertAll(_points, Places.Planar);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void NetTopologySuite()
    {
        for (int i = 0; i < Count; i++)
        {
            _results[i] = _locator.Locate(_coordinates[i]) != Location.Exterior;
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Contains()
    {
        for (int i = 0; i < Count; i++)
        {
            _results[i] = _fence.Contains(_points[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void ContainsBatch() => _fence.Contains(_points, _results);
}
