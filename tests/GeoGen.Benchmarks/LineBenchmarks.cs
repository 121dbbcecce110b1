using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace GeoGen.Benchmarks;

/// <summary>Each problem beside PROJ, on one thread, for globally random pairs.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class LineBenchmarks
{
    private const int Count = Workload.UsualCount;

    private readonly Workload _lines;

    public LineBenchmarks()
        : this(Spread.Global)
    {
    }

    protected LineBenchmarks(Spread spread) => _lines = new(spread);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Distance")]
    public void ProjDistance() => _lines.ProjDistance();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Distance")]
    public void Haversine() => _lines.Haversine();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Distance")]
    public void Distance() => _lines.Distance();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Distance")]
    public void DistanceBatch() => _lines.DistanceBatch();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Distance")]
    public void DistanceFromOne() => _lines.DistanceFromOne();

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Inverse")]
    public void ProjInverse() => _lines.ProjInverse();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Inverse")]
    public void Inverse() => _lines.Inverse();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Inverse")]
    public void InverseBatch() => _lines.InverseBatch();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Inverse")]
    public void RhumbInverse() => _lines.RhumbInverse();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Inverse")]
    public void RhumbInverseBatch() => _lines.RhumbInverseBatch();

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Direct")]
    public void ProjDirect() => _lines.ProjDirect();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Direct")]
    public void Direct() => _lines.Direct();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Direct")]
    public void DirectBatch() => _lines.DirectBatch();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Direct")]
    public void RhumbDirectBatch() => _lines.RhumbDirectBatch();
}

/// <summary>The same for pairs within 100 km.</summary>
public class ShortLineBenchmarks() : LineBenchmarks(Spread.Nearby);
