using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// Runs the steps of the inverse problem over blocks of vectors, one short loop for each step.
/// A step is a chain of dependent operations, and the shorter it is, the more vectors the processor overlaps.
/// </summary>
[SkipLocalsInit]
internal static class InverseBatch
{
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

    /// <summary>From each pair's ends, finds ω as finely as azimuths need it. Lanes next to the antipode stay unsolved.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FindOmega<V>(in GeodesicSeries series, Span<InverseState<V>> block)
        where V : unmanaged, ILanes<V>
    {
        Guess(series, block);
        SolveTriangles(block);
        for (int i = Measure(series, block, withAzimuths: true) == 0 ? block.Length : 0; i < block.Length; i++)
        {
            InverseSolver.Iterate(series, ref block[i], withAzimuths: true, Batch<V>.AllLanes);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static unsafe void Solve<V>(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> distances, Span<Course> courses)
        where V : unmanaged, ILanes<V>
    {
        InverseState<V>* room = stackalloc InverseState<V>[Batch<V>.VectorsPerBlock + 1];
        Span<GeoPoint> spareFrom = stackalloc GeoPoint[Batch<V>.BlockLength], spareTo = stackalloc GeoPoint[Batch<V>.BlockLength];
        bool withAzimuths = !courses.IsEmpty;
        for (int start = 0, length; start < to.Length; start += length)
        {
            length = Math.Min(Batch<V>.BlockLength, to.Length - start);
            Span<InverseState<V>> block = Batch<V>.Aligned(room, Batch<V>.VectorsFor(length));
            Load(block, Batch<V>.Vectors(from, start, length, spareFrom), Batch<V>.Vectors(to, start, length, spareTo));

            // A shared start stays in the block from the first round.
            Start(series, block, isStartKnown: from.Length == 1 && start > 0);
            Batch<V>.PrefetchNext(from, start);
            Guess(series, block);
            Batch<V>.PrefetchNext(to, start);
            SolveTriangles(block);
            Batch<V>.PrefetchNext<double>(distances, start);
            Batch<V>.PrefetchNext<Course>(courses, start);
            uint unsolved = Measure(series, block, withAzimuths);
            for (int i = 0; unsolved != 0 && i < block.Length; i++)
            {
                if (V.Bits(block[i].Trial.Unsolved) != 0)
                {
                    InverseSolver.Iterate(series, ref block[i], withAzimuths, Batch<V>.AllLanes);
                }
            }

            if (withAzimuths)
            {
                FindAzimuths(block);
            }

            for (int i = 0; unsolved != 0 && i < block.Length; i++)
            {
                if (V.Bits(block[i].Trial.Unsolved) != 0)
                {
                    InverseSolver.SolveLeftOver(series, ref block[i], V.Bits(block[i].Trial.Unsolved));
                }
            }

            if (withAzimuths)
            {
                Store(block, courses.Slice(start, length));
            }
            else
            {
                Store(block, distances.Slice(start, length));
            }
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Load<V>(Span<InverseState<V>> block, ReadOnlySpan<V> from, ReadOnlySpan<V> to)
        where V : unmanaged, ILanes<V>
    {
        V enormous = 0;
        for (int i = 0; i < block.Length; i++)
        {
            ref InverseState<V> pair = ref block[i];
            V.Unzip(from[2 * i], from[2 * i + 1], out pair.Latitude1, out pair.Longitude1);
            V.Unzip(to[2 * i], to[2 * i + 1], out pair.Latitude2, out pair.Longitude2);
            enormous |= Degrees.IsEnormous(pair.Longitude1) | Degrees.IsEnormous(pair.Longitude2);
        }

        for (int i = V.Bits(enormous) == 0 ? block.Length : 0; i < block.Length; i++)
        {
            Degrees.MakeModest(ref block[i].Longitude1);
            Degrees.MakeModest(ref block[i].Longitude2);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Start<V>(in GeodesicSeries series, Span<InverseState<V>> block, bool isStartKnown)
        where V : unmanaged, ILanes<V>
    {
        if (!isStartKnown)
        {
            foreach (ref InverseState<V> pair in block)
            {
                AuxiliarySphere.ParametricLatitude(series, pair.Latitude1, out pair.Ends.Beta1);
            }
        }

        foreach (ref InverseState<V> pair in block)
        {
            pair.Ends.Lambda = Degrees.WrappedSum(pair.Longitude2, -pair.Longitude1);
            AuxiliarySphere.ParametricLatitude(series, pair.Latitude2, out pair.Ends.Beta2);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Guess<V>(in GeodesicSeries series, Span<InverseState<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.Relate(ref pair.Ends);
            Degrees.SinCosOfAcute(InverseSteps<V>.HalfLambda(pair.Ends), out V sinHalf, out V cosHalf);
            InverseSteps<V>.FindChord(pair.Ends, sinHalf, cosHalf, out pair.Chord);
        }

        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.RoughArc(pair.Chord, out pair.ArcRatio, out pair.InverseSquare);
        }

        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.Guess(series, pair.Ends, pair.Chord, pair.ArcRatio, pair.InverseSquare, ref pair.Trial);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void SolveTriangles<V>(Span<InverseState<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref InverseState<V> pair in block)
        {
            Degrees.SinCosOfAcute(pair.Trial.HalfOmega, out V sinHalf, out V cosHalf);
            pair.Trial.Half.Sin = sinHalf;
            pair.Trial.Half.Cos = cosHalf;
            InverseSteps<V>.FindChord(pair.Ends, sinHalf, cosHalf, out pair.Chord);
        }

        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.FindSine(pair.Chord, out pair.SinSigma, out pair.CscSigma);
        }

        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.SolveTriangle(pair.Ends, pair.Chord, pair.CscSigma, out pair.Triangle);
        }
    }

    /// <summary>Returns other than 0 if any lane is still unsolved.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static uint Measure<V>(in GeodesicSeries series, Span<InverseState<V>> block, bool withAzimuths)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.Measure(series, pair.Ends, pair.Triangle, out pair.Length, out pair.Lag);
        }

        V unsolved = 0;
        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.Correct(series, pair.Ends, pair.Triangle, pair.SinSigma, pair.CscSigma, pair.Length, pair.Lag, ref pair.Trial, withAzimuths);
            unsolved |= pair.Trial.Unsolved;
        }

        return V.Bits(unsolved);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void FindAzimuths<V>(Span<InverseState<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref InverseState<V> pair in block)
        {
            InverseSteps<V>.FindHeadings(pair.Ends, pair.Trial, out pair.StartHeading, out pair.EndHeading);
        }

        foreach (ref InverseState<V> pair in block)
        {
            pair.StartAzimuth = WithPlainNaN(Degrees.Atan2(pair.StartHeading.Sin, pair.StartHeading.Cos));
            pair.EndAzimuth = WithPlainNaN(Degrees.Atan2(pair.EndHeading.Sin, pair.EndHeading.Cos));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Store<V>(Span<InverseState<V>> block, Span<double> distances)
        where V : unmanaged, ILanes<V>
    {
        Span<V> whole = MemoryMarshal.Cast<double, V>(distances);
        for (int i = 0; i < whole.Length; i++)
        {
            whole[i] = WithPlainNaN(block[i].Trial.Distance);
        }

        for (int i = whole.Length * V.Count; i < distances.Length; i++)
        {
            distances[i] = WithPlainNaN<Lanes128>(Lane(ref block[^1].Trial.Distance, i % V.Count)).First;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Store<V>(Span<InverseState<V>> block, Span<Course> courses)
        where V : unmanaged, ILanes<V>
    {
        Span<double> cells = MemoryMarshal.Cast<Course, double>(courses);
        for (int i = 0; i < block.Length; i++)
        {
            ref InverseState<V> pair = ref block[i];
            Batch<V>.StoreTriples(cells, i, WithPlainNaN(pair.Trial.Distance), pair.StartAzimuth, pair.EndAzimuth);
        }
    }
}
