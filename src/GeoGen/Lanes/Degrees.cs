using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lanes;

/// <summary>
/// Trigonometry in degrees, where reducing an angle is exact and so are the values on the axes.
/// The polynomials come from tools/fit-polynomials.py, and each is within 5e-18 of its function unless it says otherwise.
/// </summary>
internal static class Degrees
{
    public const double ToRadians = Math.PI / 180;
    public const double FromRadians = 180 / Math.PI;

    // Up to here a whole number of turns times 360 is exact, and a sum of two angles errs by far less than a degree.
    private const double LargestModest = 1 << 30;

    private const double LastBeforeHalfTurn = 179.99999999999997;

    /// <summary>Takes whole turns off an enormous angle, and leaves any other as it is.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Modest(double angle) => Math.Abs(angle) > LargestModest ? angle % 360 : angle;

    /// <summary>The lanes that <see cref="Modest(double)"/> would change.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsEnormous<V>(V angle)
        where V : unmanaged, ILanes<V> => V.Abs(angle) > LargestModest;

    /// <summary>Makes two cells of each row modest, counted from 0. It looks at them all first, so that its loop holds no call.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void MakeModest<V>(Span<Row<V>> block, int cell1, int cell2)
        where V : unmanaged, ILanes<V>
    {
        V enormous = 0;
        foreach (ref Row<V> row in block)
        {
            enormous |= IsEnormous(Unsafe.Add(ref row.A, cell1)) | IsEnormous(Unsafe.Add(ref row.A, cell2));
        }

        if (V.Bits(enormous) != 0)
        {
            foreach (ref Row<V> row in block)
            {
                MakeModest(ref Unsafe.Add(ref row.A, cell1));
                MakeModest(ref Unsafe.Add(ref row.A, cell2));
            }
        }
    }

    /// <summary>Whether <see cref="Modest(double)"/> would change either.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsEitherEnormous(double angle1, double angle2) =>
        Math.Abs(angle1) > LargestModest || Math.Abs(angle2) > LargestModest;

    /// <inheritdoc cref="Modest(double)"/>
    [MethodImpl(AggressiveInlining)]
    public static V Modest<V>(V angle)
        where V : unmanaged, ILanes<V>
    {
        if (V.Bits(IsEnormous(angle)) == 0)
        {
            return angle;
        }

        // A copy, so that only this rare branch needs the angle in memory.
        V modest = angle;
        MakeModest(ref modest);
        return modest;
    }

    [MethodImpl(NoInlining)]
    public static void MakeModest<V>(ref V angle)
        where V : unmanaged, ILanes<V>
    {
        for (int lane = 0; lane < V.Count; lane++)
        {
            Lane(ref angle, lane) = Modest(Lane(ref angle, lane));
        }
    }

    /// <summary>Brings a modest angle into [−180, 180] exactly, and never gives −0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Normalize<V>(V angle)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(Round(angle / 360), -360, angle) + 0;

    /// <summary>The same for any finite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Normalize(double angle) => Normalize<Lanes64>(Modest(angle)).First;

    /// <summary>The one spelling of a longitude: from −180 up to but not including 180, and never −0.</summary>
    public static double Canonical(double longitude)
    {
        double normal = Math.Abs(longitude) < 180 ? longitude + 0 : Normalize(longitude);
        return normal == 180 ? -180 : normal;
    }

    /// <summary>Like <see cref="Normalize{V}"/> without its division, so the result can pass ±180 by a rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Wrap<V>(V angle)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(Round(angle * (1.0 / 360)), -360, angle);

    /// <summary>The sum of two modest angles, wrapped before it is rounded. It can pass ±180 by that rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V WrappedSum<V>(V x, V y)
        where V : unmanaged, ILanes<V> => Wrap(x + y) + LostInSum(x, y);

    /// <summary>A modest angle plus a small change, from −180 to 180. It is quickest where the sum needs no wrapping.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Advanced<V>(V angle, V change)
        where V : unmanaged, ILanes<V>
    {
        V start = Wrap(angle), sum = start + change;
        return V.Bits(V.Abs(sum) > 180) == 0 ? sum : Clamp(WrappedSum(start, change));
    }

