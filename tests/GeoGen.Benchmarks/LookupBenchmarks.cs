using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>The meridian arc at random latitudes, beside the usual series.</summary>
public class LookupBenchmarks
{
    private const int Count = Workload.UsualCount;

    // Helmert's series in the third flattening of WGS84.
    private const double N = 1 / (2 * 298.257223563 - 1), Scale = 6378137 / (1 + N);
    private const double Mean = Scale * (1 + N * N / 4 + N * N * N * N / 64);
    private const double Term2 = -Scale * 1.5 * (N - N * N * N / 8), Term4 = Scale * 15 / 16 * (N * N - N * N * N * N / 4);
    private const double Term6 = -Scale * 35 / 48 * N * N * N, Term8 = Scale * 315 / 512 * N * N * N * N;

    private readonly double[] _latitudes = new double[Count], _arcs = new double[Count];

    public LookupBenchmarks()
    {
        var random = new Random(1866);
        foreach (ref double latitude in _latitudes.AsSpan())
        {
            latitude = 180 * random.NextDouble() - 90;
        }
    }

    /// <summary>Four sine terms from one call of <see cref="Math.SinCos"/>, by Clenshaw's summation.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void SineSeries()
    {
        (double[] latitudes, double[] arcs) = (_latitudes, _arcs);
        for (int i = 0; i < latitudes.Length; i++)
        {
            double radians = latitudes[i] * (Math.PI / 180);
            (double sin, double cos) = Math.SinCos(2 * radians);
            double factor = 2 * cos, third = Term6 + factor * Term8, second = Term4 + factor * third - Term8;
            arcs[i] = Mean * radians + sin * (Term2 + factor * second - third);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void MeridianArc()
    {
        (double[] latitudes, double[] arcs) = (_latitudes, _arcs);
        for (int i = 0; i < latitudes.Length; i++)
        {
            arcs[i] = Ellipsoids.Wgs84.MeridianArc(latitudes[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void MeridianArcBatch() => Ellipsoids.Wgs84.MeridianArc(_latitudes, _arcs);
}
