using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>Moves a caller's spans into vectors and back. A span of one item stands for that item in every lane.</summary>
[SkipLocalsInit]
internal static class Batch<V>
    where V : unmanaged, ILanes<V>
{
    /// <summary>Enough vectors to hide a stage's latency, and few enough to stay in the first cache and on a small stack.</summary>
    public const int VectorsPerBlock = 8;

    private const int CacheLine = 64;

    public static int BlockLength => VectorsPerBlock * V.Count;

    /// <summary>One bit for each lane.</summary>
    public static uint AllLanes => (1u << V.Count) - 1;

    [MethodImpl(AggressiveInlining)]
    public static int VectorsFor(int count) => (int)((uint)(count + V.Count - 1) / (uint)V.Count);

    /// <summary>
    /// A block's items as whole vectors, so that no step needs a special case: the caller's own where they fill them,
    /// else a copy in <paramref name="scratch"/> with zeros after it.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static ReadOnlySpan<V> Vectors<T>(ReadOnlySpan<T> items, int start, int length, Span<T> scratch)
        where T : unmanaged =>
        MemoryMarshal.Cast<T, V>(items.Length == 1 || length % V.Count != 0 ? Padded(items, start, length, scratch) : items.Slice(start, length));

    /// <summary>Asks for the block after the one at <paramref name="start"/>. The loads come in bursts, which the processor does not foresee.</summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe void PrefetchNext<T>(ReadOnlySpan<T> items, int start)
        where T : unmanaged
    {
        if (Sse.IsSupported && items.Length - start >= 2 * BlockLength)
        {
            // A prefetch never faults, so the items need no pin.
            byte* next = (byte*)Unsafe.AsPointer(ref Unsafe.AsRef(in items[start + BlockLength]));
            for (int offset = 0; offset < BlockLength * sizeof(T); offset += CacheLine)
            {
                Sse.Prefetch0(next + offset);
            }
        }
    }

    /// <summary>Scratch space on a cache line's edge, from room for one item more than a block.</summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe Span<T> Aligned<T>(T* room, int count)
        where T : unmanaged => new((void*)(((nuint)room + CacheLine - 1) / CacheLine * CacheLine), count);

    /// <summary>Writes one vector of results that are each three doubles, as far as there is room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreTriples(Span<double> cells, int vector, V firsts, V seconds, V thirds)
    {
        cells = cells[(3 * V.Count * vector)..];
        if (cells.Length >= 3 * V.Count)
        {
            V.StoreTriples(ref MemoryMarshal.GetReference(cells), firsts, seconds, thirds);
        }
        else
        {
            StorePart(cells, firsts, seconds, thirds);
        }
    }

    [MethodImpl(NoInlining)]
    private static void StorePart(Span<double> cells, V firsts, V seconds, V thirds)
    {
        Span<double> whole = stackalloc double[3 * V.Count];
        V.StoreTriples(ref whole[0], firsts, seconds, thirds);
        whole[..cells.Length].CopyTo(cells);
    }

    [MethodImpl(NoInlining)]
    private static ReadOnlySpan<T> Padded<T>(ReadOnlySpan<T> items, int start, int length, Span<T> scratch)
    {
        scratch = scratch[..(VectorsFor(length) * V.Count)];
        if (items.Length == 1)
        {
            scratch.Fill(items[0]);
        }
        else
        {
            items.Slice(start, length).CopyTo(scratch);
            scratch[length..].Clear();
        }

        return scratch;
    }
}
