using System.Globalization;
using System.Text;
using GeoGen.Model.Text;

namespace GeoGen.Generator.Emit;

/// <summary>Spells values in C#, the same under every culture and runtime.</summary>
internal static class Literals
{
    /// <summary>G17, since R does not round-trip on .NET Framework, which also has no negative zero.</summary>
    public static string Number(double value) => value switch
    {
        0 => "0",
        >= double.MinValue and <= double.MaxValue => value.ToString("G17", CultureInfo.InvariantCulture),
        _ => throw new ArithmeticException("A table holds a value that is not finite."),
    };

    /// <summary>A number for people to read in a comment.</summary>
    public static string Rounded(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    public static string Quoted(string text) => $"\"{Escape(text, c => c is '"' or '\\' ? $"\\{c}" : null)}\"";

    /// <summary>Text that stays text in a one-line comment, documentation included.</summary>
    public static string Comment(string text) => Escape(text, c => c switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        _ => null,
    });

    private static string Escape(string text, Func<char, string?> special)
    {
        var escaped = new StringBuilder();
        foreach (char c in text)
        {
            escaped.Append(special(c) ?? (IsPlain(c) ? c.ToString() : Wording.Escaped(c)));
        }

        return escaped.ToString();
    }

    // Fixed ranges, as Unicode's categories differ between runtimes: ASCII, the alphabets up to Cyrillic, kana and Han, and Hangul.
    private static bool IsPlain(char c) =>
        c is (>= ' ' and <= '~') or (>= '\u00AE' and <= '\u052F') or (>= '\u3041' and <= '\u9FFF') or (>= '\uAC00' and <= '\uD7A3');
}
