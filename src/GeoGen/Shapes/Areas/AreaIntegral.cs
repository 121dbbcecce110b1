using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Shapes;

/// <summary>
/// Reads an ellipsoid's area series. Under any geodesic S = α₂ − α₁ − sin α₀ ∫ g·sin β dσ, after Danielsen (1989) and Karney,
/// "Algorithms for geodesics" (2013). The generator fits g as a polynomial in t. See AuxiliarySphere.cs and EdgeArea.cs for the notation.
/// </summary>
internal static class AreaIntegral
{
    private const int CellsPerRow = 2;

    /// <summary>Square metres, from degrees in two parts.</summary>
    public static double InSquareMetres(ReadOnlySpan<double> series, double degrees, double lost) =>
        Lanes64.MultiplyAdd(degrees, series[0], lost * series[0] + degrees * series[1]).First;

    /// <summary>
    /// ∫ g·sin β dσ, without trigonometry. With Kₙ = ∫ tⁿ sin β dσ and Dₙ the fall in tⁿ·north between the ends,
    /// (2n + 1)·Kₙ = 2n·u·Kₙ₋₁ + Dₙ, and Dₙ₊₂ = (t₁ + t₂)·Dₙ₊₁ − t₁t₂·Dₙ.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V Between<V>(ReadOnlySpan<double> series, V u, V sinBeta1, V sinBeta2, V fallOfNorth, V sumOfNorths)
        where V : unmanaged, ILanes<V>
    {
        V t1 = sinBeta1 * sinBeta1, t2 = sinBeta2 * sinBeta2, sumOfT = t1 + t2, productOfT = t1 * t2;
        V fall = fallOfNorth, nextFall = V.MultiplyAdd(sumOfT, fall, (t1 - t2) * sumOfNorths) * 0.5;
        V moment = 0, sum = 0;
        ref double rows = ref MemoryMarshal.GetReference(series);
        for (nint at = CellsPerRow; at < series.Length; at += CellsPerRow)
        {
            moment = V.MultiplyAdd(u * Unsafe.Add(ref rows, at), moment, fall);
            sum = V.MultiplyAdd(moment, Unsafe.Add(ref rows, at + 1), sum);
            V later = V.MultiplyAdd(sumOfT, nextFall, -(productOfT * fall));
            fall = nextFall;
            nextFall = later;
        }

        return sum;
    }
}
