using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>The hard mixes: short and long lines shuffled, and lines that end next to the antipode.</summary>
public class SpreadBenchmarks
{
    private const int Count = Workload.UsualCount;

    private Workload _lines = new(count: 0);

    [Params(Spread.Shuffled, Spread.Antipodal)]
    public Spread Spread { get; set; }

    [GlobalSetup]
    public void Draw() => _lines = new Workload(Spread);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void ProjDistance() => _lines.ProjDistance();

    [Benchmark(OperationsPerInvoke = Count)]
    public void Distance() => _lines.Distance();

    [Benchmark(OperationsPerInvoke = Count)]
    public void DistanceBatch() => _lines.DistanceBatch();
}
