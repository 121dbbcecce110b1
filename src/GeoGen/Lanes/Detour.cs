using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lanes;

/// <summary>Sends some lanes of a block through a slower kernel. They are packed together, so each costs only its own share.</summary>
[SkipLocalsInit]
internal static unsafe class Detour
{
    /// <summary>In the lanes marked in E, replaces A and B with what the kernel makes of them. It changes no other cell.</summary>
    [MethodImpl(NoInlining)]
    public static void Run<TKernel, V>(TKernel kernel, Span<Row<V>> block)
        where TKernel : struct, IKernel
        where V : unmanaged, ILanes<V>
    {
        Row<V>* room = stackalloc Row<V>[Block.MostRows + 1];
        Row<V>* packed = Block.Aligned(room);
        uint count = 0;
        foreach (ref Row<V> row in block)
        {
            for (uint marks = V.Bits(row.E); marks != 0; marks &= marks - 1, count++)
            {
                (int lane, int place) = (BitOperations.TrailingZeroCount(marks), (int)(count % (uint)V.Count));
                ref Row<V> target = ref packed[count / (uint)V.Count];
                if (place == 0)
                {
                    // The first item fills its whole row, so that the last row holds no leftovers.
                    target.Set(Lane(ref row.A, lane), Lane(ref row.B, lane));
                }
                else
                {
                    (Lane(ref target.A, place), Lane(ref target.B, place)) = (Lane(ref row.A, lane), Lane(ref row.B, lane));
                }
            }
        }

        kernel.Solve(new Span<Row<V>>(packed, Block.RowsFor<V>((int)count)));
        count = 0;
        foreach (ref Row<V> row in block)
        {
            for (uint marks = V.Bits(row.E); marks != 0; marks &= marks - 1, count++)
            {
                (int lane, int place) = (BitOperations.TrailingZeroCount(marks), (int)(count % (uint)V.Count));
                ref Row<V> source = ref packed[count / (uint)V.Count];
                (Lane(ref row.A, lane), Lane(ref row.B, lane)) = (Lane(ref source.A, place), Lane(ref source.B, place));
            }
        }
    }
}
