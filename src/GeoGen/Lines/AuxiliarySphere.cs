using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

// A geodesic maps to a great circle on Bessel's auxiliary sphere. The notation in this folder:
//
//   β  beta     parametric latitude, which is the latitude on the sphere
//   σ  sigma    arc of the great circle between the ends, in radians
//   ω  omega    difference of longitude on the sphere;  λ  lambda, that on the ellipsoid
//   α  alpha    azimuth, the same on both;  α₀ is the azimuth at the equator, and sin α₀ = cos β sin α all along the line
//   t           sin²β, whose largest value on the line is u = cos²α₀
//   north       cos β cos α
//
//   distance = ∫ b·√(1 + e′²t) dσ          λ = ω − sin α₀ · lag          lag = ∫ e² / (1 + (1 − f)·√(1 + e′²t)) dσ
//
// The generator fits both integrands as polynomials in t.

/// <summary>What the inverse and the direct problem share.</summary>
internal static class AuxiliarySphere
{
    [MethodImpl(AggressiveInlining)]
    public static void ParametricLatitude<V>(in GeodesicSeries series, V latitude, out Angle<V> beta)
        where V : unmanaged, ILanes<V>
    {
        Degrees.SinCosOfAcute(V.Abs(latitude), out V sin, out V cos);
        ParametricLatitude(series, LaneMath.NegatedBy(sin, latitude), cos, LaneMath.Polynomial(sin * sin, series.Stretch), out beta);
    }

    /// <summary>From the latitude's sine and cosine, and N/a − 1 there.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ParametricLatitude<V>(in GeodesicSeries series, V sin, V cos, V stretch, out Angle<V> beta)
        where V : unmanaged, ILanes<V>
    {
        // cos β = (N/a) cos φ and sin β = (1 − f)(N/a) sin φ, as small changes to keep their last bits.
        beta.Cos = V.MultiplyAdd(cos, stretch, cos);
        beta.Sin = V.MultiplyAdd(sin * series.AxisRatio, stretch, V.MultiplyAdd(-sin, series.Flattening, sin));
    }

    /// <summary>
    /// Both integrals, without trigonometry. With Jₙ = ∫ tⁿ dσ and Tₙ the change in tⁿ⁻¹·sin β·north between the ends,
    /// 2n·Jₙ = (2n − 1)·u·Jₙ₋₁ − Tₙ, and Tₙ₊₂ = (t₁ + t₂)·Tₙ₊₁ − t₁t₂·Tₙ.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Integrate<V>(
        in GeodesicSeries series, V sigma, V u, V change, V nextChange, V sumOfT, V productOfT, out V distance, out V lag)
        where V : unmanaged, ILanes<V>
    {
        ref double rows = ref MemoryMarshal.GetReference(series.Integrals);
        V moment = sigma, distanceTail = 0, lagTail = 0;
        for (nint at = GeodesicSeries.CellsPerRow; at < series.Integrals.Length; at += GeodesicSeries.CellsPerRow)
        {
            moment = V.MultiplyAdd(u * Unsafe.Add(ref rows, at), moment, -change);
            distanceTail = V.MultiplyAdd(moment, Unsafe.Add(ref rows, at + 1), distanceTail);
            lagTail = V.MultiplyAdd(moment, Unsafe.Add(ref rows, at + 2), lagTail);
            V later = V.MultiplyAdd(sumOfT, nextChange, -(productOfT * change));
            change = nextChange;
            nextChange = later;
        }

        distance = V.MultiplyAdd(sigma, Unsafe.Add(ref rows, 1), distanceTail);
        lag = V.MultiplyAdd(sigma, Unsafe.Add(ref rows, 2), lagTail);
    }

    /// <summary><see cref="Integrate"/> for an arc whose ends are known.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void IntegrateBetween<V>(
        in GeodesicSeries series, V sigma, V u, V sinBeta1, V north1, V sinBeta2, V north2, out V distance, out V lag)
        where V : unmanaged, ILanes<V>
    {
        V t1 = sinBeta1 * sinBeta1, t2 = sinBeta2 * sinBeta2, end1 = sinBeta1 * north1, end2 = sinBeta2 * north2;
        Integrate(series, sigma, u, end2 - end1, t2 * end2 - t1 * end1, t1 + t2, t1 * t2, out distance, out lag);
    }

    /// <summary>
    /// The reduced length in units of a, which is sin σ · dλ/dω. It takes the lag's integrand as a straight line in t,
    /// so it is short of exact by a term in f³. <paramref name="norths"/> is north₁ · north₂.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V ReducedLength<V>(in GeodesicSeries series, V sinSigma, V sigma, V lag, V sinAlpha0Squared, V norths)
        where V : unmanaged, ILanes<V>
    {
        V slope = series.LagSlope;
        V along = V.MultiplyAdd(sinAlpha0Squared, V.MultiplyAdd(slope, sinAlpha0Squared, -(slope + series.LagAtEquator)), 1);
        return V.MultiplyAdd(norths, V.MultiplyAdd(slope * sinAlpha0Squared, sigma, -lag), sinSigma * along);
    }
}
