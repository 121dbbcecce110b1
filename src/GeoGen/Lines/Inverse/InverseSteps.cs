using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;
using static GeoGen.Lines.AuxiliarySphere;

namespace GeoGen.Lines;

/// <summary>
/// The formulas of the inverse problem, which is solved by Newton's method on ω. See AuxiliarySphere.cs for the notation.
/// Each treats the two ends alike, so a distance has the same bits both ways.
/// </summary>
internal static class InverseSteps<V>
    where V : unmanaged, ILanes<V>
{
    // Keeps coincident points from dividing by zero. It is lost in rounding beyond 1e-135 m, and below that only a sign can go wrong.
    private const double Tiny = 1e-300;

    // The share of the semi-major axis that stopping may cost: 1.3 nm on Earth.
    private const double Tolerance = 2e-16;

    [MethodImpl(AggressiveInlining)]
    public static void Relate(ref Ends<V> ends)
    {
        V sinSum = ends.Beta1.Sin + ends.Beta2.Sin, sinGap = ends.Beta1.Sin - ends.Beta2.Sin, cosGap = ends.Beta1.Cos - ends.Beta2.Cos;
        V cosGapSquared = cosGap * cosGap;
        ends.Cosines = ends.Beta1.Cos * ends.Beta2.Cos;
        ends.SinSumSquared = sinSum * sinSum;
        ends.LeastNear = V.MultiplyAdd(sinGap, sinGap, cosGapSquared) * 0.25;
        ends.LeastFar = V.MultiplyAdd(sinSum, sinSum, cosGapSquared) * 0.25;
    }

    [MethodImpl(AggressiveInlining)]
    public static V HalfLambda(in Ends<V> ends) => V.Abs(ends.Lambda) * 0.5;

    [MethodImpl(AggressiveInlining)]
    public static void FindChord(in Ends<V> ends, V sinHalfOmega, V cosHalfOmega, out Chord<V> chord)
    {
        V sinSquared = sinHalfOmega * sinHalfOmega, cosSquared = cosHalfOmega * cosHalfOmega, cosines = ends.Cosines;
        chord.Near = V.MultiplyAdd(cosines, sinSquared, ends.LeastNear);
        chord.Far = V.MultiplyAdd(cosines, cosSquared, ends.LeastFar);
        chord.HalfEast = cosines * (sinHalfOmega * cosHalfOmega);
        chord.Across = cosines * (cosSquared - sinSquared);
    }

    /// <summary>σ/sin σ to 7e-7, as a polynomial in cos(σ/2) from tools/fit-polynomials.py, over cos(σ/2); and 4/sin²σ.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void RoughArc(in Chord<V> chord, out V arcRatio, out V inverseSquare)
    {
        V far = chord.Far, root = V.Sqrt(far), inverse = 1 / V.MultiplyAdd(chord.Near, far, Tiny);
        inverseSquare = inverse;
        arcRatio = root * (chord.Near * inverse) * V.MultiplyAdd(
            Cubic(root, far, 0.5115086935061938, -0.32747101341279017, 0.13848963537167608, -0.027354032427916675),
            far * far,
            Cubic(root, far, 1.570795683439799, -0.9999133003514302, 0.7834481033306577, -0.6495042329718203));
    }

    /// <summary>One cheap step of Halley's method from ω = λ. On Earth it leaves most lines within 1e-8 of their ω.</summary>
    /// <remarks>
    /// The true ω solves ω − λ = F(ω), where F = sin α₀ · lag. With F and its derivatives taken at λ, and d = ω − λ,
    /// Taylor's series gives d·(1 − F′ − F″·d/2) = F. Newton's d = F/(1 − F′), put into the bracket, gives the step below.
    /// To spare a root, the lag and the reduced length are taken over sin σ, and sin α₀ times it: that is 2·HalfEast.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static void Guess(in GeodesicSeries series, in Ends<V> ends, in Chord<V> chord, V arcRatio, V inverseSquare, ref Trial<V> trial)
    {
        V halfEast = chord.HalfEast, sinAlpha0Squared = halfEast * halfEast * inverseSquare, u = 1 - sinAlpha0Squared;
        V cosSigma = chord.Far - chord.Near, norths = V.MultiplyAdd(sinAlpha0Squared, -cosSigma, chord.Across);

        // F: the lag's integrand is nearly a straight line in t, and ∫ t dσ = (u·σ − T₁)/2, with T₁ as in SolveTriangle.
        V halfSlope = series.HalfLagSlope;
        V minusChange = V.MultiplyAdd(ends.SinSumSquared * chord.Near * 0.5, inverseSquare, -u);
        V lag = V.MultiplyAdd(arcRatio, V.MultiplyAdd(halfSlope, u, series.LagAtEquator), halfSlope * minusChange);
        V halfMiss = halfEast * lag;

        // 1 − F′ is dλ/dω, which is the reduced length over sin σ.
        V slope = ReducedLength(series, 1, arcRatio, lag, sinAlpha0Squared, norths);

        // −F″: to first order F = f·σ·sin α₀. Along ω, σ grows by sin α₀, and sin α₀ by norths/sin σ.
        // Differentiating twice gives f·sin α₀·(σ·u + 3·norths·(σ cot σ − 1)/sin σ).
        V arcCotLessOne = V.MultiplyAdd(arcRatio, cosSigma, -1);
        V bend = halfEast * series.LagAtEquator * V.MultiplyAdd(norths * inverseSquare * 1.5, arcCotLessOne, arcRatio * (u + u));

        V halfStep = halfMiss * slope / V.MultiplyAdd(slope, slope, halfMiss * bend);
        trial.HalfOmega = V.MultiplyAdd(halfStep, Degrees.FromRadians, HalfLambda(ends));

        // Several geodesics meet within πf cos²β of the antipode. Keep three times as far from it.
        V reach = ends.Cosines * series.Flattening * (1.5 * Math.PI);
        trial.Antipodal = chord.Far < V.MultiplyAdd(reach, reach, 1e-12);
        trial.NeedsDistance = BitConverter.Int64BitsToDouble(-1);
    }

    /// <summary>sin σ and its reciprocal.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FindSine(in Chord<V> chord, out V sinSigma, out V cscSigma)
    {
        V sine = V.Sqrt(V.MultiplyAdd(chord.Near * 4, chord.Far, Tiny));
        sinSigma = sine;
        cscSigma = 1 / sine;
    }

    [MethodImpl(AggressiveInlining)]
    public static void SolveTriangle(in Ends<V> ends, in Chord<V> chord, V cscSigma, out Triangle<V> triangle)
    {
        // The arctangent gives half of σ or, past a right angle, half of π − σ.
        V near = chord.Near, far = chord.Far, isObtuse = near > far;
        V halfAcute = Degrees.AtanInRadians(V.Min(near + near, far + far) * cscSigma);
        triangle.Sigma = V.MultiplyAdd(halfAcute, NegatedBy<V>(2, isObtuse), isObtuse & Math.PI);

        V sinAlpha0 = (chord.HalfEast + chord.HalfEast) * cscSigma, sinAlpha0Squared = sinAlpha0 * sinAlpha0, cosSigma = far - near;
        triangle.SinAlpha0 = sinAlpha0;
        triangle.Norths = V.MultiplyAdd(sinAlpha0Squared, -cosSigma, chord.Across);

        // With north₁ = (sin β₂ − sin β₁ cos σ)/sin σ, and north₂ likewise, T₁ = u sin σ − (sin β₁ + sin β₂)² tan(σ/2)
        // and 2·T₂ = (t₁ + t₂)·T₁ + (t₂ − t₁)² cot σ.
        V gapOfT = (ends.Beta2.Sin + ends.Beta1.Sin) * (ends.Beta2.Sin - ends.Beta1.Sin);
        V change = (near + near) * cscSigma * V.MultiplyAdd(far + far, 1 - sinAlpha0Squared, -ends.SinSumSquared);
        triangle.Change = change;
        triangle.NextChange = V.MultiplyAdd(SumOfT(ends), change, gapOfT * gapOfT * cosSigma * cscSigma) * 0.5;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Measure(in GeodesicSeries series, in Ends<V> ends, in Triangle<V> triangle, out V length, out V lag)
    {
        V sines = ends.Beta1.Sin * ends.Beta2.Sin, u = 1 - triangle.SinAlpha0 * triangle.SinAlpha0;
        Integrate(series, triangle.Sigma, u, triangle.Change, triangle.NextChange, SumOfT(ends), sines * sines, out length, out lag);
    }

    /// <summary>Corrects the length to second order for the miss in longitude, and marks the lanes where that is not enough.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Correct(
        in GeodesicSeries series, in Ends<V> ends, in Triangle<V> triangle, V sinSigma, V cscSigma, V length, V lag, ref Trial<V> trial)
    {
        V sinAlpha0 = triangle.SinAlpha0, norths = triangle.Norths;
        V miss = V.MultiplyAdd(sinAlpha0, lag, (HalfLambda(ends) - trial.HalfOmega) * (2 * Degrees.ToRadians));
        V turn = miss / ReducedLength(series, sinSigma, triangle.Sigma, lag, sinAlpha0 * sinAlpha0, norths);
        trial.Step = turn * sinSigma;

        // A distance once found is kept, so that it is the same with and without azimuths.
        V distance = V.MultiplyAdd(miss * series.SemiMajorAxis, V.MultiplyAdd(norths * 0.5, turn, sinAlpha0), length);
        trial.Distance = V.Select(trial.NeedsDistance, V.Abs(distance), trial.Distance);

        // With r the miss, dλ/dω errs by SlopeError·stiffness. So the distance errs by that times r²/sin σ, and by the next
        // Taylor term, under r³/(4 sin²σ). Newton's step errs by that times r, and by r²F″/2, under f·r²·stiffness/sin σ.
        V size = V.Abs(miss), steepness = size * cscSigma;
        V stiffness = V.MultiplyAdd(triangle.Sigma * cscSigma, V.Abs(norths), 1);
        V distanceError = size * steepness * V.MultiplyAdd(stiffness, series.SlopeError, steepness * 0.25);
        V stepError = size * stiffness * V.MultiplyAdd(steepness, series.Flattening, series.SlopeError);
        V needsDistance = trial.Antipodal | (trial.NeedsDistance & (distanceError > Tolerance));
        trial.NeedsDistance = needsDistance;
        trial.Unsolved = needsDistance | (stepError > 2 * Tolerance);
    }

    /// <summary>The sine and cosine of |ω|/2 after Newton's last step, which is so small that its square is lost in rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void TakeLastStep(in Trial<V> trial, out V sinHalf, out V cosHalf)
    {
        V halfStep = trial.Step * 0.5;
        sinHalf = V.MultiplyAdd(trial.Half.Cos, halfStep, trial.Half.Sin);
        cosHalf = V.MultiplyAdd(-trial.Half.Sin, halfStep, trial.Half.Cos);
    }

    /// <summary>The directions at the ends, each scaled by sin σ.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FindHeadings(in Ends<V> ends, in Trial<V> trial, out Angle<V> start, out Angle<V> end)
    {
        TakeLastStep(trial, out V sinHalf, out V cosHalf);
        V chord = sinHalf + sinHalf, sinOmega = NegatedBy(chord * cosHalf, ends.Lambda), versine = chord * sinHalf;

        // One value of sin(β₂ − β₁) for both ends keeps a short line's azimuths consistent.
        V rise = ends.Beta1.Cos * ends.Beta2.Sin, fall = ends.Beta1.Sin * ends.Beta2.Cos, sinGap = rise - fall;
        start.Sin = ends.Beta2.Cos * sinOmega;
        start.Cos = V.MultiplyAdd(fall, versine, sinGap);
        end.Sin = ends.Beta1.Cos * sinOmega;
        end.Cos = V.MultiplyAdd(-rise, versine, sinGap);
    }

    [MethodImpl(AggressiveInlining)]
    private static V SumOfT(in Ends<V> ends) => ends.Beta1.Sin * ends.Beta1.Sin + ends.Beta2.Sin * ends.Beta2.Sin;
}
