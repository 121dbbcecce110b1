using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

/// <summary>The time for a vertex, in one large ring and in many small ones, beside PROJ's geod_polygonarea.</summary>
public class AreaBenchmarks
{
    private const int Count = Workload.UsualCount;

    private GeoPoint[][] _rings = [];
    private (double[] Latitudes, double[] Longitudes)[] _columns = [];

    [Params(4, Count)]
    public int Vertices { get; set; }

    [Params(1, 2000)]
    public int EdgeInKilometres { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        double edge = 1000.0 * EdgeInKilometres;
        _rings = Vertices == 4 ? Tracks.Squares(Count / 4, edge) : [Tracks.Wandering(Count, edge)];
        _columns = [.. _rings.Select(ring => (ring.Select(p => p.Latitude).ToArray(), ring.Select(p => p.Longitude).ToArray()))];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public double ProjArea()
    {
        double sum = 0;
        foreach ((double[] latitudes, double[] longitudes) in _columns)
        {
            sum += Proj.SignedArea(latitudes, longitudes);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double SignedArea()
    {
        double sum = 0;
        foreach (GeoPoint[] ring in _rings)
        {
            sum += Ellipsoids.Wgs84.SignedArea(ring);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Perimeter()
    {
        double sum = 0;
        foreach (GeoPoint[] ring in _rings)
        {
            sum += Ellipsoids.Wgs84.Perimeter(ring);
        }

        return sum;
    }
}
