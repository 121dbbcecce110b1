using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Fences;

/// <summary>Up to eight chains, laid out for vectors.</summary>
internal struct FenceNode
{
    public Octet<int> Parts;

    // A bit for each chain: whether it wraps, and whether it is a node in its turn.
    private readonly uint _wraps, _nodes;
    private Octet _first, _last, _south, _north, _middle, _halfWidth;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FenceNode(ReadOnlySpan<Chain> chains)
    {
        for (int i = 0; i < Octet.Length; i++)
        {
            Chain chain = i < chains.Length ? chains[i] : Chain.None;
            (_first[i], _last[i], _south[i], _north[i]) = (chain.First, chain.Last, chain.South, chain.North);
            (_middle[i], _halfWidth[i], Parts[i]) = (chain.Middle, chain.HalfWidth, chain.Part);
            _wraps |= chain.Wraps ? 1u << i : 0;
            _nodes |= chain.Part >= 0 ? 1u << i : 0;
        }
    }

    /// <summary>Marks the chains that surely cross oddly to the north of a point, and those that need a closer look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Classify<V>(V latitude, V longitude, out uint crossing, out uint open)
        where V : unmanaged, ILanes<V>
    {
        uint spanning = _wraps, above = 0, missed = 0;
        for (int i = 0; i < Octet.Length; i += V.Count)
        {
            V beside = Chain.IsBeside(longitude, Octet.At<V>(_middle, i), Octet.At<V>(_halfWidth, i));
            spanning ^= V.Bits((longitude < Octet.At<V>(_first, i)) ^ (longitude < Octet.At<V>(_last, i))) << i;
            above |= V.Bits(latitude < Octet.At<V>(_south, i)) << i;
            missed |= V.Bits((latitude > Octet.At<V>(_north, i)) | beside) << i;
        }

        // Longitude changes one way along an edge, so a single edge matters only to the meridians between its ends.
        crossing = spanning & above;
        open = (spanning | _nodes) & ~(above | missed);
    }
}
