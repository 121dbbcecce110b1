using System.Globalization;

namespace GeoGen.Cli.Streams;

/// <summary>Writes numbers to fixed places: the digits of the "F" format, several times as fast, and never as -0.</summary>
internal static class Decimals
{
    /// <summary>The 309 digits of the largest double, and the rest.</summary>
    public const int LongestText = 340;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static string Format(double value, int places)
    {
        Span<char> text = stackalloc char[LongestText];
        return new string(text[..Write(value, places, text)]);
    }

    /// <summary>Returns the number of characters written.</summary>
    public static int Write(double value, int places, Span<char> text)
    {
        // The product is off by half a unit in its last place at most, which matters only next to a tie.
        double scaled = Math.Abs(value) * PowersOfTen[places], rounded = Math.Round(scaled);
        if (!(0.5 - Math.Abs(scaled - rounded) > scaled / (1L << 52)))
        {
            return WriteSlowly(value, places, text);
        }

        int digits = places + 1;
        while (digits < PowersOfTen.Length && rounded >= PowersOfTen[digits])
        {
            digits++;
        }

        ulong units = (ulong)(long)rounded;
        int first = value < 0 && units != 0 ? 1 : 0, length = first + digits + (places > 0 ? 1 : 0), point = places > 0 ? length - places - 1 : -1;
        text[0] = '-';
        for (int at = length - 1; at >= first; at--)
        {
            if (at == point)
            {
                text[at--] = '.';
            }

            ulong tens = units / 10;
            text[at] = (char)('0' + (units - 10 * tens));
            units = tens;
        }

        return length;
    }

    private static int WriteSlowly(double value, int places, Span<char> text)
    {
        ReadOnlySpan<char> digits = double.IsNaN(value) ? "nan" : value.ToString($"F{places}", CultureInfo.InvariantCulture);
        digits = digits.ContainsAnyExcept("-0.") ? digits : digits.TrimStart('-');
        digits.CopyTo(text);
        return digits.Length;
    }
}
