using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GeoGen.Cli.Streams;

/// <summary>Writes numbers to fixed places: the digits of the "F" format, several times as fast, and never as -0.</summary>
internal static class Decimals
{
    /// <summary>The 309 digits of the largest double, and the rest.</summary>
    public const int LongestText = 340;

    private const int Width = 16, Group = 10_000;

    /// <summary>The four characters of each number below 10,000, as bytes.</summary>
    private static readonly uint[] Groups = SpellGroups();

    public static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static string Format(double value, int places)
    {
        Span<char> text = stackalloc char[LongestText];
        return new string(text[..Write(value, places, text)]);
    }

    /// <summary>Returns the number of characters written. Some after them are overwritten too.</summary>
    public static int Write(double value, int places, Span<char> text)
    {
        // The product is off by half a unit in its last place at most, which matters only next to a tie.
        double scaled = Math.Abs(value) * PowersOfTen[places], rounded = Math.Round(scaled);
        if (!(0.5 - Math.Abs(scaled - rounded) > scaled / (1L << 52)))
        {
            return WriteSlowly(value, places, text);
        }

        // That test fails from 2^51 on, so there are at most sixteen digits.
        ulong units = (ulong)double.ConvertToIntegerNative<long>(rounded);

        // A sign or a length is as likely as another, so they are counted without a branch.
        // They do not wait for the digits either, and so the next number need not.
        int count = Math.Max(CountDigits(rounded), places + 1);
        int sign = (value < 0) & (rounded > 0) ? 1 : 0, point = sign + count - places;

        Vector128<byte> digits = Spell(units);
        text[0] = '-';
        CopyFrom(Width - count, digits, text[sign..]);
        text[point] = '.';
        CopyFrom(Width - places, digits, text[(point + 1)..]);
        return places > 0 ? point + 1 + places : point;
    }

    /// <summary>The digits of a whole number: as many as the powers of ten that it reaches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountDigits(double whole)
    {
        Vector256<double> number = Vector256.Create(whole);
        return BitOperations.PopCount(Reached(number, 0) | Reached(number, 4) | Reached(number, 8) | Reached(number, 12));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Reached(Vector256<double> number, int firstPower) =>
        Vector256.GreaterThanOrEqual(number, Vector256.Create(PowersOfTen[firstPower..])).ExtractMostSignificantBits() << firstPower;

    private static uint[] SpellGroups()
    {
        var groups = new uint[Group];
        Span<byte> text = MemoryMarshal.AsBytes(groups.AsSpan());
        for (int number = 0; number < Group; number++)
        {
            for (int place = 3, rest = number; place >= 0; place--, rest /= 10)
            {
                text[4 * number + place] = (byte)('0' + rest % 10);
            }
        }

        return groups;
    }

    /// <summary>Sixteen digits, with leading zeros. No division waits for another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Spell(ulong number)
    {
        ulong first = number / 1_0000_0000_0000, two = number / 1_0000_0000, three = number / 1_0000;
        return Vector128.Create(Groups[first], Groups[two - Group * first], Groups[three - Group * two], Groups[number - Group * three])
            .AsByte();
    }

    /// <summary>Writes sixteen characters, of which those past the last digit mean nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyFrom(int first, Vector128<byte> digits, Span<char> text)
    {
        Vector128<byte> moved = Vector128.ShuffleNative(digits, Vector128<byte>.Indices + Vector128.Create((byte)first));
        (Vector128<ushort> lower, Vector128<ushort> upper) = Vector128.Widen(moved);
        Span<ushort> characters = MemoryMarshal.Cast<char, ushort>(text[..Width]);
        lower.CopyTo(characters);
        upper.CopyTo(characters[(Width / 2)..]);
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