    /// <summary>The shorter turn between two finite angles, by their exact difference. A half turn has the sign of to − from.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Turn(double from, double to)
    {
        double turn = WrappedSum<Lanes64>(Modest(to), -Modest(from)).First;
        return Math.Abs(turn) >= 180 ? NearHalfTurn(from, to) : turn;
    }

    /// <inheritdoc cref="Turn(double, double)"/>
    [MethodImpl(AggressiveInlining)]
    public static V Turn<V>(V from, V to)
        where V : unmanaged, ILanes<V>
    {
        V turn = WrappedSum(to, -from);
        V isHard = (V.Abs(turn) > LastBeforeHalfTurn) | IsEnormous(V.Max(V.Abs(from), V.Abs(to)));
        return V.Bits(isHard) == 0 ? turn : TurnLaneByLane(from, to);
    }

    /// <summary>The angle from the nearer pole to the mean of two latitudes, which keeps its digits next to that pole.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V MeanFromPole<V>(V latitude1, V latitude2)
        where V : unmanaged, ILanes<V> => V.Min(90 - latitude1 + (90 - latitude2), 90 + latitude1 + (90 + latitude2)) * 0.5;

    /// <summary>Brings an angle that has passed ±180 by a rounding back to it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Clamp<V>(V angle)
        where V : unmanaged, ILanes<V> => V.Max(V.Min(angle, 180), -180);

    /// <summary>For an angle from 0 to 90, or a little past either end.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SinCosOfAcute<V>(V angle, out V sin, out V cos)
        where V : unmanaged, ILanes<V>
    {
        V x = V.Min(angle, 90 - angle), x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        V odd = V.MultiplyAdd(
            V.MultiplyAdd(2.2167396885317378e-33, x2, -1.1467583408418951e-27),
            x8,
            Cubic(x2, x4, -8.860961557012962e-07, 1.3496016231614822e-11, -9.788384855955014e-17, 4.14126658524326e-22));
        V even = V.MultiplyAdd(
            V.MultiplyAdd(-2.774846927646497e-36, x4, V.MultiplyAdd(1.6679747106950125e-30, x2, -7.227876079666118e-25)),
            x8,
            Cubic(x2, x4, -0.0001523087098933543, 3.866323851563077e-09, -3.9258319857634336e-14, 2.1354943057693072e-19));
        V smaller = V.MultiplyAdd(x, ToRadians, x * x2 * odd), larger = V.MultiplyAdd(x2, even, 1);
        V steep = angle > 45;
        sin = V.Select(steep, larger, smaller);
        cos = V.Select(steep, smaller, larger);
    }

