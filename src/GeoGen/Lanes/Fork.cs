using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>A calculation with a quick method for some inputs, and a general one for all.</summary>
internal interface IFork
{
    /// <summary>How many of a row's first cells the methods read.</summary>
    static abstract int Inputs { get; }

    /// <summary>How many of a row's first cells hold their results.</summary>
    static abstract int Results { get; }

    /// <summary>In a lane that it does not suit, it may leave anything.</summary>
    void SolveQuick<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>;

    void SolveGeneral<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>;
}

/// <summary>Gives each item of a block the result of its own method, whatever its neighbours need.</summary>
[SkipLocalsInit]
internal static unsafe class Fork
{
    /// <summary>
    /// <paramref name="quick"/> has the bit of each item that the quick method suits, as <see cref="Subset"/> counts them.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Solve<TFork, V>(ref TFork fork, Span<Row<V>> block, ulong quick)
        where TFork : struct, IFork
        where V : unmanaged, ILanes<V>
    {
        if (quick == 0)
        {
            fork.SolveGeneral(block);
        }
        else if (quick == Subset.All<V>(block.Length))
        {
            fork.SolveQuick(block);
        }
        else
        {
            SolveMixed(ref fork, block, quick);
        }
    }

    /// <summary>One method runs on the whole block, and the other on its own items, which costs their moves.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void SolveMixed<TFork, V>(ref TFork fork, Span<Row<V>> block, ulong quick)
        where TFork : struct, IFork
        where V : unmanaged, ILanes<V>
    {
        // Measured, the two ways cost the same where about a third of the items are quick.
        bool isQuickAside = 3 * BitOperations.PopCount(quick) < block.Length * V.Count;
        ulong moved = isQuickAside ? quick : quick ^ Subset.All<V>(block.Length);
        Row<V>* room = stackalloc Row<V>[Block.MostRows + 1];
        Row<V>* rows = Block.Aligned(room);
        Span<Row<V>> aside = Subset.Gather(block, moved, TFork.Inputs, rows);
        fork.SolveQuick(isQuickAside ? aside : block);
        fork.SolveGeneral(isQuickAside ? block : aside);
        Subset.Scatter(rows, moved, TFork.Results, block);
    }
}
