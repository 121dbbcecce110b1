using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>What the kernels of the inverse problem share. Their rows hold a latitude and a longitude for each end.</summary>
[SkipLocalsInit]
internal static unsafe class InverseRows<V>
    where V : unmanaged, ILanes<V>
{
    /// <summary>Puts the difference of the modest longitudes in the second cell, and returns the lanes whose line is short.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Prepare(in GeodesicSeries series, ref Row<V> row)
    {
        V lambda = Degrees.WrappedSum(row.D, -row.B);
        row.B = lambda;
        return ShortDistance<V>.IsInRange(series, row.A, lambda, row.C);
    }

    [MethodImpl(AggressiveInlining)]
    public static ulong Prepare(in GeodesicSeries series, Span<Row<V>> block)
    {
        ulong shortLines = 0;
        for (int row = 0; row < block.Length; row++)
        {
            shortLines |= Subset.Of(Prepare(series, ref block[row]), row);
        }

        return shortLines;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void SolveLong(in GeodesicSeries series, Span<Row<V>> block, bool withAzimuths)
    {
        InverseState<V>* room = stackalloc InverseState<V>[Block.MostRows + 1];
        InverseState<V>* first = Block.Aligned(room), line = first;
        foreach (ref Row<V> row in block)
        {
            line->Ends.Lambda = row.B;
            AuxiliarySphere.ParametricLatitude(series, row.A, out line->Ends.Beta1);
            AuxiliarySphere.ParametricLatitude(series, row.C, out line->Ends.Beta2);
            line++;
        }

        LongInverse<V>.Solve(series, new(first, block.Length), block, withAzimuths);
    }
}
