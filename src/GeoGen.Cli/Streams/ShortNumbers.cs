using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GeoGen.Cli.Streams;

/// <summary>
/// Reads a plain decimal in one vector of sixteen characters. A general reader takes longer over a line than its geodesic does,
/// since it branches on each sign and each length, and in a file of positions one is as likely as another.
/// </summary>
internal static class ShortNumbers
{
    private const int Width = 16, Half = Width / 2;

    /// <summary>
    /// Reads the number that a text starts with, and returns its length. That is 0 unless the text has eight characters or more,
    /// and the number at most fifteen, with no plus sign, no padding of zeros and no exponent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        value = 0;
        if (text.Length < Half)
        {
            return 0;
        }

        Vector128<byte> characters = Load(text), digits = characters - Vector128.Create((byte)'0');
        Vector128<byte> isDigit = Vector128.LessThan(digits, Vector128.Create((byte)10));

        // A bit for each character that ends a run of digits. All those past the vector are set.
        int sign = text[0] == '-' ? 1 : 0;
        uint stops = ~(isDigit.ExtractMostSignificantBits() | (uint)sign);
        int wholeEnd = BitOperations.TrailingZeroCount(stops);
        uint mark = Vector128.Equals(characters, Vector128.Create((byte)decimalMark)).ExtractMostSignificantBits() & 1u << wholeEnd;
        int end = BitOperations.TrailingZeroCount(stops & ~mark);
        if (wholeEnd == sign || end == Width || (end < text.Length && text[end] is 'e' or 'E'))
        {
            return 0;
        }

        if (text[sign] == '0' && wholeEnd > sign + 1)
        {
            return 0;
        }

        // The digits move to the right end, and those before the mark one further, to close its gap.
        int places = Math.Max(end - wholeEnd - 1, 0);
        Vector128<sbyte> sources = Vector128<sbyte>.Indices + Vector128.Create((sbyte)(end - Width));
        sources += Vector128.LessThanOrEqual(sources, Vector128.Create((sbyte)(mark == 0 ? -Width : wholeEnd)));

        // Fifteen digits and a power of ten are both exact, so their quotient is the nearest double.
        long signedPower = BitConverter.DoubleToInt64Bits(Decimals.PowersOfTen[places]) | (long)sign << 63;
        value = Join(Vector128.Shuffle(digits & isDigit, sources.AsByte())) / BitConverter.Int64BitsToDouble(signedPower);
        return end;
    }

    /// <summary>The first sixteen characters as bytes, with zeros past the text's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<ushort> units = MemoryMarshal.Cast<char, ushort>(text);
        if (units.Length >= Width)
        {
            return Vector128.NarrowWithSaturation(Vector128.Create(units), Vector128.Create(units.Slice(Half, Half)));
        }

        // In a shorter text the two halves overlap, and the shuffle takes the overlap out.
        int overlap = Width - units.Length;
        Vector128<byte> halves = Vector128.NarrowWithSaturation(Vector128.Create(units), Vector128.Create(units[^Half..]));
        Vector128<byte> secondHalf = Vector128.Create(0, -1L).AsByte();
        return Vector128.Shuffle(halves, Vector128<byte>.Indices + (secondHalf & Vector128.Create((byte)overlap)));
    }

    /// <summary>Joins neighbours into groups of two digits, then four, then eight. In each lane the earlier one is the low half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Join(Vector128<byte> digits)
    {
        Vector128<ushort> twos = digits.AsUInt16() * (10 << 8 | 1) >>> 8;
        Vector128<ulong> fours = (twos.AsUInt32() * (100 << 16 | 1) >>> 16).AsUInt64();
        const ulong Eights = 10_000UL << 32 | 1;
        return (long)((fours[0] * Eights >> 32) * 100_000_000 + (fours[1] * Eights >> 32));
    }
}
