using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>Up to eight of an index's points.</summary>
internal struct IndexLeaf
{
    private Octet _x, _y, _z;

    public Octet<int> Indexes;
    public Octet<GeoPoint> Points;

    public void Fill(ReadOnlySpan<Site> sites, ReadOnlySpan<GeoPoint> points)
    {
        for (int i = 0; i < sites.Length; i++)
        {
            ref readonly Site site = ref sites[i];
            (_x[i], _y[i], _z[i], Indexes[i], Points[i]) = (site.X, site.Y, site.Z, site.Index, points[site.Index]);
        }

        for (int i = sites.Length; i < Octet.Length; i++)
        {
            (_x[i], _y[i], _z[i]) = Bounds.Nowhere.Low;
            Points[i] = Points[0];
        }
    }

    /// <summary>The squared chord to each point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Measure<V>(in Position from, ref Ranking chords)
        where V : unmanaged, ILanes<V>
    {
        for (int i = 0; i < Octet.Length; i += V.Count)
        {
            chords.Set(i, Octet.At<V>(_x, i) - from.X, Octet.At<V>(_y, i) - from.Y, Octet.At<V>(_z, i) - from.Z);
        }
    }
}
