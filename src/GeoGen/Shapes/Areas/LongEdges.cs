using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Lines;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Shapes;

/// <summary>
/// The area under an edge of any length, from its arc on the auxiliary sphere. The change of azimuth comes from a half-angle formula,
/// so it keeps its digits however small it is. See AuxiliarySphere.cs and EdgeArea.cs for the notation.
/// </summary>
[SkipLocalsInit]
internal static unsafe class LongEdges
{
    /// <summary>Sets the excess of each long edge, or marks it as antipodal. Returns whether any is.</summary>
    /// <param name="geodesics">The ellipsoid's series for lines.</param>
    /// <param name="series">Its series for areas.</param>
    /// <param name="points">The start of every edge in the block, and the end of the last.</param>
    /// <param name="block">The edges.</param>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static bool Solve<V>(in GeodesicSeries geodesics, ReadOnlySpan<double> series, GeoPoint* points, Span<EdgeArea<V>> block)
        where V : unmanaged, ILanes<V>
    {
        V* sines = stackalloc V[Block.MostRows + 1], cosines = stackalloc V[Block.MostRows + 1];
        FindVertices(geodesics, points, block.Length, sines, cosines);

        // Only the vectors that hold a long edge are solved.
        InverseState<V>* room = stackalloc InverseState<V>[Block.MostRows + 1];
        InverseState<V>* lines = Block.Aligned(room);
        int* rows = stackalloc int[Block.MostRows];
        int count = 0;
        for (int row = 0; row < block.Length; row++)
        {
            ref Ends<V> ends = ref lines[count].Ends;
            ends.Beta1.Sin = sines[row];
            ends.Beta1.Cos = cosines[row];
            ends.Beta2.Sin = *(V*)((double*)(sines + row) + 1);
            ends.Beta2.Cos = *(V*)((double*)(cosines + row) + 1);
            ends.Lambda = block[row].Turn + block[row].TurnLost;
            block[row].IsAntipodal = 0;
            rows[count] = row;
            count += V.Bits(block[row].IsLong) == 0 ? 0 : 1;
        }

        Span<InverseState<V>> solved = new(lines, count);
        Arc<V>* arcRoom = stackalloc Arc<V>[Block.MostRows + 1];
        Arc<V>* arcs = Block.Aligned(arcRoom);
        LongInverse<V>.FindOmega(geodesics, solved, withAzimuths: true);
        FinishTriangles(series, solved, arcs);
        return SetExcess(solved, arcs, rows, block);
    }

    /// <summary>Each vertex's parametric latitude, once for both its edges.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void FindVertices<V>(in GeodesicSeries geodesics, GeoPoint* points, int rows, V* sines, V* cosines)
        where V : unmanaged, ILanes<V>
    {
        for (int row = 0; row <= rows; row++, points += V.Count)
        {
            V latitudes = points->Latitude;
            if (row < rows)
            {
                V.Unzip(((V*)points)[0], ((V*)points)[1], out latitudes, out _);
            }

            AuxiliarySphere.ParametricLatitude(geodesics, latitudes, out Angle<V> beta);
            sines[row] = beta.Sin;
            cosines[row] = beta.Cos;
        }
    }

