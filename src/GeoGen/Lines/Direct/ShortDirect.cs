using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The direct problem of short lines. The arc comes from one reverted Taylor series, and each angle at the end from its small change.
/// A row holds the start, the azimuth and the distance, then the end and its azimuth. See AuxiliarySphere.cs for the notation.
/// </summary>
internal struct ShortDirect<V> : ISteps<SeriesPointer, Row<V>>
    where V : unmanaged, ILanes<V>
{
    // A line this many of its lengths from the pole turns by at most 14°, so half its turn has a tangent under 1/8.
    private const double LengthsFromPole = 4.2;

    private Angle<V> _phi1, _alpha1, _beta1;
    private V _stretch, _x, _a, _b, _sigma, _lag, _tanRise, _tanHalfOmega, _tanHalfTurn;

    // The end, in axes whose first lies in the start's meridian: cos β₂ cos ω, cos β₂ sin ω, sin β₂ − sin β₁, and cos β₂.
    private V _along, _across, _rise, _cos2;

    public static int Count => 6;

    /// <summary>
    /// The lanes whose line is short, and clear of the poles. One of no length is left to the long method, which keeps its bits.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsInRange(in GeodesicSeries series, V latitude, V distance)
    {
        V size = V.Abs(distance);
        V clear = (90 - V.Abs(latitude)) * (series.SemiMajorAxis * series.AxisRatio * (Degrees.ToRadians / LengthsFromPole));
        return (size > 0) & (size < V.Min(clear, series.ShortReach));
    }

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, SeriesPointer constants, ref Row<V> state)
    {
        ref readonly GeodesicSeries series = ref constants.Value;
        switch (step)
        {
            case 0:
                Degrees.SinCosOfAcute(V.Abs(state.A), out V sin, out _phi1.Cos);
                _phi1.Sin = LaneMath.NegatedBy(sin, state.A);
                Degrees.SinCos(state.C, out _alpha1.Sin, out _alpha1.Cos);
                break;
            case 1:
                Depart(series, state.D);
                break;
            case 2:
                FindArc(series);
                break;
            case 3:
                Travel();
                break;
            case 4:
                FindChanges(series);
                break;
            case 5:
                Arrive(isSingle, ref state);
                break;
        }
    }

    /// <summary>
    /// The distance's integrand at the start is a·rate = (1 − f)·N. With x the distance over that, x = ∫ √(1 + A sin 2σ + B sin²σ) dσ,
    /// where A = e′²(1 − f) sin φ cos φ cos α and B = e′² cos²φ cos²α − e² sin²φ. This finds x, a = Ax and b = Bx².
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private void Depart(in GeodesicSeries series, V distance)
    {
        V sin = _phi1.Sin, square = sin * sin, stretch = LaneMath.Polynomial(square, series.Stretch);
        AuxiliarySphere.ParametricLatitude(series, sin, _phi1.Cos, stretch, out _beta1);

        // Since (a/N)² = 1 − e² sin²φ, no division is needed.
        V flattened = V.MultiplyAdd(-series.EccentricitySquared, square, 1) * (distance * (series.InverseAxis * series.InverseAxisRatio));
        V x = V.MultiplyAdd(flattened, stretch, flattened), north = _phi1.Cos * series.InverseAxisRatio * _alpha1.Cos;
        _a = sin * series.EccentricitySquared * north * x;
        _b = V.MultiplyAdd(north, north, -square) * series.EccentricitySquared * (x * x);
        (_x, _stretch) = (x, stretch);
    }

    /// <summary>Reverted, σ/x is a polynomial in a, b and z = x². What it leaves out is under 1e-16 radians.</summary>
    [MethodImpl(AggressiveInlining)]
    private void FindArc(in GeodesicSeries series)
    {
        V x = _x, a = _a, b = _b, z = x * x;
        V ofSquare = V.MultiplyAdd(-7.0 / 6, a, V.MultiplyAdd(-47.0 / 30, b, V.MultiplyAdd(-19.0 / 30, z, 2.0 / 3)));
        V ofA = V.MultiplyAdd(b, V.MultiplyAdd(-71.0 / 180, z, 13.0 / 24), V.MultiplyAdd(z, V.MultiplyAdd(-1.0 / 45, z, 1.0 / 6), -0.5));
        V ofB = V.MultiplyAdd(13.0 / 120, b, V.MultiplyAdd(1.0 / 30, z, -1.0 / 6));
        V excess = V.MultiplyAdd(a, V.MultiplyAdd(a, ofSquare, ofA), b * ofB);
        _sigma = V.MultiplyAdd(x, excess, x);

        // The lag's integrand is e²/(1 + rate). To second order in the rate's relative change δ, whose integral is x − σ:
        V rate = V.MultiplyAdd(series.AxisRatio, _stretch, series.AxisRatio), inverse = 1 / (1 + rate);
        V share = rate * inverse, meanSquareOfChange = a * V.MultiplyAdd(1.0 / 3, a, b * 0.25);
        V meanFactor = V.MultiplyAdd(share, V.MultiplyAdd(share, meanSquareOfChange, excess), excess + 1);
        _lag = _beta1.Cos * _alpha1.Sin * x * (inverse * series.EccentricitySquared) * meanFactor;
    }

    [MethodImpl(AggressiveInlining)]
    private void Travel()
    {
        V sinSigma = SmallAngles.Sin(_sigma), cosLessOne = SmallAngles.CosLessOne(_sigma), sin1 = _beta1.Sin, cos1 = _beta1.Cos;
        _along = V.MultiplyAdd(-sin1 * _alpha1.Cos, sinSigma, V.MultiplyAdd(cos1, cosLessOne, cos1));
        _across = sinSigma * _alpha1.Sin;
        _rise = V.MultiplyAdd(cos1 * _alpha1.Cos, sinSigma, sin1 * cosLessOne);
        _cos2 = V.Sqrt(V.MultiplyAdd(_along, _along, _across * _across));
    }

    /// <summary>The tangents of the change in latitude, and of half those in ω and in azimuth. The last is by Napier's analogies.</summary>
    [MethodImpl(AggressiveInlining)]
    private void FindChanges(in GeodesicSeries series)
    {
        V sin1 = _beta1.Sin, cos1 = _beta1.Cos, sin2 = sin1 + _rise, cos2 = _cos2;
        V sines = sin1 * sin2, onePlusCosGap = V.MultiplyAdd(cos1, cos2, sines + 1), sumOfAlong = cos2 + _along;
        _tanHalfOmega = _across / sumOfAlong;
        _tanHalfTurn = _across * (sin1 + sin2) / (sumOfAlong * onePlusCosGap);

        // sin(β₂ − β₁) = rise·(1 + cos(β₂ − β₁))/(cos β₁ + cos β₂), and tan φ = tan β/(1 − f).
        V dot = V.MultiplyAdd(cos1 * (1 - series.EccentricitySquared), cos2, sines);
        _tanRise = _rise * series.AxisRatio * onePlusCosGap / ((cos1 + cos2) * dot);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void Arrive(bool isSingle, ref Row<V> row)
    {
        Twins.SmallAtan(isSingle, _tanHalfOmega, _tanHalfTurn, out V halfOmega, out V halfTurn);
        V lambda = V.MultiplyAdd(halfOmega, 2 * Degrees.FromRadians, _lag * -Degrees.FromRadians);
        row.A = V.MultiplyAdd(SmallAngles.Atan(_tanRise), Degrees.FromRadians, row.A + 0);
        row.B = Degrees.Advanced(row.B, lambda);
        row.C = Degrees.Clamp(V.MultiplyAdd(halfTurn, 2 * Degrees.FromRadians, Degrees.Wrap(row.C)));
    }
}
