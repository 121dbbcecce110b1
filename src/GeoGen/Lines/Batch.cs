using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>Moves a caller's spans into vectors. A span of one item stands for that item in every lane.</summary>
[SkipLocalsInit]
internal static class Batch<V>
    where V : unmanaged, ILanes<V>
{
    /// <summary>Enough vectors to hide a stage's latency, and few enough to stay in the first cache and on a small stack.</summary>
    public const int VectorsPerBlock = 8;

    public static int BlockLength => VectorsPerBlock * V.Count;

    [MethodImpl(AggressiveInlining)]
    public static int VectorsFor(int count) => (int)((uint)(count + V.Count - 1) / (uint)V.Count);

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
