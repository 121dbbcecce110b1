using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The changes in the meridian arc and in the isometric latitude across the band between two latitudes, in either order.
/// Next to east and west both vanish, so each is written as a multiple of sin ½Δφ, and keeps its digits however small it is.
/// </summary>
internal struct Band<V>
    where V : unmanaged, ILanes<V>
{
    // Stands for no change of latitude, so that the ratio of the two changes takes its limit, the parallel's radius.
    private const double Tiny = 1e-100;

    private V _width, _cosMean, _sinHalf, _cosHalf;

    [MethodImpl(AggressiveInlining)]
    public void Span(bool isSingle, V latitude1, V latitude2)
    {
        _width = V.Max(V.Abs(latitude2 - latitude1), Tiny);
        Twins.SinCosOfAcute(
            isSingle, Degrees.MeanFromPole(latitude1, latitude2), _width * 0.5, out _cosMean, out _, out _sinHalf, out _cosHalf);
    }

    /// <summary>In metres. A term in sin 2kφ changes by 2 cos k(φ₁ + φ₂) sin kΔφ, and both factors follow Chebyshev's recurrence.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly V Arc(Terms meridian)
    {
        V meanFactor = V.MultiplyAdd(_cosMean * _cosMean, 4, -2), widthFactor = V.MultiplyAdd(_sinHalf * _sinHalf, -4, 2);
        V twiceCos = meanFactor, lastTwiceCos = 2, sin = (_sinHalf + _sinHalf) * _cosHalf, lastSin = 0, periodic = 0;
        for (nint k = 1; k < meridian.Length; k++)
        {
            periodic = V.MultiplyAdd(twiceCos * sin, meridian[k], periodic);
            (twiceCos, lastTwiceCos) = (V.MultiplyAdd(meanFactor, twiceCos, -lastTwiceCos), twiceCos);
            (sin, lastSin) = (V.MultiplyAdd(widthFactor, sin, -lastSin), sin);
        }

        return V.MultiplyAdd(_width, meridian[0], periodic);
    }

    /// <summary>
    /// The isometric latitude is atanh(sin φ) − e·atanh(e sin φ), in radians. The change in its first term is the logarithm
    /// of 1 plus this, which is infinite where an end is a pole.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public readonly V Growth(V productOfCosines) => (_sinHalf + _sinHalf) * (_cosMean + _sinHalf) / productOfCosines;

    /// <summary>The change in the second term.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly V Shortfall(double eccentricity)
    {
        V productOfSines = 1 - _cosMean * _cosMean - _sinHalf * _sinHalf;
        V tanh = _sinHalf * _cosMean * (2 * eccentricity) / V.MultiplyAdd(productOfSines, -eccentricity * eccentricity, 1);
        return (2 * eccentricity < Exponentials.SmallTanh ? Exponentials.TwiceSmallAtanh(tanh) : TwiceAtanh(tanh)) * (eccentricity / 2);
    }

    [MethodImpl(NoInlining)]
    private static V TwiceAtanh(V x) => Exponentials.LogOfOnePlus((x + x) / (1 - x));
}
