using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>Ten million distances, from batches that fit the processor's cache up to one that does not.</summary>
public class ScaleBenchmarks
{
    private const int Total = 10_000_000;

    private Workload _lines = new(count: 0);

    [Params(10_000, 1_000_000, Total)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Draw() => _lines = new Workload(count: Count);

    [Benchmark(Baseline = true, OperationsPerInvoke = Total)]
    public void OneThread() => Repeat(..);

    [Benchmark(OperationsPerInvoke = Total)]
    public void TwoThreads() => Parallel.Invoke(() => Repeat(..(Count / 2)), () => Repeat((Count / 2)..));

    private void Repeat(Range slice)
    {
        for (int done = 0; done < Total; done += Count)
        {
            _lines.DistanceBatch(slice);
        }
    }
}
