using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Four lanes, with AVX2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Lanes256(Vector256<double> value) : ILanes<Lanes256>
{
    private Vector256<double> _value = value;

    public static bool IsAccelerated => Vector256.IsHardwareAccelerated && Avx2.IsSupported;

    public static int Count => 4;

    public readonly double First => _value.ToScalar();

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes256(double value)
    {
        Lanes256 lanes;
        lanes._value = Vector256.Create(value);
        return lanes;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 x) => new(-x._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 x, Lanes256 y)
    {
        x._value += y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 x, Lanes256 y)
    {
        x._value -= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 x, Lanes256 y)
    {
        x._value *= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator /(Lanes256 x, Lanes256 y) => new(x._value / y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator &(Lanes256 x, Lanes256 y) => new(x._value & y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator |(Lanes256 x, Lanes256 y) => new(x._value | y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator ^(Lanes256 x, Lanes256 y) => new(x._value ^ y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator <(Lanes256 x, Lanes256 y) => new(Vector256.LessThan(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator >(Lanes256 x, Lanes256 y) => new(Vector256.GreaterThan(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Equal(Lanes256 x, Lanes256 y) => new(Vector256.Equals(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MultiplyAdd(Lanes256 x, Lanes256 y, Lanes256 z)
    {
        x._value = Vector256.MultiplyAddEstimate(x._value, y._value, z._value);
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Sqrt(Lanes256 x) => new(Vector256.Sqrt(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Abs(Lanes256 x) => new(Vector256.Abs(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Min(Lanes256 x, Lanes256 y) => new(Vector256.MinNative(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Max(Lanes256 x, Lanes256 y) => new(Vector256.MaxNative(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Floor(Lanes256 x) => new(Vector256.Floor(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AndNot(Lanes256 x, Lanes256 mask) => new(Vector256.AndNot(x._value, mask._value));

    // Short of AVX-512, the JIT makes three instructions of a ConditionalSelect.
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereSet, Lanes256 whereClear) => new(
        !Avx512F.IsSupported
            ? Avx.BlendVariable(whereClear._value, whereSet._value, mask._value)
            : Vector256.ConditionalSelect(mask._value, whereSet._value, whereClear._value));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lanes256 mask) => mask._value.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 ShiftIntoExponent(Lanes256 x) => new(Vector256.ShiftLeft(x._value.AsUInt64(), 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 ShiftOutOfExponent(Lanes256 x) => new(Vector256.ShiftRightLogical(x._value.AsUInt64(), 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static void Unzip(Lanes256 lower, Lanes256 upper, out Lanes256 firsts, out Lanes256 seconds)
    {
        firsts = new(Avx2.Permute4x64(Avx.UnpackLow(lower._value, upper._value), 0b11_01_10_00));
        seconds = new(Avx2.Permute4x64(Avx.UnpackHigh(lower._value, upper._value), 0b11_01_10_00));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StorePairs(ref double cells, Lanes256 firsts, Lanes256 seconds)
    {
        Vector256<double> even = Avx.UnpackLow(firsts._value, seconds._value), odd = Avx.UnpackHigh(firsts._value, seconds._value);
        Avx.Permute2x128(even, odd, 0x20).StoreUnsafe(ref cells);
        Avx.Permute2x128(even, odd, 0x31).StoreUnsafe(ref cells, 4);
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadTriples(ref double cells, out Lanes256 firsts, out Lanes256 seconds, out Lanes256 thirds)
    {
        Vector256<double> low = Vector256.LoadUnsafe(ref cells), mid = Vector256.LoadUnsafe(ref cells, 4);
        Vector256<double> high = Vector256.LoadUnsafe(ref cells, 8);
        Vector256<double> opening = Avx.Blend(low, mid, 0b1100), middle = Avx.Permute2x128(low, high, 0x21);
        Vector256<double> closing = Avx.Blend(mid, high, 0b1100);
        firsts = new(Avx.Blend(opening, middle, 0b1010));
        seconds = new(Avx.Shuffle(opening, closing, 0b0101));
        thirds = new(Avx.Blend(middle, closing, 0b1010));
    }

    [MethodImpl(AggressiveInlining)]
    public static unsafe void LoadRows(double* table, long* offsets, out Lanes256 first, out Lanes256 second, out Lanes256 third)
    {
        double* row0 = table + offsets[0], row1 = table + offsets[1], row2 = table + offsets[2], row3 = table + offsets[3];
        Vector256<double> even = Join(row0, row2);
        Vector256<double> odd = Join(row1, row3);
        first = new(Avx.UnpackLow(even, odd));
        second = new(Avx.UnpackHigh(even, odd));
        third = new(Avx.UnpackLow(Join(row0 + 2, row2 + 2), Join(row1 + 2, row3 + 2)));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreTriples(ref double cells, Lanes256 firsts, Lanes256 seconds, Lanes256 thirds)
    {
        Vector256<double> opening = Avx.UnpackLow(firsts._value, seconds._value), closing = Avx.UnpackHigh(seconds._value, thirds._value);
        Vector256<double> middle = Avx.Blend(thirds._value, firsts._value, 0b1010);
        Avx.Permute2x128(opening, middle, 0x20).StoreUnsafe(ref cells);
        Avx.Blend(closing, opening, 0b1100).StoreUnsafe(ref cells, 4);
        Avx.Permute2x128(middle, closing, 0x31).StoreUnsafe(ref cells, 8);
    }

    // Vector256.Create of two halves would also load and keep the register's old value.
    [MethodImpl(AggressiveInlining)]
    private static unsafe Vector256<double> Join(double* lower, double* upper) =>
        Vector128.Load(lower).ToVector256Unsafe().WithUpper(Vector128.Load(upper));
}
