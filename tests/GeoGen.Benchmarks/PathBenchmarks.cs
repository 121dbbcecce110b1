using BenchmarkDotNet.Attributes;

namespace GeoGen.Benchmarks;

public enum PathCase
{
    BesideTrack,
    FarFromTrack,
    LongEdges,
    AmidScribble,
    FarFromScribble,
    CentreOfCircle,
}

/// <summary>The nearest point of a long path, beside the time to find its length.</summary>
public class PathBenchmarks
{
    private const int Count = 10_000;

    private static readonly GeoPoint Home = new(45, 10), Away = new(-10, 60);

    private GeoPoint[] _path = [];
    private GeoPoint _point;

    [ParamsAllValues]
    public PathCase Case { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        GeoPoint[] track = Tracks.Wandering(Count, 1000), scribble = Places.Around(Home, 0.1, Count, seed: 1), circle = new GeoPoint[Count];
        Ellipsoids.Wgs84.Circle(Home, 50_000, circle);
        (_path, _point) = Case switch
        {
            PathCase.BesideTrack => (track, Ellipsoids.Wgs84.Direct(track[6000], 10, 300).Point),
            PathCase.FarFromTrack => (track, Away),
            PathCase.LongEdges => (Tracks.Wandering(Count, 2e6), Away),
            PathCase.AmidScribble => (scribble, Home),
            PathCase.FarFromScribble => (scribble, Away),
            _ => (circle, Home),
        };
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public double PathLength() => Ellipsoids.Wgs84.PathLength(_path);

    [Benchmark(OperationsPerInvoke = Count)]
    public PathPoint NearestOnPath() => Ellipsoids.Wgs84.NearestOnPath(_path, _point);
}
