using BenchmarkDotNet.Attributes;
using GeoGen.Printed;

namespace GeoGen.Benchmarks;

/// <summary>Routes of 100 legs. The baseline is the least they can cost: a point on the geodesic and a rhumb line a leg.</summary>
public class RouteBenchmarks
{
    private const int LegCount = 100;

    private readonly GeoPoint _from = new(35, 140);
    private readonly GeoPoint _to = new(34, -120);
    private readonly GeoPoint[] _points = new GeoPoint[2 * LegCount];
    private readonly RouteLeg[] _legs = new RouteLeg[LegCount];
    private readonly Loxodrome[] _loxodromes = new Loxodrome[2 * LegCount];

    [Benchmark(Baseline = true)]
    public double EvenlySpacedLegs()
    {
        Course geodesic = Ellipsoids.Wgs84.Inverse(_from, _to);
        GeoPoint start = _from;
        double distance = 0;
        for (int i = 1; i <= LegCount; i++)
        {
            GeoPoint end = Ellipsoids.Wgs84.Direct(_from, geodesic.StartAzimuth, geodesic.Distance * i / LegCount).Point;
            distance += Ellipsoids.Wgs84.RhumbInverse(start, end).Distance;
            start = end;
        }

        return distance;
    }

    [Benchmark]
    public RouteSummary AcrossThePacific() => Ellipsoids.Wgs84.Route(_from, _to, 1, _legs);

    [Benchmark]
    public RouteSummary CloseByThePole() => Ellipsoids.Wgs84.Route(new(60, 0), new(50, 179.9), 1.8, _legs);

    [Benchmark]
    public double LaPortesSphere() => LaPorte.Legs(_points.AsSpan(0, LaPorte.GreatCircle(_from, _to).Marks(1, _points)), _loxodromes);
}