    /// <summary>Takes Newton's last step, and finds each line's arc.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void FinishTriangles<V>(ReadOnlySpan<double> series, Span<InverseState<V>> lines, Arc<V>* arcs)
        where V : unmanaged, ILanes<V>
    {
        for (int i = 0; i < lines.Length; i++)
        {
            ref InverseState<V> line = ref lines[i];
            ref Arc<V> arc = ref arcs[i];
            InverseSteps<V>.TakeLastStep(line.Trial, out V sinHalf, out V cosHalf);
            line.Trial.Half.Sin = sinHalf;
            line.Trial.Half.Cos = cosHalf;
            InverseSteps<V>.FindChord(line.Ends, sinHalf, cosHalf, out arc.Chord);
            InverseSteps<V>.FindSine(arc.Chord, out _, out arc.CscSigma);
        }

        for (int i = 0; i < lines.Length; i++)
        {
            ref InverseState<V> line = ref lines[i];
            ref Arc<V> arc = ref arcs[i];

            // north₁ − north₂ = (sin β₁ + sin β₂)·tan(σ/2), and north₁ + north₂ = (sin β₂ − sin β₁)·cot(σ/2).
            V sin1 = line.Ends.Beta1.Sin, sin2 = line.Ends.Beta2.Sin, twiceCsc = arc.CscSigma + arc.CscSigma;
            V sinAlpha0 = arc.Chord.HalfEast * twiceCsc, u = V.MultiplyAdd(-sinAlpha0, sinAlpha0, 1);
            V fall = (sin1 + sin2) * arc.Chord.Near * twiceCsc, sum = (sin2 - sin1) * arc.Chord.Far * twiceCsc;
            arc.Integral = sinAlpha0 * AreaIntegral.Between(series, u, sin1, sin2, fall, sum);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static bool SetExcess<V>(Span<InverseState<V>> lines, Arc<V>* arcs, int* rows, Span<EdgeArea<V>> block)
        where V : unmanaged, ILanes<V>
    {
        V anyAntipodal = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            ref InverseState<V> line = ref lines[i];
            ref EdgeArea<V> edge = ref block[rows[i]];
            V isPolar = edge.IsPolar, half = HalfExcess(line, arcs[i].Chord, isPolar);

            // At a pole's level the excess is α₂ − α₁ − λ, which is ω − λ less the area of the triangle with that pole.
            V trialLead = line.Trial.HalfOmega - InverseSteps<V>.HalfLambda(line.Ends);
            V halfLead = V.MultiplyAdd(line.Trial.Step, Degrees.FromRadians / 2, trialLead);
            half = V.Select(isPolar, NegatedBy(halfLead - half, edge.Middle), half);

            V isAntipodal = line.Trial.Unsolved & edge.IsLong;
            V excess = V.AndNot(NegatedBy(half + half - arcs[i].Integral, line.Ends.Lambda), isAntipodal);
            edge.Excess = V.Select(edge.IsLong, excess, edge.Excess);
            edge.IsAntipodal = isAntipodal;
            anyAntipodal |= isAntipodal;
        }

        return V.Bits(anyAntipodal) != 0;
    }

    /// <summary>
    /// Half the area, on the auxiliary sphere, between the arc and the nearer pole or the equator. Its tangent is
    /// cos β₁ cos β₂ sin ω/(1 + cos σ + |sin β₁ + sin β₂|) for the first,
    /// and tan(ω/2)·(sin β₁ + sin β₂)/(1 + cos(β₂ − β₁)) for the second.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static V HalfExcess<V>(in InverseState<V> line, in Chord<V> chord, V isPolar)
        where V : unmanaged, ILanes<V>
    {
        Angle<V> beta1 = line.Ends.Beta1, beta2 = line.Ends.Beta2;
        V sinSum = beta1.Sin + beta2.Sin, sinGap = beta1.Sin - beta2.Sin;

        // Near opposite poles the sines cancel. Their sum is then (cos²β₂ − cos²β₁)/(sin β₁ − sin β₂).
        V isSteep = V.Abs(sinGap) > 1.5;
        V above = V.Select(isSteep, NegatedBy((beta2.Cos - beta1.Cos) * (beta2.Cos + beta1.Cos), sinGap), sinSum);
        V below = V.Select(isSteep, V.Abs(sinGap + sinGap), 2) * (line.Ends.Cosines + line.Ends.LeastFar);
        return Degrees.Atan2(
            V.Select(isPolar, chord.HalfEast, line.Trial.Half.Sin * above),
            V.Select(isPolar, V.MultiplyAdd(V.Abs(sinSum), 0.5, chord.Far), line.Trial.Half.Cos * below));
    }

    private struct Arc<V>
    {
        public Chord<V> Chord;
        public V CscSigma;

        /// <summary>sin α₀ ∫ g·sin β dσ.</summary>
        public V Integral;
    }
}
