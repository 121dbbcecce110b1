using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoGen.Printed.Tests;

/// <summary>Compares a filled form with a book's example.</summary>
internal static partial class FormLines
{
    public static double Dms(int degrees, int minutes, double seconds) => degrees + minutes / 60.0 + seconds / 3600;

    /// <summary>
    /// Each expected line is a label, a bar and the book's entry, and may differ by one unit in its last place,
    /// or by the units after a second bar. Signs count.
    /// </summary>
    public static void AssertMatch(IWorksheet worksheet, string expected)
    {
        IReadOnlyList<WorksheetLine> lines = worksheet.GetLines();
        Assert.All(expected.Split(['\n', ';'], StringSplitOptions.TrimEntries), line =>
        {
            string[] parts = line.Split('|', StringSplitOptions.TrimEntries);
            string[] entries = [.. lines.Where(candidate => candidate.Label == parts[0]).Select(found => found.Text)];
            Assert.NotEmpty(entries);
            decimal printed = Parse(parts[1]), units = parts.Length > 2 ? Parse(parts[2]) : 1;
            Assert.All(entries, entry =>
            {
                Assert.Equal(parts[1].EndsWith('n'), entry.EndsWith('n'));
                Assert.True(
                    Math.Abs(Parse(entry) - printed) <= units * new decimal(1, 0, 0, false, printed.Scale), $"The form has {entry}.");
            });
        });
    }

    /// <summary>An angle comes back in seconds.</summary>
    private static decimal Parse(string entry) => (entry.StartsWith('-') ? -1 : 1) *
        Figures().Matches(entry).Aggregate(0m, (sum, figure) => 60 * sum + decimal.Parse(figure.Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"\d+(\.\d+)?")]
    private static partial Regex Figures();
}
