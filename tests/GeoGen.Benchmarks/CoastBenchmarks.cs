using BenchmarkDotNet.Attributes;
using NetTopologySuite.Geometries;

namespace GeoGen.Benchmarks;

/// <summary>A polygon of 10,000 vertices, beside NetTopologySuite's own methods, which work in degrees.</summary>
public class CoastBenchmarks
{
    private const double Metres = 10_000, Degrees = 0.1;

    private readonly Polygon _coast = Places.Polygon(Places.Coast(new(45, 10), 10_000));
    private readonly Point _point = new(20, 47);

    [Benchmark]
    public double Length() => Ellipsoids.Wgs84.Length(_coast);

    [Benchmark]
    public double PlanarLength() => _coast.Length;

    [Benchmark]
    public double Area() => Ellipsoids.Wgs84.Area(_coast);

    [Benchmark]
    public double PlanarArea() => _coast.Area;

    [Benchmark]
    public double DistanceToPoint() => Ellipsoids.Wgs84.Distance(_coast, _point);

    [Benchmark]
    public double PlanarDistanceToPoint() => _coast.Distance(_point);

    [Benchmark]
    public Geometry Buffer() => Ellipsoids.Wgs84.Buffer(_coast, Metres);

    [Benchmark]
    public Geometry PlanarBuffer() => _coast.Buffer(Degrees);
}
