using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.CompilerServices.Unsafe;

namespace GeoGen.Lanes;

/// <summary>One lane, a plain double, for where vectors would only be imitated: 32-bit Arm, and the browser's interpreter.</summary>
/// <remarks>
/// The operations cast where they could use the field or a constructor. Those take an address, which costs the interpreter
/// several times the arithmetic. The commonest call no helper, since the JIT stops inlining in a method with too many calls.
/// </remarks>
internal readonly struct Lanes64(double value) : ILanes<Lanes64>
{
    public static int Count => 1;

    public double First => value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes64(double value) => BitCast<double, Lanes64>(value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 x) => BitCast<double, Lanes64>(-BitCast<Lanes64, double>(x));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator +(Lanes64 x, Lanes64 y) =>
        BitCast<double, Lanes64>(BitCast<Lanes64, double>(x) + BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 x, Lanes64 y) =>
        BitCast<double, Lanes64>(BitCast<Lanes64, double>(x) - BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator *(Lanes64 x, Lanes64 y) =>
        BitCast<double, Lanes64>(BitCast<Lanes64, double>(x) * BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator /(Lanes64 x, Lanes64 y) =>
        BitCast<double, Lanes64>(BitCast<Lanes64, double>(x) / BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator &(Lanes64 x, Lanes64 y) => FromBits(ToBits(x) & ToBits(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator |(Lanes64 x, Lanes64 y) => FromBits(ToBits(x) | ToBits(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator ^(Lanes64 x, Lanes64 y) => FromBits(ToBits(x) ^ ToBits(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator <(Lanes64 x, Lanes64 y) => Mask(BitCast<Lanes64, double>(x) < BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator >(Lanes64 x, Lanes64 y) => Mask(BitCast<Lanes64, double>(x) > BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Equal(Lanes64 x, Lanes64 y) => Mask(BitCast<Lanes64, double>(x) == BitCast<Lanes64, double>(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 MultiplyAdd(Lanes64 x, Lanes64 y, Lanes64 z) =>
        BitCast<double, Lanes64>(BitCast<Lanes64, double>(x) * BitCast<Lanes64, double>(y) + BitCast<Lanes64, double>(z));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Sqrt(Lanes64 x) => BitCast<double, Lanes64>(Math.Sqrt(BitCast<Lanes64, double>(x)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Abs(Lanes64 x) => BitCast<double, Lanes64>(Math.Abs(BitCast<Lanes64, double>(x)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Min(Lanes64 x, Lanes64 y) => BitCast<Lanes64, double>(x) < BitCast<Lanes64, double>(y) ? x : y;

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Max(Lanes64 x, Lanes64 y) => BitCast<Lanes64, double>(x) > BitCast<Lanes64, double>(y) ? x : y;

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Floor(Lanes64 x) => BitCast<double, Lanes64>(Math.Floor(BitCast<Lanes64, double>(x)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 AndNot(Lanes64 x, Lanes64 mask) => FromBits(ToBits(x) & ~ToBits(mask));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Select(Lanes64 mask, Lanes64 whereSet, Lanes64 whereClear) =>
        FromBits(((ToBits(whereSet) ^ ToBits(whereClear)) & ToBits(mask)) ^ ToBits(whereClear));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lanes64 mask) => (uint)(ToBits(mask) >>> 63);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 ShiftIntoExponent(Lanes64 x) => FromBits(ToBits(x) << 52);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 ShiftOutOfExponent(Lanes64 x) => FromBits(ToBits(x) >>> 52);

    [MethodImpl(AggressiveInlining)]
    public static void Unzip(Lanes64 lower, Lanes64 upper, out Lanes64 firsts, out Lanes64 seconds) => (firsts, seconds) = (lower, upper);

    [MethodImpl(AggressiveInlining)]
    public static void StorePairs(ref double cells, Lanes64 firsts, Lanes64 seconds) =>
        (cells, Add(ref cells, 1)) = (firsts.First, seconds.First);

    [MethodImpl(AggressiveInlining)]
    public static void LoadTriples(ref double cells, out Lanes64 firsts, out Lanes64 seconds, out Lanes64 thirds) =>
        (firsts, seconds, thirds) = (cells, Add(ref cells, 1), Add(ref cells, 2));

    [MethodImpl(AggressiveInlining)]
    public static unsafe void LoadRows(double* table, long* offsets, out Lanes64 first, out Lanes64 second, out Lanes64 third) =>
        LoadTriples(ref table[*offsets], out first, out second, out third);

    [MethodImpl(AggressiveInlining)]
    public static void StoreTriples(ref double cells, Lanes64 firsts, Lanes64 seconds, Lanes64 thirds) =>
        (cells, Add(ref cells, 1), Add(ref cells, 2)) = (firsts.First, seconds.First, thirds.First);

    [MethodImpl(AggressiveInlining)]
    private static long ToBits(Lanes64 x) => BitCast<Lanes64, long>(x);

    [MethodImpl(AggressiveInlining)]
    private static Lanes64 FromBits(long bits) => BitCast<long, Lanes64>(bits);

    [MethodImpl(AggressiveInlining)]
    private static Lanes64 Mask(bool holds) => FromBits(-(long)(holds ? 1 : 0));
}
