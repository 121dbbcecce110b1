using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>An angle as its sine and cosine, or as one multiple of both.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Angle<V>(V sin, V cos)
{
    public V Sin = sin, Cos = cos;
}

internal static class Angles
{
    /// <summary>Of a modest angle in degrees. It is for rare paths, which share this one copy to keep an app small.</summary>
    [MethodImpl(NoInlining)]
    public static void Find<V>(V degrees, out Angle<V> angle)
        where V : unmanaged, ILanes<V> => Degrees.SinCos(degrees, out angle.Sin, out angle.Cos);

    /// <summary>The direction of (x, y), with its true sine and cosine.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Angle<V> Along<V>(V y, V x)
        where V : unmanaged, ILanes<V>
    {
        V length = V.Sqrt(y * y + x * x);
        return new(y / length, x / length);
    }

    [MethodImpl(AggressiveInlining)]
    public static Angle<V> Select<V>(V mask, in Angle<V> whereSet, in Angle<V> whereClear)
        where V : unmanaged, ILanes<V> => new(V.Select(mask, whereSet.Sin, whereClear.Sin), V.Select(mask, whereSet.Cos, whereClear.Cos));

    /// <summary>The lanes where each angle lies less than a half turn beyond the one before.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsBetween<V>(in Angle<V> low, in Angle<V> middle, in Angle<V> high)
        where V : unmanaged, ILanes<V> =>
        (low.Sin * middle.Cos < low.Cos * middle.Sin) & (middle.Sin * high.Cos < middle.Cos * high.Sin);
}
