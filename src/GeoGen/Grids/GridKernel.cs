using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>
/// Takes points along a way of up to eight steps. A batch gives each step its own loop, which lets the processor overlap the rows.
/// A single point has no loop at all: even one over a single row would keep that row in memory, and copy the constants to the stack.
/// </summary>
[SkipLocalsInit]
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct GridKernel<TWay>(TWay way) : IKernel
    where TWay : struct, IWay<TWay>
{
    // The steps from this one on get a method of their own, since the JIT stops inlining in one that has grown large.
    private const int FirstLate = 4;

    /// <summary>Converts one pair of coordinates, with the bits of a batch.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (double, double) SolveOne(GridFrame* frame, double first, double second) =>
        Width.HasVectors ? SolveOne<Lanes128>(frame, first, second) : SolveOne<Lanes64>(frame, first, second);

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            way.Start(ref row);
        }

        TakeEarly(block);
        if (TWay.Steps > FirstLate)
        {
            TakeLate(block);
        }

        foreach (ref Row<V> row in block)
        {
            way.Finish(ref row);
        }
    }

    [MethodImpl(NoInlining)]
    private static (double, double) SolveOne<V>(GridFrame* frame, double first, double second)
        where V : unmanaged, ILanes<V>
    {
        TWay way = TWay.Read(frame);
        Row<V> row = new() { A = first, B = second };
        way.Start(ref row);
        TakeFour(ref way, 0, ref row);
        if (TWay.Steps > FirstLate)
        {
            return FinishLate(frame, row.A, row.B, row.C, row.D);
        }

        way.Finish(ref row);
        return (row.A.First, row.B.First);
    }

    [MethodImpl(NoInlining)]
    private static (double, double) FinishLate<V>(GridFrame* frame, V a, V b, V c, V d)
        where V : unmanaged, ILanes<V>
    {
        TWay way = TWay.Read(frame);
        Row<V> row = new() { A = a, B = b, C = c, D = d };
        TakeFour(ref way, FirstLate, ref row);
        way.Finish(ref row);
        return (row.A.First, row.B.First);
    }

    [MethodImpl(AggressiveInlining)]
    private static void TakeFour<V>(ref TWay way, int first, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        way.Take(first, ref row);
        way.Take(first + 1, ref row);
        way.Take(first + 2, ref row);
        way.Take(first + 3, ref row);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void TakeEarly<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => TakeFour(0, block);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void TakeLate<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => TakeFour(FirstLate, block);

    [MethodImpl(AggressiveInlining)]
    private void TakeFour<V>(int first, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        Take(first, block);
        Take(first + 1, block);
        Take(first + 2, block);
        Take(first + 3, block);
    }

    [MethodImpl(AggressiveInlining)]
    private void Take<V>(int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        if (step < TWay.Steps)
        {
            way.Take(step, block);
        }
    }
}
