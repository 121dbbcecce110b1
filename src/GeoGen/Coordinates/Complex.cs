using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>A complex number in each lane.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Complex<V>(V real, V imaginary)
    where V : unmanaged, ILanes<V>
{
    public readonly V Real = real, Imaginary = imaginary;

    /// <summary>The square of the size.</summary>
    public V Norm
    {
        [MethodImpl(AggressiveInlining)]
        get => V.MultiplyAdd(Real, Real, Imaginary * Imaginary);
    }

    [MethodImpl(AggressiveInlining)]
    public static Complex<V> operator *(Complex<V> x, Complex<V> y) =>
        new(V.MultiplyAdd(x.Real, y.Real, -(x.Imaginary * y.Imaginary)), V.MultiplyAdd(x.Real, y.Imaginary, x.Imaginary * y.Real));

    [MethodImpl(AggressiveInlining)]
    public static Complex<V> operator +(Complex<V> x, Complex<V> y) => new(x.Real + y.Real, x.Imaginary + y.Imaginary);
}
