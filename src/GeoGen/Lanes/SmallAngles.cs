using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Trigonometry in radians, for angles so small that a few terms reach the last bit.</summary>
internal static class SmallAngles
{
    /// <summary>The largest angle for <see cref="Sin"/> and <see cref="CosLessOne"/>, which are Taylor's series.</summary>
    public const double Largest = 0.02;

    [MethodImpl(AggressiveInlining)]
    public static V Sin<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V square = x * x;
        return V.MultiplyAdd(x * square, V.MultiplyAdd(V.MultiplyAdd(-1.0 / 5040, square, 1.0 / 120), square, -1.0 / 6), x);
    }

    [MethodImpl(AggressiveInlining)]
    public static V CosLessOne<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V square = x * x;
        return square * V.MultiplyAdd(V.MultiplyAdd(-1.0 / 720, square, 1.0 / 24), square, -0.5);
    }

    /// <summary>For a tangent up to 1/8 in size, by a polynomial from tools/fit-polynomials.py.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Atan<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V x2 = x * x, x4 = x2 * x2;
        V low = LaneMath.Cubic(x2, x4, -0.33333333333332543, 0.1999999999902852, -0.1428571388541362, 0.11111035000908986);
        return V.MultiplyAdd(x * x2, V.MultiplyAdd(V.MultiplyAdd(0.07342013507809848, x2, -0.09083568183334288), x4 * x4, low), x);
    }
}
