using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>Whether short lines and nearly antipodal ones cost more than random ones.</summary>
public class SpreadBenchmarks
{
    private const int Count = Workload.UsualCount;

    private Workload _lines = new(count: 0);

    [ParamsAllValues]
    public Spread Spread { get; set; }

    [GlobalSetup]
    public void Draw() => _lines = new Workload(Spread);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void ProjDistance() => _lines.ProjDistance();

    [Benchmark(OperationsPerInvoke = Count)]
    public void Distance() => _lines.Distance();

    [Benchmark(OperationsPerInvoke = Count)]
    public void DistanceBatch() => _lines.DistanceBatch();

    [Benchmark(OperationsPerInvoke = Count)]
    public void InverseBatch() => _lines.InverseBatch();
}