    /// <summary>For the same angles at half the cost, and within two units in the last place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V SinOfAcute<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V x2 = x * x, x4 = x2 * x2;
        V odd = V.MultiplyAdd(
            V.MultiplyAdd(-3.133422859020282e-39, x4, V.MultiplyAdd(2.2378804482544978e-33, x2, -1.1468101641648061e-27)),
            x4 * x4,
            Cubic(x2, x4, -8.860961557012756e-07, 1.3496016231562901e-11, -9.78838485424456e-17, 4.141267046081364e-22));
        return V.MultiplyAdd(x * x2, odd, x * ToRadians);
    }

    /// <summary>For a guess: within 6e-9 of the sine's own size, from 0 to 90.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V RoughSin<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V x2 = x * x, x4 = x2 * x2;
        V high = V.MultiplyAdd(3.910007944587286e-22, x4, V.MultiplyAdd(-9.771670268883038e-17, x2, 1.3495516332483751e-11));
        return x * V.MultiplyAdd(high, x4, V.MultiplyAdd(-8.86095623641879e-07, x2, 0.017453292426827853));
    }

    /// <summary>For any modest angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SinCos<V>(V angle, out V sin, out V cos)
        where V : unmanaged, ILanes<V> => SinCosOfWrapped(Wrap(angle), out sin, out cos);

    /// <summary>For an angle from −180 to 180, or a little past either end.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SinCosOfWrapped<V>(V wrapped, out V sin, out V cos)
        where V : unmanaged, ILanes<V>
    {
        V size = V.Abs(wrapped);
        SinCosOfAcute(V.Min(size, 180 - size), out V acuteSin, out V acuteCos);
        sin = NegatedBy(acuteSin, wrapped);
        cos = NegatedBy(acuteCos, 90 - size);
    }

    /// <summary>For any finite angle.</summary>
    [MethodImpl(NoInlining)]
    public static (double Sin, double Cos) SinCos(double angle) =>
        Width.HasVectors ? FirstSinCos<Lanes128>(Modest(angle)) : FirstSinCos<Lanes64>(Modest(angle));

    /// <summary>The arctangent in radians, of a tangent from 0 to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V AtanInRadians<V>(V x)
        where V : unmanaged, ILanes<V>
    {
        V x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        V sum = Cubic(x2, x4, -0.0028690958167492484, 0.00082577409857579, -0.0001509669088532969, 1.3106194468563715e-05);
        sum = V.MultiplyAdd(
            sum, x8, Cubic(x2, x4, -0.029864802868332926, 0.02193745271999353, -0.013856385748353765, 0.007165514589975707));
        sum = V.MultiplyAdd(
            sum, x8, Cubic(x2, x4, -0.05253372740204917, 0.047218377827638054, -0.042179326019381215, 0.036616927426597876));
        sum = V.MultiplyAdd(sum, x8, Cubic(x2, x4, -0.09090906936789253, 0.07692279100140803, -0.06666398235336478, 0.05880494215121533));
        sum = V.MultiplyAdd(sum, x8, Cubic(x2, x4, -0.3333333333333305, 0.19999999999948692, -0.14285714282430603, 0.11111111003070195));
        return V.MultiplyAdd(x * x2, sum, x);
    }

    /// <summary>The direction of (x, y), from −180 to 180 and never −0. It is 0 at the origin. Pass NaN in both or in neither.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Atan2<V>(V y, V x)
        where V : unmanaged, ILanes<V> => FromNearestAxis(y, x, AtanInRadians(TangentOffAxis(y, x)));

    /// <summary>The first part of <see cref="Atan2{V}"/>, for a kernel that gives each part a loop.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V TangentOffAxis<V>(V y, V x)
        where V : unmanaged, ILanes<V>
    {
        V height = V.Abs(y), width = V.Abs(x);
        return V.Min(height, width) / (V.Max(height, width) + 1e-300);
    }

    /// <summary>The last part of <see cref="Atan2{V}"/>, from the angle to the nearest axis in radians.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V FromNearestAxis<V>(V y, V x, V offAxis)
        where V : unmanaged, ILanes<V>
    {
        V steep = V.Abs(y) > V.Abs(x), backward = x < 0;
        V axis = V.Select(steep, 90, backward & 180);
        return NegatedBy(V.MultiplyAdd(offAxis, NegatedBy<V>(FromRadians, steep ^ backward), axis), y) + 0;
    }

    /// <inheritdoc cref="Atan2{V}"/>
    [MethodImpl(NoInlining)]
    public static double Atan2(double y, double x) => Width.HasVectors ? Atan2<Lanes128>(y, x).First : Atan2<Lanes64>(y, x).First;

    [MethodImpl(AggressiveInlining)]
    private static (double Sin, double Cos) FirstSinCos<V>(V angle)
        where V : unmanaged, ILanes<V>
    {
        SinCos(angle, out V sin, out V cos);
        return (sin.First, cos.First);
    }

    [MethodImpl(NoInlining)]
    private static V TurnLaneByLane<V>(V from, V to)
        where V : unmanaged, ILanes<V>
    {
        for (int lane = 0; lane < V.Count; lane++)
        {
            Lane(ref to, lane) = Turn(Lane(ref from, lane), Lane(ref to, lane));
        }

        return to;
    }

    [MethodImpl(NoInlining)]
    private static double NearHalfTurn(double from, double to)
    {
        Lanes64 end = Normalize(to), minusStart = -Normalize(from);
        double turn = Normalize(end + minusStart).First, lost = LostInSum(end, minusStart).First;
        return (Math.Abs(turn) == 180 ? Math.CopySign(180, lost == 0 ? to - from : -lost) : turn) + lost;
    }

    /// <summary>What rounding takes from x + y, by Knuth's two-sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V LostInSum<V>(V x, V y)
        where V : unmanaged, ILanes<V>
    {
        V sum = x + y, partOfY = sum - x;
        return x - (sum - partOfY) + (y - partOfY);
    }
}
