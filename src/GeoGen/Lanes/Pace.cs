using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>A chain of up to six steps on one vector of items. Its fields hold what the steps hand to each other.</summary>
/// <typeparam name="TConstants">What all the items share. It is copied for each step, so it is small.</typeparam>
/// <typeparam name="TState">The inputs, and later the results.</typeparam>
internal interface ISteps<TConstants, TState>
{
    static abstract int Count { get; }

    /// <summary><paramref name="step"/> and <paramref name="isSingle"/> are constants, so the JIT keeps only their branch.</summary>
    void Take(int step, bool isSingle, TConstants constants, ref TState state);
}

/// <summary>The two ways to run a chain of steps, which give the same bits.</summary>
[SkipLocalsInit]
internal static unsafe class Pace
{
    /// <summary>Whichever suits the caller. A single call's block is one row.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run<TSteps, TConstants, TState>(bool isSingle, TConstants constants, Span<TState> block)
        where TSteps : unmanaged, ISteps<TConstants, TState>
    {
        if (isSingle)
        {
            BackToBack<TSteps, TConstants, TState>(constants, ref block[0]);
        }
        else
        {
            StepByStep<TSteps, TConstants, TState>(constants, block);
        }
    }

    /// <summary>For a single call. What the steps hand on stays in registers.</summary>
    [MethodImpl(NoInlining)]
    public static void BackToBack<TSteps, TConstants, TState>(TConstants constants, ref TState state)
        where TSteps : unmanaged, ISteps<TConstants, TState> => InPlace<TSteps, TConstants, TState>(constants, ref state);

    /// <summary><see cref="BackToBack"/> as a part of its caller, for a chain that is all of a call.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void InPlace<TSteps, TConstants, TState>(TConstants constants, ref TState state)
        where TSteps : unmanaged, ISteps<TConstants, TState>
    {
        Unsafe.SkipInit(out TSteps steps);
        steps.Take(0, isSingle: true, constants, ref state);
        steps.Take(1, isSingle: true, constants, ref state);
        steps.Take(2, isSingle: true, constants, ref state);
        steps.Take(3, isSingle: true, constants, ref state);
        steps.Take(4, isSingle: true, constants, ref state);
        steps.Take(5, isSingle: true, constants, ref state);
    }

    /// <summary>For a block: one loop for each step. The shorter a chain of operations, the more vectors the processor overlaps.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void StepByStep<TSteps, TConstants, TState>(TConstants constants, Span<TState> block)
        where TSteps : unmanaged, ISteps<TConstants, TState>
    {
        TSteps* room = stackalloc TSteps[Block.MostRows + 1];
        TSteps* steps = Block.Aligned(room);
        Loop(0, constants, steps, block);
        Loop(1, constants, steps, block);
        Loop(2, constants, steps, block);
        Loop(3, constants, steps, block);
        Loop(4, constants, steps, block);
        Loop(5, constants, steps, block);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Loop<TSteps, TConstants, TState>(int step, TConstants constants, TSteps* steps, Span<TState> block)
        where TSteps : unmanaged, ISteps<TConstants, TState>
    {
        if (step < TSteps.Count)
        {
            TSteps* next = steps;
            foreach (ref TState state in block)
            {
                next++->Take(step, isSingle: false, constants, ref state);
            }
        }
    }
}
