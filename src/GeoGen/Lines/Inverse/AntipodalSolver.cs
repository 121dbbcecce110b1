using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The inverse problem next to the antipode, where ω no longer picks out one line. It solves for α₁ within a bracket, from a
/// start on the astroid, after Karney, "Algorithms for geodesics" (2013). See AuxiliarySphere.cs for the notation.
/// Azimuths are kept as sines and cosines, which resolve them finely next to every axis.
/// </summary>
[SkipLocalsInit]
internal unsafe struct AntipodalSolver<V>
    where V : unmanaged, ILanes<V>
{
    /// <summary>The cells that <see cref="Load"/> fills.</summary>
    public const int Inputs = 5;

    /// <summary>The distance, then the eastward and northward parts of the heading at each end.</summary>
    public const int Results = 5;

    // The share of the semi-major axis by which the line may pass beside its target.
    private const double Tolerance = 2.5e-16;

    // Bisection alone gets from a half turn down to Astroid.Tiny, and through the 53 bits beyond, in fewer steps.
    private const int MostSteps = 160;

    // By symmetry the line goes east from the end that is further from the equator, and that end is in the south. The masks undo this.
    private Angle<V> _beta1, _beta2, _target;
    private V _lambda, _isSwapped, _isWestward, _isMirrored, _isEquator;

    // cos²β₂ − cos²β₁
    private V _widening;

    private Angle<V> _alpha1, _low, _high;
    private V _distance, _north2;

    [MethodImpl(AggressiveInlining)]
    public static void Load(in Ends<V> ends, ref Row<V> row) =>
        row.Set(ends.Beta1.Sin, ends.Beta1.Cos, ends.Beta2.Sin, ends.Beta2.Cos, ends.Lambda);

    /// <summary>Leaves the results in each row. The rows take turns, so that their steps overlap.</summary>
    [MethodImpl(NoInlining)]
    public static void Solve(in GeodesicSeries series, Span<Row<V>> block)
    {
        AntipodalSolver<V>* room = stackalloc AntipodalSolver<V>[Block.MostRows + 1];
        AntipodalSolver<V>* lines = Block.Aligned(room);
        for (int row = 0; row < block.Length; row++)
        {
            lines[row].Arrange(series, block[row]);
        }

        uint open = (1u << block.Length) - 1;
        for (int step = 0; step <= MostSteps && open != 0; step++)
        {
            for (int row = 0; row < block.Length; row++)
            {
                if ((open & (1u << row)) != 0 && !lines[row].Narrow(series))
                {
                    open ^= 1u << row;
                }
            }
        }

        for (int row = 0; row < block.Length; row++)
        {
            lines[row].Report(series, ref block[row]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Angle<V> Tidy(V sin, V cos, V isMirrored) =>
        new(V.AndNot(NegatedBy(sin, isMirrored), V.Abs(sin) < Astroid.Tiny), V.Max(cos, Astroid.Tiny));

    [MethodImpl(NoInlining)]
    private void Arrange(in GeodesicSeries series, in Row<V> row)
    {
        (V sin1, V cos1, V sin2, V cos2, V turn) = row;
        turn = Degrees.Normalize(turn);
        V lambda = V.Abs(turn), sinGap = V.Abs(sin2) - V.Abs(sin1), cosGap = cos2 - cos1;
        V isSwapped = sinGap > V.AndNot(cosGap, V.Equal(sinGap, cosGap));
        V further = V.Select(isSwapped, sin2, sin1), isMirrored = (further > 0) | V.Equal(further, 0);
        Angle<V> beta1 = Tidy(further, V.Select(isSwapped, cos2, cos1), isMirrored);
        Angle<V> beta2 = Tidy(V.Select(isSwapped, sin1, sin2), V.Select(isSwapped, cos1, cos2), isMirrored);
        (_beta1, _beta2, _lambda) = (beta1, beta2, lambda);
        (_isSwapped, _isMirrored, _isWestward) = (isSwapped, isMirrored, turn < 0);
        _isEquator = V.AndNot(V.Equal(beta1.Sin, 0) & (lambda < 180), 180 - lambda < 180 * series.Flattening);

        // From whichever pair holds more of its digits.
        V byCosines = (beta2.Cos - beta1.Cos) * (beta2.Cos + beta1.Cos), bySines = (beta1.Sin - beta2.Sin) * (beta1.Sin + beta2.Sin);
        _widening = V.Max(V.Select(beta1.Cos < -beta1.Sin, byCosines, bySines), 0);
        Angles.Find(lambda, out _target);
        (_low, _high) = (new(Astroid.Tiny, 1), new(Astroid.Tiny, -1));
        Astroid.FindAzimuth(series, _beta1, _beta2, (180 - lambda) * Degrees.ToRadians, out _alpha1);
    }

    /// <summary>
    /// Measures the line at α₁, and moves α₁ on. A lane that is done keeps it, and so its bits. Returns whether any is not.
    /// </summary>
    [MethodImpl(NoInlining)]
    private bool Narrow(in GeodesicSeries series)
    {
        // The sines and cosines of σ and ω are each scaled alike, which no arctangent minds.
        V sin1 = _beta1.Sin, sin2 = _beta2.Sin, sinAlpha0 = _beta1.Cos * _alpha1.Sin, north1 = _beta1.Cos * _alpha1.Cos;
        V north2 = V.Sqrt(north1 * north1 + _widening), u = north1 * north1 + sin1 * sin1, norths = north1 * north2, sines = sin1 * sin2;
        V sinSigma = V.Max(sin2 * north1 - sin1 * north2, 0), cosSigma = norths + sines;
        V sinOmega = sinAlpha0 * sinSigma, cosOmega = norths + sinAlpha0 * sinAlpha0 * sines;
        V sigma = Math.PI - Degrees.Atan2(sinSigma, -cosSigma) * Degrees.ToRadians;
        V shortfall = Degrees.Atan2(cosOmega * _target.Sin - sinOmega * _target.Cos, cosOmega * _target.Cos + sinOmega * _target.Sin);
        AuxiliarySphere.IntegrateBetween(series, sigma, u, sin1, north1, sin2, north2, out V distance, out V lag);
        V miss = shortfall * Degrees.ToRadians + sinAlpha0 * lag;
        _distance = distance + series.SemiMajorAxis * sinAlpha0 * miss;
        _north2 = north2;

        V reducedLength = AuxiliarySphere.ReducedLength(series, sinSigma / u, sigma, lag, sinAlpha0 * sinAlpha0, norths);
        V isOff = V.AndNot(V.Abs(miss) * (north2 + 1e-4) > Tolerance, _isEquator);
        return V.Bits(isOff) != 0 && Turn(miss * north2 / reducedLength, isShort: miss > 0, isOff);
    }

    /// <summary>Takes Newton's turn where it stays within the bracket, and else halves the bracket while that can be done.</summary>
    [MethodImpl(NoInlining)]
    private bool Turn(V turn, V isShort, V isOff)
    {
        Angle<V> alpha1 = _alpha1, low = Angles.Select(isShort, alpha1, _low), high = Angles.Select(isShort, _high, alpha1);
        Angle<V> next = Angles.Along(alpha1.Sin + turn * alpha1.Cos, alpha1.Cos - turn * alpha1.Sin);
        V isInside = Angles.IsBetween(low, next, high);
        if (V.Bits(V.AndNot(isOff, isInside)) != 0)
        {
            next = Angles.Select(isInside, next, Angles.Along(low.Sin + high.Sin, low.Cos + high.Cos));
            isInside = Angles.IsBetween(low, next, high);
        }

        V isOpen = isOff & isInside;
        (_low, _high, _alpha1) = (low, high, Angles.Select(isOpen, next, alpha1));
        return V.Bits(isOpen) != 0;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void Report(in GeodesicSeries series, ref Row<V> row)
    {
        Angle<V> east = new(1, 0);
        Angle<V> alpha1 = Angles.Select(_isEquator, east, _alpha1);
        Angle<V> alpha2 = Angles.Select(_isEquator, east, new(_beta1.Cos * _alpha1.Sin, _north2));
        Angle<V> start = Angles.Select(_isSwapped, alpha2, alpha1), end = Angles.Select(_isSwapped, alpha1, alpha2);
        V isSouthward = _isMirrored ^ _isSwapped;
        row.Set(
            V.Select(_isEquator, series.SemiMajorAxis * Degrees.ToRadians * _lambda, _distance),
            NegatedBy(start.Sin, _isWestward),
            NegatedBy(start.Cos, isSouthward),
            NegatedBy(end.Sin, _isWestward),
            NegatedBy(end.Cos, isSouthward));
    }
}
