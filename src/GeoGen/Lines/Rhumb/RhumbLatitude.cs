using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The steps from a point, an azimuth and a distance to the latitude where a rhumb line ends: its northing is a change in μ.
/// They leave φ₁, the longitude, the azimuth, the easting, φ₂ and cos φ₁. φ₂ is NaN beyond the pole, and where any input is.
/// </summary>
internal struct RhumbLatitude<V> : ISteps<RectifyingSeries, Row<V>>
    where V : unmanaged, ILanes<V>
{
    // A line ends on the pole if it falls short by the rounding of μ, or passes it by a little more: 5 and 20 nm on Earth.
    private const double ShortOfPole = 90 * (1 - 5e-16), PastPole = 90 * (1 + 2e-15);

    // Up to this third flattening, which is twice the Earth's, the series back from μ is within half a nanometre.
    private const double FlattestForSeries = 0.0035;

    // μ₂ − μ₁, μ₁ − φ₁, μ₂ and φ₂ − φ₁. The small ones are summed first, to keep their digits.
    private V _change, _lead, _rectifying, _rise;
    private Angle<V> _latest;

    public static int Count => 6;

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, RectifyingSeries constants, ref Row<V> state)
    {
        switch (step)
        {
            case 0:
                state.C = Degrees.Modest(state.C);
                Degrees.SinCos(state.C, out V sin, out V cos);
                _change = state.D * cos * constants.DegreesPerMetre;
                state.D *= sin;
                break;
            case 1:
                _latest = AngleOf(state.A);
                state.F = _latest.Cos;
                break;
            case 2:
                _lead = Lead(constants, _latest);
                _rectifying = state.A + (_change + _lead);
                break;
            case 3:
                _latest = AngleOf(_rectifying);
                break;
            case 4:
                _rise = _change + (_lead + SumOfSines(constants.Back.Span, _latest));
                break;
            case 5:
                V rise = constants.ThirdFlattening > FlattestForSeries ? Polish(constants, state.A, _change, _lead, _rise) : _rise;
                state.E = End(state.A, rise, longitude: state.B);
                break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Angle<V> AngleOf(V latitude)
    {
        Degrees.SinCosOfAcute(V.Abs(latitude), out V sin, out V cos);
        return new(NegatedBy(sin, latitude), cos);
    }

    /// <summary>Σ terms[k]·sin 2(k + 1)x, by Clenshaw's recurrence.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V SumOfSines(ReadOnlySpan<double> terms, in Angle<V> x)
    {
        V twiceCos = V.MultiplyAdd(x.Sin * x.Sin, -4, 2), sum = 0, last = 0;
        for (int k = terms.Length - 1; k >= 0; k--)
        {
            (sum, last) = (V.MultiplyAdd(twiceCos, sum, terms[k] - last), sum);
        }

        return (x.Sin + x.Sin) * x.Cos * sum;
    }

    /// <summary>μ − φ, in degrees.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Lead(in RectifyingSeries series, in Angle<V> latitude) =>
        SumOfSines(series.Meridian.Span[1..], latitude) * series.DegreesPerMetre;

    /// <summary>On a flat body the series errs by 10n⁷. Newton's method mends that, with a slope that is good to 5n².</summary>
    [MethodImpl(NoInlining)]
    private static V Polish(RectifyingSeries series, V start, V change, V lead, V rise)
    {
        double n = series.ThirdFlattening, n2 = n * n;
        for (double error = 10 * n * n2 * n2 * n2; error > 2e-17; error *= 5 * n2)
        {
            Angle<V> end = AngleOf(start + rise);
            rise += (change - rise + (lead - Lead(series, end))) / V.MultiplyAdd(end.Cos * end.Cos, -6 * n, 1 + 3 * n);
        }

        return rise;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly V End(V start, V rise, V longitude)
    {
        V onward = NegatedBy(_rectifying, _change), isKnown = (onward < PastPole) & IsNumber(longitude);
        V latitude = V.Select(onward < ShortOfPole, V.Max(V.Min(start + rise, 90), -90), NegatedBy<V>(90, _change));
        return V.Select(isKnown, V.Select(V.Equal(_change, 0), start, latitude), double.NaN);
    }
}
