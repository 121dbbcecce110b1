using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lanes;

/// <summary>
/// The natural logarithm and its inverse, within two units in the last place. Each takes a power of two off its argument, and leaves
/// the rest to a polynomial from tools/fit-polynomials.py.
/// </summary>
internal static class Exponentials
{
    /// <summary>3 − √8, rounded down: as far as a logarithm needs its polynomial.</summary>
    public const double SmallTanh = 0.1715;

    // ln 2 in two parts. The first ends in twenty zero bits, so its product with an exponent is exact.
    private const double Ln2Head = 0.6931471803691238, Ln2Tail = 1.9082149292705877e-10;

    private const double Sqrt2 = 1.4142135623730951;
    private const double Bias = 1023;

    // Added to a whole number, 2⁵² leaves that number in the low bits of the sum.
    private const double IntegerShift = 1L << 52;

    private const double Smallest = 1e-304, Largest = 1e304, LogOfLargest = 700;

    /// <summary>Below 1e-304, negative numbers included, it gives −∞. Above 1e304 it gives ∞.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Log<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V exponent = NearestExponent(x);
        return WithEnds(x, LogOfReduced(V.MultiplyAdd(x, PowerOfTwo(-exponent), -1), exponent));
    }

    /// <summary>ln(1 + x), which keeps the digits of a small x. Its ends are those of <see cref="Log"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V LogOfOnePlus<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V sum = x + 1, exponent = NearestExponent(sum), scale = PowerOfTwo(-exponent);
        return WithEnds(sum, LogOfReduced(V.MultiplyAdd(x, scale, scale - 1), exponent));
    }

    /// <summary>Twice the inverse hyperbolic tangent, of an argument up to <see cref="SmallTanh"/> in size.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V TwiceSmallAtanh<V>(V x)
        where V : unmanaged, ILanes<V> => x * V.MultiplyAdd(x * x, AtanhTail(x * x), 2);

    /// <summary>An argument beyond ±700 counts as that much.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Exp<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        Reduce(x, out V doublings, out V sinh, out V coshLessOne);
        V scale = PowerOfTwo(doublings);
        return V.MultiplyAdd(sinh + coshLessOne, scale, scale);
    }

    /// <summary>eˣ − 1, which keeps the digits of a small x. An argument beyond ±700 counts as that much.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V ExpLessOne<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        Reduce(x, out V doublings, out V sinh, out V coshLessOne);
        V scale = PowerOfTwo(doublings);
        return V.MultiplyAdd(sinh + coshLessOne, scale, scale - 1);
    }

    /// <summary>Both at once and with no division, by the addition formulas. An argument beyond ±700 counts as that much.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SinhCosh<V>(V x, out V sinh, out V cosh)
        where V : unmanaged, ILanes<V>
    {
        Reduce(x, out V doublings, out V restSinh, out V restCoshLessOne);
        V halfUp = PowerOfTwo(doublings - 1), halfDown = PowerOfTwo(-1 - doublings);
        V wholeSinh = halfUp - halfDown, wholeCosh = halfUp + halfDown;
        sinh = V.MultiplyAdd(wholeCosh, restSinh, wholeSinh * restCoshLessOne) + wholeSinh;
        cosh = V.MultiplyAdd(wholeSinh, restSinh, wholeCosh * restCoshLessOne) + wholeCosh;
    }

    /// <summary>The k for which x/2ᵏ lies between √½ and √2.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V NearestExponent<V>(V x)
        where V : unmanaged, ILanes<V> => (V.ShiftOutOfExponent(x * Sqrt2) | IntegerShift) - (IntegerShift + Bias);

    [MethodImpl(AggressiveInlining)]
    private static V PowerOfTwo<V>(V exponent)
        where V : unmanaged, ILanes<V> => V.ShiftIntoExponent(exponent + (IntegerShift + Bias));

    /// <summary>ln(2ᵏ·(1 + f)). With s = f/(2 + f), ln(1 + f) = 2·atanh s, whose first term is 2s = f − s·f.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V LogOfReduced<V>(V f, V k)
        where V : unmanaged, ILanes<V>
    {
        V s = f / (f + 2), square = s * s;
        return V.MultiplyAdd(k, Ln2Head, f + V.MultiplyAdd(s, V.MultiplyAdd(square, AtanhTail(square), -f), k * Ln2Tail));
    }

    /// <summary>(2·atanh s − 2s)/s³, from s².</summary>
    [MethodImpl(AggressiveInlining)]
    private static V AtanhTail<V>(V s2)
        where V : unmanaged, ILanes<V>
    {
        V s4 = s2 * s2;
        return V.MultiplyAdd(
            V.MultiplyAdd(s4, 0.1479736350587642, V.MultiplyAdd(s2, 0.15313895728652202, 0.18183571057432849)),
            s4 * s4,
            Cubic(s2, s4, 0.6666666666666736, 0.39999999999405483, 0.28571428744061894, 0.22222198426151224));
    }

    [MethodImpl(AggressiveInlining)]
    private static V WithEnds<V>(V x, V log)
        where V : unmanaged, ILanes<V> => V.Select((x > Smallest) & (x < Largest), log, (x - 1) * double.PositiveInfinity);

    /// <summary>Writes x as a whole multiple of ln 2 and a rest, and gives the rest's hyperbolic functions.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Reduce<V>(V x, out V doublings, out V sinh, out V coshLessOne)
        where V : unmanaged, ILanes<V>
    {
        V bounded = V.Select(V.Abs(x) > LogOfLargest, NegatedBy<V>(LogOfLargest, x), x);
        V whole = Round(bounded * (1 / (Ln2Head + Ln2Tail)));
        V r = V.MultiplyAdd(whole, -Ln2Tail, V.MultiplyAdd(whole, -Ln2Head, bounded)), r2 = r * r, r4 = r2 * r2, r8 = r4 * r4;
        V odd = Cubic(r2, r4, 0.16666666666666677, 0.008333333333321454, 0.00019841269886514685, 2.7557243862350308e-06);
        V even = Cubic(r2, r4, 0.5, 0.04166666666666668, 0.0013888888888877455, 2.480158734057197e-05);
        doublings = whole;
        sinh = V.MultiplyAdd(r * r2, V.MultiplyAdd(r8, 2.5109145832168022e-08, odd), r);
        coshLessOne = r2 * V.MultiplyAdd(r8, V.MultiplyAdd(r2, 2.091947673019757e-09, 2.755725926471717e-07), even);
    }
}
