using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>The rows that a kernel gets at one time.</summary>
internal static class Block
{
    /// <summary>Enough vectors to hide a step's latency, and few enough to stay in the first cache and on a small stack.</summary>
    public const int MostRows = 8;

    public const int CacheLine = 64;

    /// <summary>The rows that so many items fill, the last perhaps in part.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int RowsFor<V>(int count)
        where V : unmanaged, ILanes<V> => (int)((uint)(count + V.Count - 1) / (uint)V.Count);

    /// <summary>
    /// Scratch space from room that is one item longer. It starts on a cache line's edge, or as nearly as that one item allows.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe T* Aligned<T>(T* room)
        where T : unmanaged
    {
        nuint edge = sizeof(T) >= CacheLine ? (nuint)CacheLine : sizeof(T) >= CacheLine / 2 ? (nuint)CacheLine / 2 : 1;
        return (T*)(((nuint)room + edge - 1) & ~(edge - 1));
    }
}
