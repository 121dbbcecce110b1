using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using static GeoGen.Benchmarks.GridWorkload;

namespace GeoGen.Benchmarks;

/// <summary>Each projection, both ways, beside PROJ's batch call.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams)]
public class GridBenchmarks
{
    private GridWorkload _work = null!;

    [ParamsAllValues]
    public GridCase Grid { get; set; }

    [GlobalSetup]
    public void Prepare() => _work = Of(Grid);

    [GlobalCleanup]
    public void Release() => _work.Dispose();

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Forward")]
    public void ProjForward() => _work.ProjForward();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Forward")]
    public void Forward() => _work.Forward();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Forward")]
    public void ForwardBatch() => _work.ForwardBatch();

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Back")]
    public void ProjBack() => _work.ProjBack();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Back")]
    public void Back() => _work.Back();

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Back")]
    public void BackBatch() => _work.BackBatch();
}
