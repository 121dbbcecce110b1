using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>
/// One function of two arguments. A single call has the same value in both its lanes, so it can give each argument a lane
/// and do the work once. The bits are the same either way.
/// </summary>
internal static class Twins
{
    [MethodImpl(AggressiveInlining)]
    public static void SinOfAcute<V>(bool isSingle, V angle1, V angle2, out V sin1, out V sin2)
        where V : unmanaged, ILanes<V>
    {
        if (isSingle && typeof(V) == typeof(Lanes128))
        {
            Unpack(Degrees.SinOfAcute(Pack(angle1, angle2)), out sin1, out sin2);
            return;
        }

        sin1 = Degrees.SinOfAcute(angle1);
        sin2 = Degrees.SinOfAcute(angle2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void RoughSin<V>(bool isSingle, V angle1, V angle2, out V sin1, out V sin2)
        where V : unmanaged, ILanes<V>
    {
        if (isSingle && typeof(V) == typeof(Lanes128))
        {
            Unpack(Degrees.RoughSin(Pack(angle1, angle2)), out sin1, out sin2);
            return;
        }

        sin1 = Degrees.RoughSin(angle1);
        sin2 = Degrees.RoughSin(angle2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void SinCosOfAcute<V>(bool isSingle, V angle1, V angle2, out V sin1, out V cos1, out V sin2, out V cos2)
        where V : unmanaged, ILanes<V>
    {
        if (isSingle && typeof(V) == typeof(Lanes128))
        {
            Degrees.SinCosOfAcute(Pack(angle1, angle2), out V sines, out V cosines);
            Unpack(sines, out sin1, out sin2);
            Unpack(cosines, out cos1, out cos2);
            return;
        }

        Degrees.SinCosOfAcute(angle1, out sin1, out cos1);
        Degrees.SinCosOfAcute(angle2, out sin2, out cos2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void SinCos<V>(bool isSingle, V angle1, V angle2, out V sin1, out V cos1, out V sin2, out V cos2)
        where V : unmanaged, ILanes<V>
    {
        if (isSingle && typeof(V) == typeof(Lanes128))
        {
            Degrees.SinCos(Pack(angle1, angle2), out V sines, out V cosines);
            Unpack(sines, out sin1, out sin2);
            Unpack(cosines, out cos1, out cos2);
            return;
        }

        Degrees.SinCos(angle1, out sin1, out cos1);
        Degrees.SinCos(angle2, out sin2, out cos2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Atan2<V>(bool isSingle, V y1, V x1, V y2, V x2, out V angle1, out V angle2)
        where V : unmanaged, ILanes<V>
    {
        if (isSingle && typeof(V) == typeof(Lanes128))
        {
            Unpack(Degrees.Atan2(Pack(y1, y2), Pack(x1, x2)), out angle1, out angle2);
            return;
        }

        angle1 = Degrees.Atan2(y1, x1);
        angle2 = Degrees.Atan2(y2, x2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void SmallAtan<V>(bool isSingle, V tangent1, V tangent2, out V angle1, out V angle2)
        where V : unmanaged, ILanes<V>
    {
        if (isSingle && typeof(V) == typeof(Lanes128))
        {
            Unpack(SmallAngles.Atan(Pack(tangent1, tangent2)), out angle1, out angle2);
            return;
        }

        angle1 = SmallAngles.Atan(tangent1);
        angle2 = SmallAngles.Atan(tangent2);
    }

    [MethodImpl(AggressiveInlining)]
    public static V Pack<V>(V first, V second)
        where V : unmanaged, ILanes<V>
    {
        V.Unzip(first, second, out V both, out _);
        return both;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Unpack<V>(V both, out V first, out V second)
        where V : unmanaged, ILanes<V> => V.Unzip(both, both, out first, out second);
}
