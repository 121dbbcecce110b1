using BenchmarkDotNet.Attributes;
using static GeoGen.Benchmarks.GridWorkload;

namespace GeoGen.Benchmarks;

/// <summary>ProjNet's times for the two commonest projections, to set beside those of <see cref="GridBenchmarks"/>.</summary>
public class ProjNetGridBenchmarks
{
    private ProjNetWorkload _projNet = null!;

    [Params(GridCase.TransverseMercator, GridCase.LambertConic)]
    public GridCase Grid { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        using GridWorkload work = Of(Grid);
        _projNet = new(Grid, work);
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Forward() => _projNet.Forward();

    [Benchmark(OperationsPerInvoke = Count)]
    public void Back() => _projNet.Back();
}
