using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Sends some lanes of a block through a slower kernel. They are packed together, so each costs only its own share.</summary>
[SkipLocalsInit]
internal static unsafe class Detour
{
    /// <summary>In the lanes marked in E, of which there is at least one, replaces A and B with the kernel's results.</summary>
    [MethodImpl(NoInlining)]
    public static void Run<TKernel, V>(TKernel kernel, Span<Row<V>> block)
        where TKernel : struct, IKernel
        where V : unmanaged, ILanes<V>
    {
        const int Cells = 2;
        ulong marked = 0;
        for (int row = 0; row < block.Length; row++)
        {
            marked |= Subset.Of(block[row].E, row);
        }

        Row<V>* room = stackalloc Row<V>[Block.MostRows + 1];
        Row<V>* aside = Block.Aligned(room);
        kernel.Solve(Subset.Gather(block, marked, Cells, aside));
        Subset.Scatter(aside, marked, Cells, block);
    }
}
