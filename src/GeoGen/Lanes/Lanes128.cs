using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Two lanes: SSE, Arm64, and every single call.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Lanes128(Vector128<double> value) : ILanes<Lanes128>
{
    private Vector128<double> _value = value;

    public static int Count => 2;

    public readonly double First => _value.ToScalar();

    public readonly double Second => _value[1];

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Of(double first, double second) => new(Vector128.Create(first, second));

    /// <summary>The first lanes of two vectors. A single call uses the spare lane to do two like things at once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Pack(Lanes128 first, Lanes128 second) => Of(first.First, second.First);

    [MethodImpl(AggressiveInlining)]
    public readonly Lanes128 Swapped() => new(Vector128.Shuffle(_value, Vector128.Create(1, 0L)));

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes128(double value)
    {
        Lanes128 lanes;
        lanes._value = Vector128.Create(value);
        return lanes;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 x) => new(-x._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 x, Lanes128 y)
    {
        x._value += y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 x, Lanes128 y)
    {
        x._value -= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(Lanes128 x, Lanes128 y)
    {
        x._value *= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator /(Lanes128 x, Lanes128 y) => new(x._value / y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator &(Lanes128 x, Lanes128 y) => new(x._value & y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator |(Lanes128 x, Lanes128 y) => new(x._value | y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator ^(Lanes128 x, Lanes128 y) => new(x._value ^ y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator <(Lanes128 x, Lanes128 y) => new(Vector128.LessThan(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator >(Lanes128 x, Lanes128 y) => new(Vector128.GreaterThan(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Equal(Lanes128 x, Lanes128 y) => new(Vector128.Equals(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 MultiplyAdd(Lanes128 x, Lanes128 y, Lanes128 z)
    {
        x._value = Vector128.MultiplyAddEstimate(x._value, y._value, z._value);
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Sqrt(Lanes128 x) => new(Vector128.Sqrt(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Abs(Lanes128 x) => new(Vector128.Abs(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Min(Lanes128 x, Lanes128 y) => new(Vector128.MinNative(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Max(Lanes128 x, Lanes128 y) => new(Vector128.MaxNative(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Floor(Lanes128 x) => LaneMath.Round(x) - ((LaneMath.Round(x) > x) & 1);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AndNot(Lanes128 x, Lanes128 mask) => new(Vector128.AndNot(x._value, mask._value));

    // Short of AVX-512, the JIT makes three instructions of a ConditionalSelect.
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whereSet, Lanes128 whereClear) => new(
        Avx.IsSupported && !Avx512F.IsSupported
            ? Sse41.BlendVariable(whereClear._value, whereSet._value, mask._value)
            : Vector128.ConditionalSelect(mask._value, whereSet._value, whereClear._value));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lanes128 mask) => mask._value.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 ShiftIntoExponent(Lanes128 x) => new(Vector128.ShiftLeft(x._value.AsUInt64(), 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 ShiftOutOfExponent(Lanes128 x) => new(Vector128.ShiftRightLogical(x._value.AsUInt64(), 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static void Unzip(Lanes128 lower, Lanes128 upper, out Lanes128 firsts, out Lanes128 seconds)
    {
        (Vector128<double> x, Vector128<double> y) = (lower._value, upper._value);
        firsts = new(Sse2.IsSupported ? Sse2.UnpackLow(x, y) : x.WithElement(1, y[0]));
        seconds = new(Sse2.IsSupported ? Sse2.UnpackHigh(x, y) : y.WithElement(0, x[1]));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StorePairs(ref double cells, Lanes128 firsts, Lanes128 seconds)
    {
        Of(firsts.First, seconds.First)._value.StoreUnsafe(ref cells);
        Of(firsts.Second, seconds.Second)._value.StoreUnsafe(ref cells, 2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadTriples(ref double cells, out Lanes128 firsts, out Lanes128 seconds, out Lanes128 thirds)
    {
        firsts = Of(cells, Unsafe.Add(ref cells, 3));
        seconds = Of(Unsafe.Add(ref cells, 1), Unsafe.Add(ref cells, 4));
        thirds = Of(Unsafe.Add(ref cells, 2), Unsafe.Add(ref cells, 5));
    }

    [MethodImpl(AggressiveInlining)]
    public static unsafe void LoadRows(double* table, long* offsets, out Lanes128 first, out Lanes128 second, out Lanes128 third)
    {
        double* row0 = table + offsets[0], row1 = table + offsets[1];
        first = new(Vector128.Create(row0[0], row1[0]));
        second = new(Vector128.Create(row0[1], row1[1]));
        third = new(Vector128.Create(row0[2], row1[2]));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreTriples(ref double cells, Lanes128 firsts, Lanes128 seconds, Lanes128 thirds)
    {
        Of(firsts.First, seconds.First)._value.StoreUnsafe(ref cells);
        Of(thirds.First, firsts.Second)._value.StoreUnsafe(ref cells, 2);
        Of(seconds.Second, thirds.Second)._value.StoreUnsafe(ref cells, 4);
    }
}
