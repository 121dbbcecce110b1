using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>A matrix of distances beside a batch of the same pairs, for points anywhere on the globe.</summary>
public class MatrixBenchmarks
{
    private const int Side = 1000, Cells = Side * Side;

    private readonly Workload _points = new(count: Side);
    private readonly GeoPoint[] _from, _to;
    private readonly double[] _distances = new double[Cells];

    public MatrixBenchmarks()
    {
        _from = [.. Enumerable.Range(0, Cells).Select(cell => _points.Starts[cell / Side])];
        _to = [.. Enumerable.Range(0, Cells).Select(cell => _points.Ends[cell % Side])];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Cells)]
    public void Pairs() => Ellipsoids.Wgs84.Distance(_from, _to, _distances);

    [Benchmark(OperationsPerInvoke = Cells)]
    public void Matrix() => Ellipsoids.Wgs84.DistanceMatrix(_points.Starts, _points.Ends, _distances);
}
