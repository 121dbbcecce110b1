using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoGen.Printed.Tests;

/// <summary>How far a form's result lies from the exact geodesic's.</summary>
internal static partial class Misses
{
    public static double Seconds(double azimuth, double exact) => Math.Abs(Math.IEEERemainder(azimuth - exact, 360)) * 3600;

    public static (double Metres, double Seconds) Of(Course course, Course exact) =>
        (Math.Abs(course.Distance - exact.Distance),
            Math.Max(Seconds(course.StartAzimuth, exact.StartAzimuth), Seconds(course.EndAzimuth, exact.EndAzimuth)));

    public static (double Metres, double Seconds) Worst(IEnumerable<(double Metres, double Seconds)> misses) =>
        misses.Aggregate((worst, miss) => (Math.Max(worst.Metres, miss.Metres), Math.Max(worst.Seconds, miss.Seconds)));

    /// <summary>
    /// Checks the table of errors under a page's heading: its rows start with two numbers, and each figure after them must be the measured
    /// one, rounded to two digits.
    /// </summary>
    public static void AssertDocumented(
        string page, string heading, int rowCount, Func<double, double, (double Metres, double Seconds)[]> measure)
    {
        double[][] rows = [.. File.ReadLines(Repository.PathOf(page)).SkipWhile(line => line != heading)
            .SkipWhile(line => !NumericRow().IsMatch(line)).TakeWhile(line => NumericRow().IsMatch(line))
            .Select(line => line.Split('|', StringSplitOptions.RemoveEmptyEntries)
                .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];
        Assert.Equal(rowCount, rows.Length);
        Assert.All(rows, row =>
        {
            double[] measured = [.. measure(row[0], row[1]).SelectMany(miss => new[] { miss.Metres, miss.Seconds })];
            bool agrees = measured.Length == row.Length - 2
                && measured.Zip(row[2..]).All(pair => Math.Abs(pair.First - pair.Second) <= 0.06 * pair.First);
            Assert.True(
                agrees,
                FormattableString.Invariant($"Measured: | {row[0]} | {row[1]} | {string.Join(" | ", measured.Select(TwoDigits))} |"));
        });
    }

    private static string TwoDigits(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString("0.######", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(\| [\d.]+ )+\|$")]
    private static partial Regex NumericRow();
}
