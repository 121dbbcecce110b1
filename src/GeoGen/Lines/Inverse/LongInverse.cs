using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The inverse problem of any line: a guess, then passes of Newton's method. InverseSteps.cs has the formulas.
/// A row holds φ₁, λ and φ₂ on the way in, and the distance and, if asked, the two azimuths on the way out.
/// </summary>
[SkipLocalsInit]
internal static unsafe partial class LongInverse<V>
    where V : unmanaged, ILanes<V>
{
    // The Earth nearly always takes one. A lane still unsolved after these goes to the bracketing solver.
    private const int MostPasses = 8;

    /// <summary>For a block whose lines have their ends filled in.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Solve(in GeodesicSeries series, Span<InverseState<V>> lines, Span<Row<V>> block, bool withAzimuths)
    {
        ulong unsolved = 0;
        TakeFirstPass(series, lines);
        if (CopyDistances(lines, block, withAzimuths))
        {
            TakeMorePasses(series, lines, withAzimuths);
            CopyDistances(lines, block, withAzimuths);
            for (int row = 0; row < lines.Length; row++)
            {
                unsolved |= Subset.Of(Unsolved(lines[row].Trial, withAzimuths), row);
            }
        }

        if (withAzimuths)
        {
            FindHeadings(lines, block);
        }

        if (unsolved != 0)
        {
            SolveNearAntipode(series, lines, block, unsolved, withAzimuths);
        }

        if (withAzimuths)
        {
            Pace.StepByStep<LongAzimuths<V>, SeriesPointer, Row<V>>(new(series), block);
        }
    }

    /// <summary>Finds ω as finely as the results need it. Lanes next to the antipode stay unsolved.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FindOmega(in GeodesicSeries series, Span<InverseState<V>> lines, bool withAzimuths)
    {
        TakeFirstPass(series, lines);
        TakeMorePasses(series, lines, withAzimuths);
    }

    [MethodImpl(AggressiveInlining)]
    private static void TakeFirstPass(in GeodesicSeries series, Span<InverseState<V>> lines)
    {
        Pace.StepByStep<Guess, SeriesPointer, InverseState<V>>(new(series), lines);
        Pace.StepByStep<Pass, SeriesPointer, InverseState<V>>(new(series), lines);
    }

    /// <summary>Returns whether any lane is unsolved.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool CopyDistances(Span<InverseState<V>> lines, Span<Row<V>> block, bool withAzimuths)
    {
        V needsDistance = 0, needsOmega = 0;
        ref Row<V> row = ref block[0];
        foreach (ref InverseState<V> line in lines)
        {
            row.A = WithPlainNaN(line.Trial.Distance);
            row = ref Unsafe.Add(ref row, 1);
            needsDistance |= line.Trial.NeedsDistance;
            needsOmega |= line.Trial.Unsolved;
        }

        return V.Bits(withAzimuths ? needsOmega : needsDistance) != 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static void TakeMorePasses(in GeodesicSeries series, Span<InverseState<V>> lines, bool withAzimuths)
    {
        for (int pass = 1; pass < MostPasses && TakeAnotherPass(series, lines, withAzimuths); pass++)
        {
        }
    }

    /// <summary>Runs each stretch of rows that need another pass as a block. Returns whether any did.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TakeAnotherPass(in GeodesicSeries series, Span<InverseState<V>> lines, bool withAzimuths)
    {
        bool any = false;
        for (int start = 0, end; start < lines.Length; start = end + 1)
        {
            end = start;
            while (end < lines.Length && TakeStep(ref lines[end].Trial, withAzimuths))
            {
                end++;
            }

            if (end > start)
            {
                Pace.StepByStep<Pass, SeriesPointer, InverseState<V>>(new(series), lines[start..end]);
                any = true;
            }
        }

        return any;
    }

    /// <summary>
    /// Takes Newton's step if any lane needs it. Solved lanes keep their ω, and so their bits, while their neighbours go on.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TakeStep(ref Trial<V> trial, bool withAzimuths)
    {
        if (V.Bits(V.AndNot(Unsolved(trial, withAzimuths), trial.Antipodal)) == 0)
        {
            return false;
        }

        trial.HalfOmega += trial.Unsolved & (trial.Step * (Degrees.FromRadians / 2));
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static V Unsolved(in Trial<V> trial, bool withAzimuths) => withAzimuths ? trial.Unsolved : trial.NeedsDistance;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void FindHeadings(Span<InverseState<V>> lines, Span<Row<V>> block)
    {
        for (int row = 0; row < lines.Length; row++)
        {
            InverseSteps<V>.FindHeadings(lines[row].Ends, lines[row].Trial, out Angle<V> start, out Angle<V> end);
            block[row].Set(block[row].A, start.Sin, start.Cos, end.Sin, end.Cos);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void SolveNearAntipode(
        in GeodesicSeries series, Span<InverseState<V>> lines, Span<Row<V>> block, ulong unsolved, bool withAzimuths)
    {
        Row<V>* room = stackalloc Row<V>[2 * Block.MostRows + 1];
        Span<Row<V>> ends = new(Block.Aligned(room), lines.Length);
        Row<V>* aside = Block.Aligned(room) + Block.MostRows;
        for (int row = 0; row < lines.Length; row++)
        {
            AntipodalSolver<V>.Load(lines[row].Ends, ref ends[row]);
        }

        AntipodalSolver<V>.Solve(series, Subset.Gather(ends, unsolved, AntipodalSolver<V>.Inputs, aside));
        Subset.Scatter(aside, unsolved, withAzimuths ? AntipodalSolver<V>.Results : 1, block);
        for (int row = 0; row < lines.Length; row++)
        {
            KeepDistance(lines[row].Trial, ref block[row]);
        }
    }

    /// <summary>A distance that Newton's method found stands, so that it is the same with and without azimuths.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void KeepDistance(in Trial<V> trial, ref Row<V> row) =>
        row.A = V.Select(trial.NeedsDistance, row.A, WithPlainNaN(trial.Distance));

    private struct Guess : ISteps<SeriesPointer, InverseState<V>>
    {
        private Chord<V> _chord;
        private V _arcRatio, _inverseSquare;

        public static int Count => 3;

        [MethodImpl(AggressiveInlining)]
        public void Take(int step, bool isSingle, SeriesPointer constants, ref InverseState<V> state)
        {
            ref readonly GeodesicSeries series = ref constants.Value;
            switch (step)
            {
                case 0:
                    V half = InverseSteps<V>.HalfLambda(state.Ends);
                    Twins.RoughSin(isSingle, half, 90 - half, out V sinHalf, out V cosHalf);
                    if (!isSingle)
                    {
                        InverseSteps<V>.Relate(ref state.Ends);
                    }

                    InverseSteps<V>.FindChord(state.Ends, sinHalf, cosHalf, out _chord);
                    break;
                case 1:
                    InverseSteps<V>.RoughArc(_chord, out _arcRatio, out _inverseSquare);
                    break;
                case 2:
                    InverseSteps<V>.Guess(series, state.Ends, _chord, _arcRatio, _inverseSquare, ref state.Trial);
                    break;
            }
        }
    }

    private struct Pass : ISteps<SeriesPointer, InverseState<V>>
    {
        private Chord<V> _chord;
        private Triangle<V> _triangle;
        private V _sinSigma, _cscSigma, _length, _lag;

        public static int Count => 5;

        [MethodImpl(AggressiveInlining)]
        public void Take(int step, bool isSingle, SeriesPointer constants, ref InverseState<V> state)
        {
            ref readonly GeodesicSeries series = ref constants.Value;
            switch (step)
            {
                case 0:
                    Degrees.SinCosOfAcute(state.Trial.HalfOmega, out V sinHalf, out V cosHalf);
                    state.Trial.Half.Sin = sinHalf;
                    state.Trial.Half.Cos = cosHalf;
                    InverseSteps<V>.FindChord(state.Ends, sinHalf, cosHalf, out _chord);
                    break;
                case 1:
                    InverseSteps<V>.FindSine(_chord, out _sinSigma, out _cscSigma);
                    break;
                case 2:
                    InverseSteps<V>.SolveTriangle(state.Ends, _chord, _cscSigma, out _triangle);
                    break;
                case 3:
                    InverseSteps<V>.Measure(series, state.Ends, _triangle, out _length, out _lag);
                    break;
                case 4:
                    InverseSteps<V>.Correct(series, state.Ends, _triangle, _sinSigma, _cscSigma, _length, _lag, ref state.Trial);
                    break;
            }
        }
    }
}
