using System.Runtime.InteropServices;
using GeoGen.Search;

namespace GeoGen.Fences;

/// <summary>Builds a fence's tree: each ring's edges are joined eight at a time in their own order, and then the rings likewise.</summary>
internal sealed class FenceBuilder
{
    private readonly IEllipsoid _ellipsoid;
    private readonly RingTracer _tracer;
    private readonly List<FenceEdge> _edges = [];
    private readonly List<FenceNode> _nodes = [];
    private readonly List<Chain> _chains = [], _rings = [];
    private bool _holdsTop;

    public FenceBuilder(IEllipsoid ellipsoid) => (_ellipsoid, _tracer) = (ellipsoid, new RingTracer(ellipsoid, _edges, _chains));

    public void Add(ReadOnlySpan<GeoPoint> ring)
    {
        _chains.Clear();
        _chains.EnsureCapacity(ring.Length);
        _edges.EnsureCapacity(_edges.Count + ring.Length);
        _holdsTop ^= _tracer.Trace(ring);
        if (_chains.Count > 0)
        {
            // A ring ends where it starts, so it may as well do both where all the others do.
            _rings.Add(Join(CollectionsMarshal.AsSpan(_chains)) with { First = 0, Last = 0 });
        }
    }

    public GeoFence Build()
    {
        Span<Chain> rings = CollectionsMarshal.AsSpan(_rings);
        if (rings.Length > Octet.Length)
        {
            CollectionsMarshal.AsSpan(_rings.ConvertAll(PlaceOnZCurve)).Sort(rings);
        }

        Chain whole = rings.IsEmpty ? Chain.None : Join(rings);
        return new GeoFence(_ellipsoid, [.. _nodes], [.. _edges], whole, _holdsTop);
    }

    /// <summary>Morton's order, which brings neighbours together by interleaving the bits of their two coordinates.</summary>
    private static long PlaceOnZCurve(Chain ring)
    {
        const int Bits = 26;
        const double Scale = (1 << Bits) / 360.0;
        long x = (long)((Chain.Canonical(ring.Middle) + 180) * Scale), y = (long)(((ring.South + ring.North) / 2 + 180) * Scale), place = 0;
        for (int bit = 0; bit < Bits; bit++)
        {
            place |= ((x & (1L << bit)) << bit) | ((y & (1L << bit)) << (bit + 1));
        }

        return place;
    }

    /// <summary>Returns the chain of them all, whose node is the last one made. It overwrites <paramref name="chains"/>.</summary>
    private Chain Join(Span<Chain> chains)
    {
        _nodes.EnsureCapacity(_nodes.Count + chains.Length / (Octet.Length - 1) + Octet.Length);
        while (chains.Length > 1)
        {
            int count = 0;
            for (int start = 0; start < chains.Length; start += Octet.Length)
            {
                ReadOnlySpan<Chain> group = chains[start..Math.Min(start + Octet.Length, chains.Length)];
                Chain joined = group[0] with { Part = _nodes.Count };
                foreach (ref readonly Chain next in group[1..])
                {
                    joined = joined.Then(next);
                }

                _nodes.Add(new FenceNode(group));
                chains[count++] = joined;
            }

            chains = chains[..count];
        }

        return chains[0];
    }
}
