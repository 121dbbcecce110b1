using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>
/// A polynomial with real terms at a complex t, summed from the highest power down at half the cost of Horner's scheme.
/// Since t² = 2·Re t·t − |t|², the sum so far always has the form a·t + b with a and b real (Knuth, TAOCP 4.6.4).
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal struct ComplexPolynomial<V>(double highest, double next)
    where V : unmanaged, ILanes<V>
{
    private V _a = highest, _b = next;

    /// <summary>Multiplies the sum by t, and adds a term.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(double term, V twiceReal, V minusNorm)
    {
        V a = _a;
        _a = V.MultiplyAdd(a, twiceReal, _b);
        _b = V.MultiplyAdd(a, minusNorm, term);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Complex<V> At(Complex<V> t) => new(V.MultiplyAdd(_a, t.Real, _b), _a * t.Imaginary);
}
