using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Small pieces of arithmetic that the kernels share.</summary>
internal static class LaneMath
{
    /// <summary>The sign bit alone. An exclusive or with it passes the sign on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V SignOf<V>(V x)
        where V : unmanaged, ILanes<V> => x & -0.0;

    /// <summary>x, negated in the lanes where <paramref name="sign"/> is negative or is a mask that is set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V NegatedBy<V>(V x, V sign)
        where V : unmanaged, ILanes<V> => x ^ SignOf(sign);

    /// <summary>The nearest whole number, for a size under 2⁵¹. The rounding instructions are not in NativeAOT's default target.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Round<V>(V x)
        where V : unmanaged, ILanes<V> => x + (3L << 51) - (3L << 51);

    /// <summary>The lanes that are not NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsNumber<V>(V x)
        where V : unmanaged, ILanes<V> => V.Equal(x, x);

    /// <summary>Gives every NaN the same bits, which otherwise depend on the order of an instruction's operands.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V WithPlainNaN<V>(V x)
        where V : unmanaged, ILanes<V> => V.Select(IsNumber(x), x, double.NaN);

    /// <summary>c0 + c1·x + c2·x² + c3·x³ by Estrin's scheme, whose chain is shorter than Horner's.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Cubic<V>(V x, V square, double c0, double c1, double c2, double c3)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(V.MultiplyAdd(c3, x, c2), square, V.MultiplyAdd(c1, x, c0));

    /// <summary>A polynomial of any degree by Horner's scheme, lowest power first. It needs at least one term.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Polynomial<V>(V x, ReadOnlySpan<double> terms)
        where V : unmanaged, ILanes<V>
    {
        ref double first = ref MemoryMarshal.GetReference(terms);
        nint power = terms.Length - 1;
        V sum = Unsafe.Add(ref first, power);
        while (--power >= 0)
        {
            sum = V.MultiplyAdd(sum, x, Unsafe.Add(ref first, power));
        }

        return sum;
    }

    /// <summary>The <see cref="ILanes{V}.Bits"/> of a mask that is set in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint AllBits<V>()
        where V : unmanaged, ILanes<V> => (1u << V.Count) - 1;

    [MethodImpl(AggressiveInlining)]
    public static ref double Lane<V>(ref V lanes, int index)
        where V : unmanaged, ILanes<V> => ref Unsafe.Add(ref Unsafe.As<V, double>(ref lanes), index);
}
