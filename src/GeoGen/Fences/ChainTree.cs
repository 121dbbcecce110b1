using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Fences;

/// <summary>Builds a fence's nodes: each ring's edges are joined eight at a time in order, and then the rings likewise.</summary>
internal sealed class ChainTree
{
    private readonly List<Chain> _edges = new(Octet.Length), _groups = [], _rings = [];

    /// <summary>The root comes last.</summary>
    public List<FenceNode> Nodes { get; } = [];

    public void BeginRing(int corners)
    {
        _groups.Clear();
        _groups.EnsureCapacity(corners / Octet.Length + 1);
        Nodes.EnsureCapacity(Nodes.Count + corners / (Octet.Length - 1) + Octet.Length);
    }

    public void Add(in Chain edge)
    {
        _edges.Add(edge);
        if (_edges.Count == Octet.Length)
        {
            EndGroup();
        }
    }

    public void EndRing()
    {
        EndGroup();
        if (_groups.Count > 0)
        {
            // A ring ends where it starts, so it may as well do both where all the others do.
            _rings.Add(JoinAll(CollectionsMarshal.AsSpan(_groups)) with { First = 0, Last = 0 });
        }
    }

    /// <summary>Returns the chain of all the rings.</summary>
    public Chain End()
    {
        Span<Chain> rings = CollectionsMarshal.AsSpan(_rings);
        if (rings.Length > Octet.Length)
        {
            CollectionsMarshal.AsSpan(_rings.ConvertAll(PlaceOnZCurve)).Sort(rings);
        }

        return rings.IsEmpty ? Chain.None : JoinAll(rings);
    }

    /// <summary>Morton's order, which brings neighbours together by interleaving the bits of their two coordinates.</summary>
    private static long PlaceOnZCurve(Chain ring)
    {
        const int Bits = 26;
        const double Scale = (1 << Bits) / 360.0;
        long x = (long)((Degrees.Canonical(ring.Middle) + 180) * Scale), y = (long)(((ring.South + ring.North) / 2 + 180) * Scale);
        long place = 0;
        for (int bit = 0; bit < Bits; bit++)
        {
            place |= ((x & (1L << bit)) << bit) | ((y & (1L << bit)) << (bit + 1));
        }

        return place;
    }

    private void EndGroup()
    {
        if (_edges.Count > 0)
        {
            _groups.Add(Join(CollectionsMarshal.AsSpan(_edges)));
            _edges.Clear();
        }
    }

    /// <summary>Joins level upon level, and overwrites <paramref name="chains"/> as it goes.</summary>
    private Chain JoinAll(Span<Chain> chains)
    {
        while (chains.Length > 1)
        {
            int count = 0;
            for (int start = 0; start < chains.Length; start += Octet.Length)
            {
                chains[count++] = Join(chains[start..Math.Min(start + Octet.Length, chains.Length)]);
            }

            chains = chains[..count];
        }

        return chains[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Chain Join(ReadOnlySpan<Chain> group)
    {
        Chain joined = group[0] with { Part = Nodes.Count };
        foreach (ref readonly Chain next in group[1..])
        {
            joined = joined.Then(next);
        }

        Nodes.Add(new FenceNode(group));
        return joined;
    }
}
