namespace GeoGen.Fences;

/// <summary>Gathers the rings of a fence.</summary>
internal sealed class FenceBuilder(IEllipsoid ellipsoid)
{
    private readonly List<FenceEdge> _edges = [];
    private readonly ChainTree _tree = new();
    private bool _holdsTop;
    private int _rings;

    public void Add(ReadOnlySpan<GeoPoint> ring)
    {
        _edges.EnsureCapacity(_edges.Count + ring.Length);
        _tree.BeginRing(ring.Length);
        _holdsTop ^= new RingTracer(ellipsoid, _edges, _tree).Trace(ring);
        _tree.EndRing();
        _rings++;
    }

    public GeoFence Build()
    {
        Chain whole = _tree.End();

        // The fence takes the lists over. Those of one long ring are nearly full, and so are not copied.
        _edges.TrimExcess();
        _tree.Nodes.TrimExcess();
        return new GeoFence(ellipsoid, _tree.Nodes, _edges, whole, _holdsTop, _rings);
    }
}
