using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;
using static GeoGen.Lines.AuxiliarySphere;

namespace GeoGen.Lines;

/// <summary>
/// The inverse problem, by Newton's method on ω. It is cut into stages because the JIT stops inlining in a large method,
/// and because a short loop over a block lets the processor work on several vectors at once.
/// Each formula treats the two ends alike, so a distance has the same bits both ways.
/// </summary>
[SkipLocalsInit]
internal static class InverseStages<V>
    where V : unmanaged, ILanes<V>
{
    // Keeps coincident points from dividing by zero, and is lost in rounding for any other pair.
    private const double Tiny = 1e-300;

    // The share of the semi-major axis that stopping may cost: 1.3 nm on Earth.
    private const double Tolerance = 2e-16;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Start(in GeodesicSeries series, Span<InverseState<V>> block, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to)
    {
        int at = 0;
        foreach (ref InverseState<V> pair in block)
        {
            Batch<V>.LoadPoints(from, at, out V latitude1, out V longitude1);
            Batch<V>.LoadPoints(to, at, out V latitude2, out V longitude2);
            pair.Lambda = Degrees.WrappedSum(longitude2, -longitude1);
            ParametricLatitude(series, latitude1, out pair.SinBeta1, out pair.CosBeta1);
            ParametricLatitude(series, latitude2, out pair.SinBeta2, out pair.CosBeta2);
            at += V.Count;
        }
    }

    /// <summary>One cheap step of Halley's method from ω = λ. On Earth it leaves most lines within 1e-8 of their ω.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Guess(in GeodesicSeries series, Span<InverseState<V>> block)
    {
        foreach (ref InverseState<V> pair in block)
        {
            V halfLambda = V.Abs(pair.Lambda) * 0.5;
            Degrees.SinCosOfAcute(halfLambda, out V sinHalf, out V cosHalf);
            V sinSum = pair.SinBeta1 + pair.SinBeta2, sinGap = pair.SinBeta1 - pair.SinBeta2, cosGap = pair.CosBeta1 - pair.CosBeta2;
            V cosGapSquared = cosGap * cosGap, cosines = pair.CosBeta1 * pair.CosBeta2;
            pair.NearPart = V.MultiplyAdd(sinGap, sinGap, cosGapSquared) * 0.25;
            pair.FarPart = V.MultiplyAdd(sinSum, sinSum, cosGapSquared) * 0.25;
            V nearShare = cosines * (sinHalf * sinHalf), farShare = cosines * (cosHalf * cosHalf);
            V near = pair.NearPart + nearShare, far = pair.FarPart + farShare;

            // Several geodesics meet within πf cos²β of the antipode. Keep three times as far from it.
            V reach = cosines * (1.5 * Math.PI * series.Flattening);
            pair.Antipodal = far < V.MultiplyAdd(reach, reach, 1e-12);
            pair.NeedsDistance = V.Equal(0, 0);

            // σ/sin σ to 7e-7, as a polynomial in cos(σ/2) over cos(σ/2).
            V root = V.Sqrt(far), inverse = 1 / V.MultiplyAdd(near, far, Tiny), inverseFar = near * inverse;
            V arcRatio = root * inverseFar * V.MultiplyAdd(
                Cubic(root, far, 0.5115086935061938, -0.32747101341279017, 0.13848963537167608, -0.027354032427916675),
                far * far,
                Cubic(root, far, 1.570795683439799, -0.9999133003514302, 0.7834481033306577, -0.6495042329718203));

            // The lag and the reduced length are both taken over sin σ here.
            V halfEast = cosines * (sinHalf * cosHalf), sinAlpha0Squared = halfEast * halfEast * inverse, u = 1 - sinAlpha0Squared;
            V cosSigma = far - near, norths = farShare - nearShare - sinAlpha0Squared * cosSigma;
            V halfSlope = series.LagSlope / 2;
            V lag = V.MultiplyAdd(arcRatio, V.MultiplyAdd(halfSlope, u, series.LagAtEquator), halfSlope * V.MultiplyAdd(sinSum * sinSum * 0.5, inverseFar, -u));
            V slope = ReducedLength(series, 1, arcRatio, lag, sinAlpha0Squared, norths);
            V halfBend = halfEast * series.LagAtEquator * V.MultiplyAdd(norths * 0.75 * inverse, 1 - arcRatio * cosSigma, -(arcRatio * u));
            V halfMiss = halfEast * lag;
            pair.HalfOmega = V.MultiplyAdd(halfMiss * slope / V.MultiplyAdd(slope, slope, halfMiss * -2 * halfBend), Degrees.FromRadians, halfLambda);
        }
    }

    /// <summary>Solves the triangle of the pole and the two ends, at the present ω.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Triangle(Span<InverseState<V>> block)
    {
        foreach (ref InverseState<V> pair in block)
        {
            Degrees.SinCosOfAcute(pair.HalfOmega, out V sinHalf, out V cosHalf);
            pair.SinHalfOmega = sinHalf;
            pair.CosHalfOmega = cosHalf;

            // sin²(σ/2) and cos²(σ/2). As sums of squares they keep their digits on short lines and near the antipode.
            V cosines = pair.CosBeta1 * pair.CosBeta2;
            V sinSquared = sinHalf * sinHalf, cosSquared = cosHalf * cosHalf;
            V near = V.MultiplyAdd(cosines, sinSquared, pair.NearPart), far = V.MultiplyAdd(cosines, cosSquared, pair.FarPart);
            V halfSinSigma = V.Sqrt(V.MultiplyAdd(near, far, Tiny)), inverse = 1 / halfSinSigma;
            V halfAcute = Degrees.AtanInRadians(V.Min(near, far) * inverse), obtuse = near > far;
            pair.Sigma = V.MultiplyAdd(halfAcute, SignOf(obtuse) ^ 2, obtuse & Math.PI);
            pair.SinSigma = halfSinSigma + halfSinSigma;
            V cscSigma = pair.CscSigma = inverse * 0.5;

            V sinAlpha0 = pair.SinAlpha0 = cosines * (sinHalf * cosHalf) * inverse;
            V sinAlpha0Squared = sinAlpha0 * sinAlpha0, cosSigma = far - near;
            pair.Norths = cosines * (cosSquared - sinSquared) - sinAlpha0Squared * cosSigma;

            V sinSum = pair.SinBeta1 + pair.SinBeta2, gapOfT = sinSum * (pair.SinBeta2 - pair.SinBeta1);
            V change = pair.Change = near * inverse * V.MultiplyAdd(far + far, 1 - sinAlpha0Squared, -(sinSum * sinSum));
            pair.NextChange = V.MultiplyAdd(SumOfT(pair), change, gapOfT * gapOfT * cosSigma * cscSigma) * 0.5;
        }
    }

    /// <summary>Integrates, corrects the distance to second order for the miss in longitude, and marks the lanes where that is not enough.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Measure(in GeodesicSeries series, Span<InverseState<V>> block, bool withAzimuths)
    {
        foreach (ref InverseState<V> pair in block)
        {
            V sinAlpha0Squared = pair.SinAlpha0 * pair.SinAlpha0, sines = pair.SinBeta1 * pair.SinBeta2;
            Integrate(series, pair.Sigma, 1 - sinAlpha0Squared, pair.Change, pair.NextChange, SumOfT(pair), sines * sines, out V distance, out V lag);
            V miss = V.MultiplyAdd(pair.SinAlpha0, lag, V.MultiplyAdd(V.Abs(pair.Lambda), 0.5, -pair.HalfOmega) * (2 * Degrees.ToRadians));
            V turn = miss / ReducedLength(series, pair.SinSigma, pair.Sigma, lag, sinAlpha0Squared, pair.Norths);
            pair.Step = turn * pair.SinSigma;
            distance = V.MultiplyAdd(miss * series.SemiMajorAxis, V.MultiplyAdd(pair.Norths * 0.5, turn, pair.SinAlpha0), distance);

            // A distance once found is kept, so that it is the same with and without azimuths.
            pair.Distance = V.Select(pair.NeedsDistance, distance, pair.Distance);

            // What is left comes from the next derivative, and from the term of about 2f·LagSlope that the reduced length lacks.
            V size = V.Abs(miss), steepness = size * pair.CscSigma;
            V stiffness = V.MultiplyAdd(pair.Sigma * pair.CscSigma, V.Abs(pair.Norths), 1);
            V slopeError = -2 * series.Flattening * series.LagSlope;
            V distanceError = size * steepness * V.MultiplyAdd(slopeError, stiffness, steepness * 0.25);
            V unsolved = pair.NeedsDistance = pair.Antipodal | (pair.NeedsDistance & (distanceError > Tolerance));
            if (withAzimuths)
            {
                unsolved |= size * stiffness * V.MultiplyAdd(steepness, series.Flattening, slopeError) > 2 * Tolerance;
            }

            pair.Unsolved = unsolved;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Azimuths(Span<InverseState<V>> block)
    {
        foreach (ref InverseState<V> pair in block)
        {
            // The last step is so small that its square is lost in rounding.
            V halfStep = pair.Step * 0.5;
            V sinHalf = V.MultiplyAdd(pair.CosHalfOmega, halfStep, pair.SinHalfOmega), cosHalf = V.MultiplyAdd(pair.SinHalfOmega, -halfStep, pair.CosHalfOmega);
            V chord = sinHalf + sinHalf, sinOmega = (chord * cosHalf) ^ SignOf(pair.Lambda), versine = chord * sinHalf;

            // One value of sin(β₂ − β₁) for both ends keeps a short line's azimuths consistent.
            V rise = pair.CosBeta1 * pair.SinBeta2, fall = pair.SinBeta1 * pair.CosBeta2, sinGap = rise - fall;
            pair.StartAzimuth = WithPlainNaN(Degrees.Atan2(pair.CosBeta2 * sinOmega, V.MultiplyAdd(fall, versine, sinGap)));
            pair.EndAzimuth = WithPlainNaN(Degrees.Atan2(pair.CosBeta1 * sinOmega, V.MultiplyAdd(-rise, versine, sinGap)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static V SumOfT(in InverseState<V> pair) => pair.SinBeta1 * pair.SinBeta1 + pair.SinBeta2 * pair.SinBeta2;
}
