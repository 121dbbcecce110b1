using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Shapes;

// Areas in this folder are in degrees: one is the area of a degree of longitude from the equator to a pole, so the surface has 720.
//
//   turn     the longitude that an edge gains
//   S        the area between the edge and the equator, positive for an eastward edge in the north
//   level    1 for an edge well north of the equator, −1 for one well south of it, and 0 between
//   excess   S − level·turn: the area between the edge and the equator or the pole, whichever is near
//
// The area between an edge and the north pole is turn − S. Over a ring those add up to the area on its left, less whole surfaces.
// S alone is 10¹² m² for a degree of turn next to a pole, and would leave a small ring there no digits. So the sum is taken as
// (1 − level)·turn − excess, where the first part is exact, and the second is no larger than the edge's length warrants.

/// <summary>One vector of a ring's edges, on the way to their areas.</summary>
internal struct EdgeArea<V>
    where V : unmanaged, ILanes<V>
{
    /// <summary>The turn, and what rounding took from it.</summary>
    public V Turn, TurnLost;

    /// <summary>The latitude that the edge gains, and its mean latitude.</summary>
    public V Rise, Middle;

    /// <summary>The size of the mean latitude's sine, and its cosine squared.</summary>
    public V Sin, CosSquared;

    public V Excess;

    /// <summary>Masks: the edges beyond the short series, and those of them that are left to <see cref="AntipodalEdges"/>.</summary>
    public V IsLong, IsAntipodal;

    /// <summary>A mask of the edges whose level is not 0. At 30° they are as far, in area, from the pole as from the equator.</summary>
    public readonly V IsPolar
    {
        [MethodImpl(AggressiveInlining)]
        get => V.Abs(Middle) > 30;
    }

    public readonly V Level
    {
        [MethodImpl(AggressiveInlining)]
        get => LaneMath.NegatedBy(IsPolar & 1, Middle);
    }
}
