using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    public static int BlockLength => VectorsPerBlock * V.Count;

    [MethodImpl(AggressiveInlining)]
    public static int VectorsFor(int count) => (int)((uint)(count + V.Count - 1) / (uint)V.Count);

    /// <summary>One bit for each lane of a block's vector that holds one of the block's <paramref name="count"/> items.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint UsedLanes(int vector, int count) => (1u << Math.Min(count - vector * V.Count, V.Count)) - 1;

    [MethodImpl(AggressiveInlining)]
    public static ReadOnlySpan<T> Part<T>(ReadOnlySpan<T> items, int start, int length) => items.Length == 1 ? items : items.Slice(start, length);

    /// <summary>Scratch space on a cache line's edge, from room for one item more than a block.</summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe Span<T> Aligned<T>(T* room, int count)
        where T : unmanaged => new((void*)(((nuint)room + 63) & ~(nuint)63), count);

    [MethodImpl(AggressiveInlining)]
    public static void LoadPoints(ReadOnlySpan<GeoPoint> points, int start, out V latitudes, out V longitudes)
    {
        if (points.Length == 1)
        {
            latitudes = points[0].Latitude;
            longitudes = Degrees.Modest(points[0].Longitude);
            return;
        }

        ReadOnlySpan<double> cells = MemoryMarshal.Cast<GeoPoint, double>(points);
        V.Unzip(Load(cells, 2 * start), Load(cells, 2 * start + V.Count), out latitudes, out longitudes);
        longitudes = Degrees.Modest(longitudes);
    }

    /// <summary>Lanes past the end get zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Load(ReadOnlySpan<double> values, int start) => start + V.Count <= values.Length
        ? Unsafe.As<double, V>(ref Unsafe.Add(ref MemoryMarshal.GetReference(values), start))
        : values.Length == 1 ? values[0] : LoadPart(values, start);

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
    private static V LoadPart(ReadOnlySpan<double> values, int start)
    {
        V lanes = default;
        for (int i = start; i < values.Length; i++)
        {
            LaneMath.Lane(ref lanes, i - start) = values[i];
        }

        return lanes;
    }
}
