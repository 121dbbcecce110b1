using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>
/// Runs a kernel over spans, in the widest vectors, block by block. An item is a struct of one to three doubles.
/// Each input holds an item for every result, or one item for all. Results may replace an input. The caller checks the spans.
/// </summary>
[SkipLocalsInit]
internal static unsafe class Batch
{
    public static void Run<TKernel, T1, TResult>(TKernel kernel, ReadOnlySpan<T1> items, Span<TResult> results)
        where TKernel : struct, IKernel
        where T1 : unmanaged
        where TResult : unmanaged
    {
        fixed (T1* pinned1 = items)
        {
            Run(kernel, [Column.Of(pinned1, items.Length)], results);
        }
    }

    public static void Run<TKernel, T1, T2, TResult>(TKernel kernel, ReadOnlySpan<T1> first, ReadOnlySpan<T2> second, Span<TResult> results)
        where TKernel : struct, IKernel
        where T1 : unmanaged
        where T2 : unmanaged
        where TResult : unmanaged
    {
        fixed (T1* pinned1 = first)
        fixed (T2* pinned2 = second)
        {
            Run(kernel, [Column.Of(pinned1, first.Length), Column.Of(pinned2, second.Length)], results);
        }
    }

    public static void Run<TKernel, T1, TResult>(
        TKernel kernel, ReadOnlySpan<T1> first, ReadOnlySpan<double> second, ReadOnlySpan<double> third, Span<TResult> results)
        where TKernel : struct, IKernel
        where T1 : unmanaged
        where TResult : unmanaged
    {
        fixed (T1* pinned1 = first)
        fixed (double* pinned2 = second, pinned3 = third)
        {
            Run(kernel, [Column.Of(pinned1, first.Length), Column.Of(pinned2, second.Length), Column.Of(pinned3, third.Length)], results);
        }
    }

    public static void Run<TKernel, TResult>(TKernel kernel, ReadOnlySpan<Column> inputs, Span<TResult> results)
        where TKernel : struct, IKernel
        where TResult : unmanaged
    {
        fixed (Column* pinnedInputs = inputs)
        fixed (TResult* pinnedResults = results)
        {
            var job = new Job<TKernel>(kernel, pinnedInputs, inputs.Length, Column.Of(pinnedResults, results.Length));
            Width.RunWidest(ref job);
        }
    }

    private struct Job<TKernel>(TKernel kernel, Column* inputs, int inputCount, Column results) : ILaneJob
        where TKernel : struct, IKernel
    {
        [MethodImpl(AggressiveOptimization | NoInlining)]
        public void Run<V>()
            where V : unmanaged, ILanes<V>
        {
            Row<V>* room = stackalloc Row<V>[Block.MostRows + 1];
            Row<V>* rows = Block.Aligned(room);
            for (int start = 0, count; start < results.Length; start += count)
            {
                count = Math.Min(Block.MostRows * V.Count, results.Length - start);
                int cell = 0;
                for (Column* input = inputs; input < inputs + inputCount; input++)
                {
                    input->Load(rows, cell, start, count);
                    cell += input->CellsPerItem;
                }

                Solve(new Span<Row<V>>(rows, Block.RowsFor<V>(count)));
                results.Store(rows, start, count);
            }
        }

        // A method of its own, since the JIT stops inlining in one that has grown large.
        [MethodImpl(AggressiveOptimization | NoInlining)]
        private void Solve<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V> => kernel.Solve(block);
    }
}
