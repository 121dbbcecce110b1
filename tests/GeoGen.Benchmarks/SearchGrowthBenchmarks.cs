using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>How building grows. If it goes as n log n, ten times the points take twelve times as long.</summary>
public class SearchGrowthBenchmarks
{
    private GeoPoint[] _globe = [], _same = [], _coast = [], _comb = [];

    [Params(100_000, 1_000_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        (_globe, _same) = (Places.Anywhere(Count, seed: 1), [.. Enumerable.Repeat(new GeoPoint(45, 10), Count)]);
        (_coast, _comb) = (Places.Coast(new(45, 10), Count), Places.Comb(Count));
    }

    [Benchmark]
    public GeoIndex IndexOfGlobe() => Ellipsoids.Wgs84.CreateIndex(_globe);

    [Benchmark]
    public GeoIndex IndexOfOnePoint() => Ellipsoids.Wgs84.CreateIndex(_same);

    [Benchmark]
    public GeoFence FenceOfCoast() => Ellipsoids.Wgs84.CreateFence(_coast);

    [Benchmark]
    public GeoFence FenceOfComb() => Ellipsoids.Wgs84.CreateFence(_comb);
}
