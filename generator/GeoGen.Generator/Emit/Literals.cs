using System.Globalization;
using System.Text;

namespace GeoGen.Generator.Emit;

/// <summary>Spells values in C#, the same under every culture and runtime.</summary>
internal static class Literals
{
    /// <summary>G17, since R does not round-trip on .NET Framework, which also has no negative zero.</summary>
    public static string Number(double value) => value == 0 ? "0" : value.ToString("G17", CultureInfo.InvariantCulture);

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
            escaped.Append(special(c) ?? (IsPlain(c) ? c.ToString() : "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture)));
        }

        return escaped.ToString();
    }

    // Fixed ranges, as Unicode's categories differ between runtimes: ASCII, then the alphabets up to Cyrillic.
    private static bool IsPlain(char c) => c is (>= ' ' and <= '~') or (>= '\u00AE' and <= '\u052F');
}
