using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>Runs the stages of the inverse problem on checked arguments.</summary>
[SkipLocalsInit]
internal static class InverseSolver
{
    // The flattest bodies take up to six passes, and the Earth nearly always one.
    private const int MostPasses = 8;

    [MethodImpl(AggressiveOptimization)]
    public static Course Solve(in GeodesicSeries series, GeoPoint from, GeoPoint to, bool withAzimuths)
    {
        Unsafe.SkipInit(out InverseState<Lanes128> pair);
        SolveBlock(series, new Span<InverseState<Lanes128>>(ref pair), new(in from), new(in to), withAzimuths);
        return new Course(WithPlainNaN(pair.Distance).First, pair.StartAzimuth.First, pair.EndAzimuth.First);
    }

    /// <summary>Fills whichever of the two result spans is not empty. <paramref name="from"/> may hold one point for all.</summary>
    public static void Solve(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> distances, Span<Course> courses)
    {
        if (Lanes512.IsAccelerated)
        {
            Solve<Lanes512>(series, from, to, distances, courses);
        }
        else if (Lanes256.IsAccelerated)
        {
            Solve<Lanes256>(series, from, to, distances, courses);
        }
        else
        {
            Solve<Lanes128>(series, from, to, distances, courses);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static unsafe void Solve<V>(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> distances, Span<Course> courses)
        where V : unmanaged, ILanes<V>
    {
        InverseState<V>* room = stackalloc InverseState<V>[Batch<V>.VectorsPerBlock + 1];
        for (int start = 0, length; start < to.Length; start += length)
        {
            length = Math.Min(Batch<V>.BlockLength, to.Length - start);
            Span<InverseState<V>> block = Batch<V>.Aligned(room, Batch<V>.VectorsFor(length));
            SolveBlock(series, block, Batch<V>.Part(from, start, length), to.Slice(start, length), withAzimuths: !courses.IsEmpty);
            if (courses.IsEmpty)
            {
                Store(block, distances.Slice(start, length));
            }
            else
            {
                Store(block, courses.Slice(start, length));
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void SolveBlock<V>(in GeodesicSeries series, Span<InverseState<V>> block, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, bool withAzimuths)
        where V : unmanaged, ILanes<V>
    {
        InverseStages<V>.Start(series, block, from, to);
        InverseStages<V>.Guess(series, block);
        InverseStages<V>.Triangle(block);
        InverseStages<V>.Measure(series, block, withAzimuths);
        uint leftOver = 0;
        foreach (ref InverseState<V> pair in block)
        {
            if (V.Bits(pair.Unsolved) != 0)
            {
                leftOver |= Iterate(series, ref pair, withAzimuths);
            }
        }

        if (withAzimuths)
        {
            InverseStages<V>.Azimuths(block);
        }

        if (leftOver != 0)
        {
            SolveLeftOver(series, block, to.Length);
        }
    }

    /// <summary>Solved lanes keep their ω, and so their bits, while their neighbours go on. Returns the lanes still unsolved.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static uint Iterate<V>(in GeodesicSeries series, ref InverseState<V> pair, bool withAzimuths)
        where V : unmanaged, ILanes<V>
    {
        for (int pass = 1; pass < MostPasses && V.Bits(V.AndNot(pair.Unsolved, pair.Antipodal)) != 0; pass++)
        {
            pair.HalfOmega += pair.Unsolved & (pair.Step * (Degrees.FromRadians / 2));
            InverseStages<V>.Triangle(new(ref pair));
            InverseStages<V>.Measure(series, new(ref pair), withAzimuths);
        }

        return V.Bits(pair.Unsolved);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void SolveLeftOver<V>(in GeodesicSeries series, Span<InverseState<V>> block, int count)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref InverseState<V> pair in block)
        {
            uint used = (1u << Math.Min(count, V.Count)) - 1;
            for (uint lanes = V.Bits(pair.Unsolved) & used; lanes != 0; lanes &= lanes - 1)
            {
                int i = BitOperations.TrailingZeroCount(lanes);
                Course course = AntipodalSolver.Solve(
                    series, (Lane(ref pair.SinBeta1, i), Lane(ref pair.CosBeta1, i)), (Lane(ref pair.SinBeta2, i), Lane(ref pair.CosBeta2, i)), Lane(ref pair.Lambda, i));
                Lane(ref pair.StartAzimuth, i) = course.StartAzimuth;
                Lane(ref pair.EndAzimuth, i) = course.EndAzimuth;
                if (double.IsNegative(Lane(ref pair.NeedsDistance, i)))
                {
                    Lane(ref pair.Distance, i) = course.Distance;
                }
            }

            count -= V.Count;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Store<V>(Span<InverseState<V>> block, Span<double> distances)
        where V : unmanaged, ILanes<V>
    {
        Span<V> whole = MemoryMarshal.Cast<double, V>(distances);
        for (int i = 0; i < whole.Length; i++)
        {
            whole[i] = WithPlainNaN(block[i].Distance);
        }

        for (int i = whole.Length * V.Count; i < distances.Length; i++)
        {
            distances[i] = WithPlainNaN<Lanes128>(Lane(ref block[^1].Distance, i % V.Count)).First;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Store<V>(Span<InverseState<V>> block, Span<Course> courses)
        where V : unmanaged, ILanes<V>
    {
        int at = 0;
        foreach (ref InverseState<V> pair in block)
        {
            pair.Distance = WithPlainNaN(pair.Distance);
            for (int i = 0; i < V.Count && (uint)at < (uint)courses.Length; i++, at++)
            {
                courses[at] = new Course(Lane(ref pair.Distance, i), Lane(ref pair.StartAzimuth, i), Lane(ref pair.EndAzimuth, i));
            }
        }
    }
}
