using System.Globalization;

namespace GeoGen.Model.Text;

/// <summary>The parts that messages share.</summary>
public static class Wording
{
    private const int LongestQuote = 80;

    /// <summary>A user's text, cut short and on one line.</summary>
    public static string Quote(string text) => $"'{OneLine(text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text)}'";

    public static string OneLine(string text) => string.Concat(text.Select(c => IsVisible(c) ? c.ToString() : Escaped(c)));

    public static string Escaped(char c) => "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);

    internal static string Number(double value) =>
        value.ToString("G12", CultureInfo.InvariantCulture).Replace("E-0", "E-").Replace("E+", "E").Replace('E', 'e');

    /// <summary>"a", "a or b", "a, b or c".</summary>
    internal static string OneOf(IEnumerable<string> choices)
    {
        string[] all = [.. choices.Select(choice => $"\"{choice}\"")];
        return all.Length == 1 ? all[0] : $"{string.Join(", ", all.Take(all.Length - 1))} or {all[all.Length - 1]}";
    }

    internal static ProblemException DecimalComma(string number, Extent extent) => new(
        ProblemKind.DecimalComma,
        extent,
        $"The number {Quote(number)} has a comma in it. "
            + "Write a point before the decimals, and nothing between the thousands, as in 6378206.4.");

    private static bool IsVisible(char c) => char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate);
}
