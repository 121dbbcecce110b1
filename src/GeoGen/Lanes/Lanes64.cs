using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>One lane, a plain double, for where vectors would only be imitated: 32-bit Arm, and the browser's interpreter.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Lanes64(double value) : ILanes<Lanes64>
{
    private double _value = value;

    public static int Count => 1;

    public readonly double First => _value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes64(double value)
    {
        Lanes64 lanes;
        lanes._value = value;
        return lanes;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 x) => new(-x._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator +(Lanes64 x, Lanes64 y)
    {
        x._value += y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 x, Lanes64 y)
    {
        x._value -= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator *(Lanes64 x, Lanes64 y)
    {
        x._value *= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator /(Lanes64 x, Lanes64 y) => new(x._value / y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator &(Lanes64 x, Lanes64 y) => FromBits(ToBits(x) & ToBits(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator |(Lanes64 x, Lanes64 y) => FromBits(ToBits(x) | ToBits(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator ^(Lanes64 x, Lanes64 y) => FromBits(ToBits(x) ^ ToBits(y));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator <(Lanes64 x, Lanes64 y) => Mask(x._value < y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator >(Lanes64 x, Lanes64 y) => Mask(x._value > y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Equal(Lanes64 x, Lanes64 y) => Mask(x._value == y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 MultiplyAdd(Lanes64 x, Lanes64 y, Lanes64 z)
    {
        x._value = x._value * y._value + z._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Sqrt(Lanes64 x) => new(Math.Sqrt(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Abs(Lanes64 x) => new(Math.Abs(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Min(Lanes64 x, Lanes64 y) => new(x._value < y._value ? x._value : y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Max(Lanes64 x, Lanes64 y) => new(x._value > y._value ? x._value : y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Floor(Lanes64 x) => new(Math.Floor(x._value));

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
        (cells, Unsafe.Add(ref cells, 1)) = (firsts._value, seconds._value);

    [MethodImpl(AggressiveInlining)]
    public static void LoadTriples(ref double cells, out Lanes64 firsts, out Lanes64 seconds, out Lanes64 thirds) =>
        (firsts, seconds, thirds) = (cells, Unsafe.Add(ref cells, 1), Unsafe.Add(ref cells, 2));

    [MethodImpl(AggressiveInlining)]
    public static unsafe void LoadRows(double* table, long* offsets, out Lanes64 first, out Lanes64 second, out Lanes64 third) =>
        LoadTriples(ref table[*offsets], out first, out second, out third);

    [MethodImpl(AggressiveInlining)]
    public static void StoreTriples(ref double cells, Lanes64 firsts, Lanes64 seconds, Lanes64 thirds) =>
        (cells, Unsafe.Add(ref cells, 1), Unsafe.Add(ref cells, 2)) = (firsts._value, seconds._value, thirds._value);

    [MethodImpl(AggressiveInlining)]
    private static long ToBits(Lanes64 x) => BitConverter.DoubleToInt64Bits(x._value);

    [MethodImpl(AggressiveInlining)]
    private static Lanes64 FromBits(long bits) => new(BitConverter.Int64BitsToDouble(bits));

    [MethodImpl(AggressiveInlining)]
    private static Lanes64 Mask(bool holds) => FromBits(-(long)(holds ? 1 : 0));
}
