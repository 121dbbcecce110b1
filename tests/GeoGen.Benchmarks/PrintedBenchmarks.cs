using BenchmarkDotNet.Attributes;
using GeoGen.Printed;

namespace GeoGen.Benchmarks;

/// <summary>The books' reads and forms, beside the exact solver on the same line.</summary>
public class PrintedBenchmarks
{
    private readonly GeoPoint _from = new(39.81, -111.77), _to = new(38.99, -114.31);

    [Benchmark(Baseline = true)]
    public double ExactInverse() => Ellipsoids.Hayford.Inverse(_from, _to).Distance;

    [Benchmark]
    public double TableRead() => Ellipsoids.Hayford.Sp200().LogB(_from.Latitude).Value;

    [Benchmark]
    public double Form26() => Ellipsoids.Hayford.Sp200().Direct(_from, 248.16, 237766).Result.Azimuth;

    [Benchmark]
    public double Form662() => Ellipsoids.Hayford.Sp200().Inverse(_from, _to).Result.Distance;

    [Benchmark]
    public double Piechocki() => Ellipsoids.Hayford.Piechocki().Inverse(_from, _to).Distance;
}
