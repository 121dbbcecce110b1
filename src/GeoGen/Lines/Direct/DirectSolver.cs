using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>The ways into the direct problem. Each line takes the short series or the long method, by its own input alone.</summary>
[SkipLocalsInit]
internal static class DirectSolver
{
    [MethodImpl(AggressiveInlining)]
    public static Arrival Solve(in GeodesicSeries series, GeoPoint from, double azimuth, double distance) =>
        Width.HasVectors ? Solve<Lanes128>(series, from, azimuth, distance) : Solve<Lanes64>(series, from, azimuth, distance);

    /// <summary>Any input may hold one item for all.</summary>
    public static void Solve(
        in GeodesicSeries series,
        ReadOnlySpan<GeoPoint> from,
        ReadOnlySpan<double> azimuths,
        ReadOnlySpan<double> distances,
        Span<Arrival> results)
    {
        if (!ColdStart.Admits(results.Length))
        {
            Batch.Run(new Kernel(new(series)), from, azimuths, distances, results);
            return;
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Solve(series, from[i % from.Length], azimuths[i % azimuths.Length], distances[i % distances.Length]);
        }
    }

    [MethodImpl(NoInlining)]
    private static Arrival Solve<V>(in GeodesicSeries series, GeoPoint from, double azimuth, double distance)
        where V : unmanaged, ILanes<V>
    {
        if (Degrees.IsEitherEnormous(from.Longitude, azimuth))
        {
            return SolveEnormous(series, from, azimuth, distance);
        }

        Unsafe.SkipInit(out Row<V> row);
        row.Set(from.Latitude, from.Longitude, azimuth, distance);
        if (V.Bits(Prepare(series, ref row)) == 0)
        {
            return LongDirect<V>.Solve(series, row.A.First, row.B.First, row.C.First, row.D.First);
        }

        Pace.InPlace<ShortDirect<V>, SeriesPointer, Row<V>>(new(series), ref row);
        return SingleCall.Result<V, Arrival>(row.A, row.B, row.C);
    }

    // It stands apart, since a call before the formulas would make the JIT keep their inputs in memory.
    [MethodImpl(NoInlining)]
    private static Arrival SolveEnormous(in GeodesicSeries series, GeoPoint from, double azimuth, double distance) =>
        Solve(series, new GeoPoint(from.Latitude, Degrees.Modest(from.Longitude)), Degrees.Modest(azimuth), distance);

    /// <summary>Returns the lanes whose line is short. The angles are modest.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Prepare<V>(in GeodesicSeries series, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // Adds nothing, but carries NaN from any input into the distance.
        row.D = V.MultiplyAdd(row.A + row.B + row.C, 0, row.D);
        return ShortDirect<V>.IsInRange(series, row.A, row.D);
    }

    private struct Kernel(SeriesPointer series) : IKernel, IFork
    {
        public static int Inputs => 4;

        public static int Results => 3;

        [MethodImpl(AggressiveInlining)]
        public void Solve<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V>
        {
            Degrees.MakeModest(block, 1, 2);
            ulong shortLines = 0;
            for (int row = 0; row < block.Length; row++)
            {
                shortLines |= Subset.Of(Prepare(series.Value, ref block[row]), row);
            }

            Fork.Solve(ref this, block, shortLines);
        }

        public readonly void SolveQuick<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V> => Pace.StepByStep<ShortDirect<V>, SeriesPointer, Row<V>>(series, block);

        public readonly void SolveGeneral<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V> => LongDirect<V>.Solve(series.Value, block);
    }
}
