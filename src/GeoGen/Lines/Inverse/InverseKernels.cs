using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>The distance of each pair.</summary>
internal struct DistanceKernel(SeriesPointer series) : IKernel, IFork
{
    public static int Inputs => 3;

    public static int Results => 1;

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        Degrees.MakeModest(block, 1, 3);
        Fork.Solve(ref this, block, InverseRows<V>.Prepare(series.Value, block));
    }

    public readonly void SolveQuick<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Pace.StepByStep<ShortDistance<V>, SeriesPointer, Row<V>>(series, block);

    public readonly void SolveGeneral<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => InverseRows<V>.SolveLong(series.Value, block, withAzimuths: false);
}

/// <summary>The distance and azimuths of each pair.</summary>
internal struct CourseKernel(SeriesPointer series) : IKernel, IFork
{
    public static int Inputs => 3;

    public static int Results => 3;

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        Degrees.MakeModest(block, 1, 3);
        Fork.Solve(ref this, block, InverseRows<V>.Prepare(series.Value, block));
    }

    public readonly void SolveQuick<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        Pace.StepByStep<ShortCourse<V>, SeriesPointer, Row<V>>(series, block);
        Pace.StepByStep<ShortAzimuths<V>, SeriesPointer, Row<V>>(series, block);
    }

    public readonly void SolveGeneral<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => InverseRows<V>.SolveLong(series.Value, block, withAzimuths: true);
}
