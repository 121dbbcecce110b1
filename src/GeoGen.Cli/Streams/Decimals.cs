using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GeoGen.Cli.Streams;

/// <summary>
/// Reads and writes plain decimals, which takes a file's run longer than its geodesy does.
/// A sign or a length is as likely as another, so these count where they can, and seldom branch.
/// </summary>
internal static class Decimals
{
    /// <summary>The 309 digits of the largest double, and the rest.</summary>
    public const int LongestText = 340;

    /// <summary>Any whole number of so many digits is a double.</summary>
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// Reads the number that a text starts with, and returns its length. It returns 0 for all but the usual kind:
    /// at most 15 digits, with no padding of zeros and no exponent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadShort(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        value = 0;
        int sign = text is ['-', ..] ? 1 : 0;
        long units = 0;
        int end = ReadDigits(text, sign, ref units), wholeDigits = end - sign, places = 0;
        if (end < text.Length && text[end] == decimalMark)
        {
            int mark = end;
            end = ReadDigits(text, mark + 1, ref units);
            places = end - mark - 1;
        }

        bool hasExponent = end < text.Length && text[end] is 'e' or 'E';
        if (wholeDigits == 0 || wholeDigits + places > ExactDigits || hasExponent || (text[sign] == '0' && wholeDigits > 1))
        {
            return 0;
        }

        // Both are exact, so the quotient is the nearest double.
        value = units / PowersOfTen[places] * (1 - 2 * sign);
        return end;
    }

    public static string Format(double value, int places)
    {
        Span<char> text = stackalloc char[LongestText];
        return new string(text[..Write(value, places, text)]);
    }

    /// <summary>Writes the digits of the "F" format, but never -0, and returns their length. The rest of the text is overwritten.</summary>
    public static int Write(double value, int places, Span<char> text)
    {
        // The product is off by half a unit in its last place at most, which matters only next to a tie.
        double scaled = Math.Abs(value) * PowersOfTen[places], rounded = Math.Round(scaled);
        if (!(0.5 - Math.Abs(scaled - rounded) > scaled / (1L << 52)))
        {
            return WriteSlowly(value, places, text);
        }

        // That test fails from 2^51 on, so there are at most sixteen digits.
        (ulong high, ulong low) = Math.DivRem((ulong)double.ConvertToIntegerNative<long>(rounded), 100_000_000);
        Vector128<byte> digits = Vector128.Create(EightDigits(high), EightDigits(low)).AsByte();
        int firstPlace = Vector128<byte>.Count - places;
        uint kept = Vector128.GreaterThan(digits, Vector128<byte>.Zero).ExtractMostSignificantBits() | 1u << (firstPlace - 1);
        int firstDigit = BitOperations.TrailingZeroCount(kept);
        int sign = (value < 0) & (rounded != 0) ? 1 : 0, point = sign + firstPlace - firstDigit;

        text[0] = '-';
        CopyFrom(firstDigit, digits, text[sign..]);
        text[point] = '.';
        CopyFrom(firstPlace, digits, text[(point + 1)..]);
        return places > 0 ? point + 1 + places : point;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<char> text, int at, ref long units)
    {
        for (; (uint)at < (uint)text.Length && char.IsAsciiDigit(text[at]); at++)
        {
            units = 10 * units + (text[at] - '0');
        }

        return at;
    }

    /// <summary>A digit in each byte, the first in the lowest. Each step halves all the groups of digits at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(ulong number)
    {
        (ulong left, ulong right) = Math.DivRem(number, 10_000);
        ulong fours = left | right << 32;

        // Below 10,000, to multiply by 10486 / 2^20 is to divide by 100. Below 100, 103 / 2^10 divides by 10.
        ulong hundreds = (fours * 10486 >> 20) & 0x0000007F_0000007F;
        ulong twos = hundreds | (fours - 100 * hundreds) << 16;
        ulong tens = (twos * 103 >> 10) & 0x000F_000F_000F_000F;
        return tens | (twos - 10 * tens) << 8;
    }

    /// <summary>Writes sixteen characters, of which those past the last digit mean nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyFrom(int first, Vector128<byte> digits, Span<char> text)
    {
        Vector128<byte> moved = Vector128.ShuffleNative(digits, Vector128<byte>.Indices + Vector128.Create((byte)first));
        (Vector128<ushort> lower, Vector128<ushort> upper) = Vector128.Widen(moved | Vector128.Create((byte)'0'));
        Span<ushort> characters = MemoryMarshal.Cast<char, ushort>(text[..Vector128<byte>.Count]);
        lower.CopyTo(characters);
        upper.CopyTo(characters[Vector128<ushort>.Count..]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteSlowly(double value, int places, Span<char> text)
    {
        ReadOnlySpan<char> digits = double.IsNaN(value) ? "nan" : value.ToString($"F{places}", CultureInfo.InvariantCulture);
        digits = digits.ContainsAnyExcept("-0.") ? digits : digits.TrimStart('-');
        digits.CopyTo(text);
        return digits.Length;
    }
}
