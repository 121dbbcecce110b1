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

    /// <summary>Scratch space on a cache line's edge, from room that is at least a cache line longer.</summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe T* Aligned<T>(T* room)
        where T : unmanaged => (T*)(((nuint)room + CacheLine - 1) / CacheLine * CacheLine);
}
