using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>Eight lanes, with AVX-512.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    private Vector512<double> _value = value;

    public static bool IsAccelerated => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    public static int Count => 8;

    public readonly double First => _value.ToScalar();

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes512(double value)
    {
        Lanes512 lanes;
        lanes._value = Vector512.Create(value);
        return lanes;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 x) => new(-x._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 x, Lanes512 y)
    {
        x._value += y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 x, Lanes512 y)
    {
        x._value -= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 x, Lanes512 y)
    {
        x._value *= y._value;
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 x, Lanes512 y) => new(x._value / y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator &(Lanes512 x, Lanes512 y) => new(x._value & y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator |(Lanes512 x, Lanes512 y) => new(x._value | y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator ^(Lanes512 x, Lanes512 y) => new(x._value ^ y._value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <(Lanes512 x, Lanes512 y) => new(Vector512.LessThan(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >(Lanes512 x, Lanes512 y) => new(Vector512.GreaterThan(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Equal(Lanes512 x, Lanes512 y) => new(Vector512.Equals(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 x, Lanes512 y, Lanes512 z)
    {
        x._value = Vector512.MultiplyAddEstimate(x._value, y._value, z._value);
        return x;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 x) => new(Vector512.Sqrt(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 x) => new(Vector512.Abs(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Min(Lanes512 x, Lanes512 y) => new(Vector512.MinNative(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 x, Lanes512 y) => new(Vector512.MaxNative(x._value, y._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Floor(Lanes512 x) => new(Vector512.Floor(x._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AndNot(Lanes512 x, Lanes512 mask) => new(Vector512.AndNot(x._value, mask._value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereSet, Lanes512 whereClear) =>
        new(Vector512.ConditionalSelect(mask._value, whereSet._value, whereClear._value));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lanes512 mask) => (uint)mask._value.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 ShiftIntoExponent(Lanes512 x) => new(Vector512.ShiftLeft(x._value.AsUInt64(), 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 ShiftOutOfExponent(Lanes512 x) => new(Vector512.ShiftRightLogical(x._value.AsUInt64(), 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static void Unzip(Lanes512 lower, Lanes512 upper, out Lanes512 firsts, out Lanes512 seconds)
    {
        firsts = new(Pick(lower._value, Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14L), upper._value));
        seconds = new(Pick(lower._value, Vector512.Create(1, 3, 5, 7, 9, 11, 13, 15L), upper._value));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StorePairs(ref double cells, Lanes512 firsts, Lanes512 seconds)
    {
        Pick(firsts._value, Vector512.Create(0, 8, 1, 9, 2, 10, 3, 11L), seconds._value).StoreUnsafe(ref cells);
        Pick(firsts._value, Vector512.Create(4, 12, 5, 13, 6, 14, 7, 15L), seconds._value).StoreUnsafe(ref cells, 8);
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadTriples(ref double cells, out Lanes512 firsts, out Lanes512 seconds, out Lanes512 thirds)
    {
        Vector512<double> low = Vector512.LoadUnsafe(ref cells), mid = Vector512.LoadUnsafe(ref cells, 8);
        Vector512<double> high = Vector512.LoadUnsafe(ref cells, 16);
        firsts = new(Pick(Pick(low, Vector512.Create(0, 3, 6, 9, 12, 15, 0, 0L), mid), Vector512.Create(0, 1, 2, 3, 4, 5, 10, 13L), high));
        seconds = new(Pick(Pick(low, Vector512.Create(1, 4, 7, 10, 13, 0, 0, 0L), mid), Vector512.Create(0, 1, 2, 3, 4, 8, 11, 14L), high));
        thirds = new(Pick(Pick(low, Vector512.Create(2, 5, 8, 11, 14, 0, 0, 0L), mid), Vector512.Create(0, 1, 2, 3, 4, 9, 12, 15L), high));
    }

    [MethodImpl(AggressiveInlining)]
    public static unsafe void LoadRows(double* table, long* offsets, out Lanes512 first, out Lanes512 second, out Lanes512 third)
    {
        Vector512<double> rows02 = Join(table + offsets[0], table + offsets[2]);
        Vector512<double> rows13 = Join(table + offsets[1], table + offsets[3]);
        Vector512<double> rows46 = Join(table + offsets[4], table + offsets[6]);
        Vector512<double> rows57 = Join(table + offsets[5], table + offsets[7]);
        Vector512<double> lower = Avx512F.UnpackLow(rows02, rows13), upper = Avx512F.UnpackLow(rows46, rows57);
        first = new(Avx512F.Shuffle4x128(lower, upper, 0b10_00_10_00));
        second = new(Avx512F.Shuffle4x128(Avx512F.UnpackHigh(rows02, rows13), Avx512F.UnpackHigh(rows46, rows57), 0b10_00_10_00));
        third = new(Avx512F.Shuffle4x128(lower, upper, 0b11_01_11_01));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreTriples(ref double cells, Lanes512 firsts, Lanes512 seconds, Lanes512 thirds)
    {
        // For each vector written: pick from the first two sources, then lay the third's lanes in between.
        Pick(
            Pick(firsts._value, Vector512.Create(0, 8, 0, 1, 9, 0, 2, 10L), seconds._value),
            Vector512.Create(0, 1, 8, 3, 4, 9, 6, 7L),
            thirds._value).StoreUnsafe(ref cells, 0);
        Pick(
            Pick(firsts._value, Vector512.Create(0, 3, 11, 0, 4, 12, 0, 5L), seconds._value),
            Vector512.Create(10, 1, 2, 11, 4, 5, 12, 7L),
            thirds._value).StoreUnsafe(ref cells, 8);
        Pick(
            Pick(firsts._value, Vector512.Create(13, 0, 6, 14, 0, 7, 15, 0L), seconds._value),
            Vector512.Create(0, 13, 2, 3, 14, 5, 6, 15L),
            thirds._value).StoreUnsafe(ref cells, 16);
    }

    /// <summary>Each lane takes the lane that its index names, of the sixteen in the two sources.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<double> Pick(Vector512<double> lower, Vector512<long> indices, Vector512<double> upper) =>
        Avx512F.PermuteVar8x64x2(lower, indices, upper);

    // Vector512.Create of two halves would also load and keep the register's old value.
    [MethodImpl(AggressiveInlining)]
    private static unsafe Vector512<double> Join(double* lower, double* upper) =>
        Vector256.Load(lower).ToVector512Unsafe().WithUpper(Vector256.Load(upper));
}
