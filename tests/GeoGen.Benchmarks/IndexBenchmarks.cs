using BenchmarkDotNet.Attributes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace GeoGen.Benchmarks;

/// <summary>An index of a million points, beside one call of PROJ and NetTopologySuite's STRtree, which works in degrees.</summary>
public class IndexBenchmarks
{
    // So many queries that the leaves they visit do not stay in the processor's cache.
    private const int Points = 1_000_000, Queries = 200_000, PeerQueries = 4096;

    private readonly Workload _lines = new();
    private readonly GeoMatch[] _matches = new GeoMatch[Queries];
    private readonly InDegrees _inDegrees = new();
    private GeoPoint[] _points = [], _queries = [];
    private GeoIndex _index = null!;
    private STRtree<Coordinate> _tree = null!;

    [Params("Globe", "Town")]
    public string Spread { get; set; } = "";

    [GlobalSetup]
    public void Draw()
    {
        GeoPoint[] Some(int count, int seed) =>
            Spread == "Globe" ? Places.Anywhere(count, seed) : Places.Around(new(48.9, 2.3), 0.1, count, seed);
        (_points, _queries) = (Some(Points, seed: 1), Some(Queries, seed: 2));
        (_index, _tree) = (Create(), CreateStrTree());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Workload.UsualCount)]
    public void ProjDistance() => _lines.ProjDistance();

    [Benchmark(OperationsPerInvoke = Points)]
    public GeoIndex Create() => Ellipsoids.Wgs84.CreateIndex(_points);

    [Benchmark(OperationsPerInvoke = Queries)]
    public void Nearest()
    {
        for (int i = 0; i < Queries; i++)
        {
            _matches[i] = _index.Nearest(_queries[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Queries)]
    public void NearestBatch() => _index.Nearest(_queries, _matches);

    [Benchmark(OperationsPerInvoke = PeerQueries)]
    public void NearestFromAntipodes()
    {
        for (int i = 0; i < PeerQueries; i++)
        {
            _matches[i] = _index.Nearest(new(-_queries[i].Latitude, _queries[i].Longitude + 180));
        }
    }

    [Benchmark(OperationsPerInvoke = Queries)]
    public void TenNearest()
    {
        foreach (GeoPoint query in _queries)
        {
            _index.KNearest(query, _matches.AsSpan(0, 10));
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public STRtree<Coordinate> CreateStrTree()
    {
        var tree = new STRtree<Coordinate>();
        foreach (Coordinate point in _points.Select(Places.Planar))
        {
            tree.Insert(new Envelope(point), point);
        }

        tree.Build();
        return tree;
    }

    [Benchmark(OperationsPerInvoke = PeerQueries)]
    public void StrTreeNearest() => AskStrTree(query => _tree.NearestNeighbour(new Envelope(query), query, _inDegrees));

    [Benchmark(OperationsPerInvoke = PeerQueries)]
    public void StrTreeTenNearest() => AskStrTree(query => _tree.NearestNeighbour(new Envelope(query), query, _inDegrees, 10));

    private void AskStrTree(Action<Coordinate> ask)
    {
        foreach (GeoPoint query in _queries.AsSpan(0, PeerQueries))
        {
            ask(Places.Planar(query));
        }
    }

    private sealed class InDegrees : IItemDistance<Envelope, Coordinate>
    {
        public double Distance(IBoundable<Envelope, Coordinate> item1, IBoundable<Envelope, Coordinate> item2) =>
            item1.Item.Distance(item2.Item);
    }
}
