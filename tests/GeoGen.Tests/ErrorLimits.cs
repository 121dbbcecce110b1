using Xunit.Abstractions;

namespace GeoGen.Tests;

public static class ErrorLimits
{
    /// <summary>Asserts a limit in metres on the largest error, which NaN fails, and logs that error.</summary>
    public static void AssertWithin<T>(this ITestOutputHelper output, double limit, IEnumerable<T> cases, Func<T, double> error)
    {
        (T worst, double largest) = cases.Select(item => (item, error: error(item)))
            .MaxBy(pair => double.IsNaN(pair.error) ? double.PositiveInfinity : pair.error);
        output.WriteLine($"Largest error {largest * 1e9:F1} nm of {limit * 1e9:F1}.");
        Assert.True(largest <= limit, $"{largest * 1e9:F1} nm is over {limit * 1e9:F1} nm, at {worst}.");
    }
}
