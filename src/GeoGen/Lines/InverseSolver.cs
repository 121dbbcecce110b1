using System.Numerics;
using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;
using Steps = GeoGen.Lines.InverseSteps<GeoGen.Lanes.Lanes128>;

namespace GeoGen.Lines;

/// <summary>
/// Runs the steps of the inverse problem back to back, which is quickest for one vector: for a single call, and for the rare
/// vector of a batch that needs more passes. The methods stay small, because the JIT stops inlining in a large one.
/// </summary>
[SkipLocalsInit]
internal static class InverseSolver
{
    // The Earth nearly always takes one. A lane still unsolved after these goes to the bracketing solver.
    private const int MostPasses = 8;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static double Distance(in GeodesicSeries series, GeoPoint from, GeoPoint to)
    {
        Unsafe.SkipInit(out InverseState<Lanes128> pair);
        if (!Converges(series, from, to, ref pair, withAzimuths: false))
        {
            SolveLeftOver(series, ref pair, lanes: 1);
        }

        return WithPlainNaN(pair.Trial.Distance).First;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static Course Inverse(in GeodesicSeries series, GeoPoint from, GeoPoint to)
    {
        Unsafe.SkipInit(out InverseState<Lanes128> pair);
        if (!Converges(series, from, to, ref pair, withAzimuths: true))
        {
            SolveLeftOver(series, ref pair, lanes: 1);
            return new Course(pair.Trial.Distance.First, pair.StartAzimuth.First, pair.EndAzimuth.First);
        }

        Steps.FindHeadings(pair.Ends, pair.Trial, out Angle<Lanes128> start, out Angle<Lanes128> end);
        Lanes128 azimuths = WithPlainNaN(Degrees.Atan2(Lanes128.Pack(start.Sin, end.Sin), Lanes128.Pack(start.Cos, end.Cos)));
        return new Course(WithPlainNaN(pair.Trial.Distance).First, azimuths.First, azimuths.Second);
    }

    /// <summary>Solved lanes keep their ω, and so their bits, while their neighbours go on. Returns those of <paramref name="lanes"/> still unsolved.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static uint Iterate<V>(in GeodesicSeries series, ref InverseState<V> pair, bool withAzimuths, uint lanes)
        where V : unmanaged, ILanes<V>
    {
        ref Trial<V> trial = ref pair.Trial;
        for (int pass = 1; pass < MostPasses && (V.Bits(V.AndNot(trial.Unsolved, trial.Antipodal)) & lanes) != 0; pass++)
        {
            trial.HalfOmega += trial.Unsolved & (trial.Step * (Degrees.FromRadians / 2));
            Pass(series, ref pair, withAzimuths);
        }

        return V.Bits(trial.Unsolved) & lanes;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void SolveLeftOver<V>(in GeodesicSeries series, ref InverseState<V> pair, uint lanes)
        where V : unmanaged, ILanes<V>
    {
        ref Ends<V> ends = ref pair.Ends;
        for (; lanes != 0; lanes &= lanes - 1)
        {
            int i = BitOperations.TrailingZeroCount(lanes);
            Course course = AntipodalSolver.Solve(
                series, (Lane(ref ends.Beta1.Sin, i), Lane(ref ends.Beta1.Cos, i)), (Lane(ref ends.Beta2.Sin, i), Lane(ref ends.Beta2.Cos, i)), Lane(ref ends.Lambda, i));
            Lane(ref pair.StartAzimuth, i) = course.StartAzimuth;
            Lane(ref pair.EndAzimuth, i) = course.EndAzimuth;
            if (double.IsNegative(Lane(ref pair.Trial.NeedsDistance, i)))
            {
                Lane(ref pair.Trial.Distance, i) = course.Distance;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static bool Converges(in GeodesicSeries series, GeoPoint from, GeoPoint to, ref InverseState<Lanes128> pair, bool withAzimuths)
    {
        Start(series, from.Latitude, to.Latitude, Degrees.Modest(from.Longitude), Degrees.Modest(to.Longitude), ref pair);
        Pass(series, ref pair, withAzimuths);
        return !double.IsNegative(pair.Trial.Unsolved.First) || Iterate(series, ref pair, withAzimuths, lanes: 1) == 0;
    }

    /// <summary>The second lane solves the line in reverse, so one pass finds both parametric latitudes.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Start(in GeodesicSeries series, double latitude1, double latitude2, double longitude1, double longitude2, ref InverseState<Lanes128> pair)
    {
        Unsafe.SkipInit(out Ends<Lanes128> ends);
        AuxiliarySphere.ParametricLatitude(series, Lanes128.Of(latitude1, latitude2), out ends.Beta1);
        ends.Beta2.Sin = ends.Beta1.Sin.Swapped();
        ends.Beta2.Cos = ends.Beta1.Cos.Swapped();
        ends.Lambda = Degrees.WrappedSum<Lanes128>(longitude2, -longitude1);
        Degrees.SinCosOfAcute(Steps.HalfLambda(ends), out Lanes128 sinHalf, out Lanes128 cosHalf);
        Steps.Relate(ref ends);
        pair.Ends = ends;
        Steps.FindChord(ends, sinHalf, cosHalf, out Chord<Lanes128> chord);
        Steps.RoughArc(chord, out Lanes128 arcRatio, out Lanes128 inverseSquare);
        Steps.Guess(series, ends, chord, arcRatio, inverseSquare, ref pair.Trial);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Pass<V>(in GeodesicSeries series, ref InverseState<V> pair, bool withAzimuths)
        where V : unmanaged, ILanes<V>
    {
        Degrees.SinCosOfAcute(pair.Trial.HalfOmega, out V sinHalf, out V cosHalf);
        pair.Trial.Half.Sin = sinHalf;
        pair.Trial.Half.Cos = cosHalf;
        InverseSteps<V>.FindChord(pair.Ends, sinHalf, cosHalf, out Chord<V> chord);
        InverseSteps<V>.FindSine(chord, out V sinSigma, out V cscSigma);
        InverseSteps<V>.SolveTriangle(pair.Ends, chord, cscSigma, out Triangle<V> triangle);
        InverseSteps<V>.Measure(series, pair.Ends, triangle, out V length, out V lag);
        InverseSteps<V>.Correct(series, pair.Ends, triangle, sinSigma, cscSigma, length, lag, ref pair.Trial, withAzimuths);
    }
}
