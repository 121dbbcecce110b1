using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>
/// Moves some of a block's items into rows of their own and back, so that a costly method fills its vectors with the items that
/// need it. The items are chosen by a bit each, of which a block has at most 64.
/// </summary>
internal static unsafe class Subset
{
    /// <summary>The bits of a row's mask, at that row's place in the block.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Of<V>(V mask, int row)
        where V : unmanaged, ILanes<V> => (ulong)V.Bits(mask) << (row * V.Count);

    [MethodImpl(AggressiveInlining)]
    public static ulong All<V>(int rows)
        where V : unmanaged, ILanes<V> => ulong.MaxValue >> (64 - rows * V.Count);

    /// <summary>Copies the first cells of at least one item. The last item also fills the rest of its vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<Row<V>> Gather<V>(Span<Row<V>> block, ulong items, int cells, Row<V>* aside)
        where V : unmanaged, ILanes<V>
    {
        uint count = 0;
        do
        {
            uint item = (uint)BitOperations.TrailingZeroCount(items);
            do
            {
                Copy<V>(ref FirstCell(ref block[0], item), ref FirstCell(ref *aside, count++), cells);
            }
            while ((items & (items - 1)) == 0 && count % (uint)V.Count != 0);
        }
        while ((items &= items - 1) != 0);

        return new(aside, (int)(count / (uint)V.Count));
    }

    /// <summary>Copies the first cells of the gathered items back to their places.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Scatter<V>(Row<V>* aside, ulong items, int cells, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        for (uint count = 0; items != 0; items &= items - 1)
        {
            Copy<V>(ref FirstCell(ref *aside, count++), ref FirstCell(ref block[0], (uint)BitOperations.TrailingZeroCount(items)), cells);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ref double FirstCell<V>(ref Row<V> rows, nuint item)
        where V : unmanaged, ILanes<V> => ref LaneMath.Lane(ref Unsafe.Add(ref rows, item / (uint)V.Count).A, (int)(item % (uint)V.Count));

    [MethodImpl(AggressiveInlining)]
    private static void Copy<V>(ref double source, ref double target, int cells)
        where V : unmanaged, ILanes<V>
    {
        for (nint cell = 0; cell < cells; cell++)
        {
            Unsafe.Add(ref target, cell * V.Count) = Unsafe.Add(ref source, cell * V.Count);
        }
    }
}
