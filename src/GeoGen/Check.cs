using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoGen;

/// <summary>The checks at the public edge. NaN passes them all. The throws stand apart, so that the checks inline.</summary>
internal static class Check
{
    public const string LatitudeRule = "A latitude must be from -90 to 90 degrees.";
    private const string FiniteRule = "A value must be finite, or NaN for missing data.";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Latitude(double latitude, [CallerArgumentExpression(nameof(latitude))] string name = "") =>
        Within(latitude, 90, LatitudeRule, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PointLatitude(double latitude) =>
        Within(latitude, 90, LatitudeRule + " Are latitude and longitude swapped? Latitude comes first.", nameof(GeoPoint.Latitude));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NotInfinite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(value, double.MaxValue, FiniteRule, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Length(double metres, [CallerArgumentExpression(nameof(metres))] string name = "")
    {
        if (metres is < 0 or > double.MaxValue)
        {
            ThrowOutOfRange(metres, "A length must be finite and not negative, or NaN for missing data.", name);
        }

        return metres;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOrNone(int index, [CallerArgumentExpression(nameof(index))] string name = "")
    {
        if (index < -1)
        {
            ThrowOutOfRange(index, "An index counts from 0, or is -1 for none.", name);
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Within(double value, double limit, string rule, string name)
    {
        if (Math.Abs(value) > limit)
        {
            ThrowOutOfRange(value, rule, name);
        }

        return value;
    }

    public static void NoneInfinite(ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "") =>
        AllWithin(values, double.MaxValue, FiniteRule, name);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void AllWithin(
        ReadOnlySpan<double> values, double limit, string rule, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        ReadOnlySpan<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> limits = new(limit);
        Vector<long> beyond = default;
        foreach (Vector<double> vector in vectors)
        {
            beyond |= Vector.GreaterThan(Vector.Abs(vector), limits);
        }

        // The scalar loop takes the tail, and finds the index of a bad value among the rest.
        int passed = beyond == default ? vectors.Length * Vector<double>.Count : 0;
        for (int i = passed; i < values.Length; i++)
        {
            if (Math.Abs(values[i]) > limit)
            {
                ThrowOutOfRange(values[i], i, rule, name);
            }
        }
    }

    public static void SameLength(int length, int expected, string name)
    {
        if (length != expected)
        {
            ThrowUnequal(length, expected, name);
        }
    }

    /// <summary>Returns the part of <paramref name="results"/> that will be written.</summary>
    public static Span<T> Room<T>(Span<T> results, int count, [CallerArgumentExpression(nameof(results))] string name = "")
    {
        if (results.Length < count)
        {
            ThrowTooShort(results.Length, count, name);
        }

        return results[..count];
    }

    /// <summary>Returns the part of <paramref name="results"/> that will be written, one for each item of the input.</summary>
    public static Span<TResult> RoomFor<TInput, TResult>(ReadOnlySpan<TInput> input, Span<TResult> results)
        where TInput : struct
        where TResult : struct
    {
        results = Room(results, input.Length);
        Apart(input, results);
        return results;
    }

    /// <summary>Results may replace their input item for item, but not overlap it in any other way.</summary>
    public static void Apart<TInput, TResult>(ReadOnlySpan<TInput> input, Span<TResult> results)
        where TInput : struct
        where TResult : struct
    {
        ref byte inputStart = ref Unsafe.As<TInput, byte>(ref MemoryMarshal.GetReference(input));
        ref byte resultsStart = ref Unsafe.As<TResult, byte>(ref MemoryMarshal.GetReference(results));
        long offset = Unsafe.ByteOffset(ref inputStart, ref resultsStart);
        bool overlaps = offset < (long)input.Length * Unsafe.SizeOf<TInput>() && -offset < (long)results.Length * Unsafe.SizeOf<TResult>();
        if (overlaps && (offset != 0 || Unsafe.SizeOf<TInput>() != Unsafe.SizeOf<TResult>()))
        {
            throw new ArgumentException("The results partly overlap an input, and would overwrite items not yet read.", nameof(results));
        }
    }

    [DoesNotReturn]
    private static void ThrowOutOfRange(double value, string rule, string name) => throw new ArgumentOutOfRangeException(name, value, rule);

    [DoesNotReturn]
    private static void ThrowOutOfRange(double value, int index, string rule, string name) =>
        throw new ArgumentOutOfRangeException(name, value, $"{rule} The value at index {index} is not.");

    [DoesNotReturn]
    private static void ThrowUnequal(int length, int expected, string name) =>
        throw new ArgumentException($"The inputs must be of one length, but this has {length} items and the first has {expected}.", name);

    [DoesNotReturn]
    private static void ThrowTooShort(int room, int count, string name) =>
        throw new ArgumentException($"The span must have room for {count} results, but has room for {room}.", name);
}
