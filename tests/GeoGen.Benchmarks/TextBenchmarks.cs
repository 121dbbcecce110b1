using System.Globalization;
using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>Reading one position. The baseline is the least that it can cost: two calls of <c>double.Parse</c>.</summary>
public class TextBenchmarks
{
    private readonly string _decimals = "40.748441, -73.985664";
    private readonly string _degreesMinutesSeconds = "40° 44′ 54.388″ N, 73° 59′ 08.390″ W";
    private readonly string _iso6709 = "+404454-0735908";

    [Benchmark(Baseline = true)]
    public double TwoNumbers()
    {
        int comma = _decimals.IndexOf(',');
        return double.Parse(_decimals.AsSpan(0, comma), CultureInfo.InvariantCulture)
            + double.Parse(_decimals.AsSpan(comma + 1), CultureInfo.InvariantCulture);
    }

    [Benchmark]
    public bool Decimals() => GeoPoint.TryParse(_decimals, out _);

    [Benchmark]
    public bool DegreesMinutesSeconds() => GeoPoint.TryParse(_degreesMinutesSeconds, out _);

    [Benchmark]
    public bool Iso6709() => GeoPoint.TryParse(_iso6709, out _);
}
