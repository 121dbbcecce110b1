using System.Globalization;

namespace GeoGen.Tests.Coordinates;

/// <summary>A reference value with more digits than a double holds, so that its own rounding does not count as an error.</summary>
public readonly record struct Exact(double Nearest, decimal Digits)
{
    public static implicit operator double(Exact value) => value.Nearest;

    public static Exact operator +(Exact value, int offset) => Parse((value.Digits + offset).ToString(CultureInfo.InvariantCulture));

    public static Exact operator -(Exact value) => new(-value.Nearest, -value.Digits);

    public static Exact Parse(string text) =>
        new(Bodies.Number(text), decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture));

    /// <summary>The rows of a reference file, by column name.</summary>
    public static List<Dictionary<string, Exact>> Rows(string body, string kind)
    {
        string path = Repository.PathOf($"tests/GeoGen.Tests/Reference/{body}-{kind}.csv");
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        Assert.True(lines.Length > 20);
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary(cell => cell.First, cell => Parse(cell.Second)))];
    }

    /// <summary>How far a result is above this value.</summary>
    public double ErrorOf(double result) => double.IsFinite(result)
        ? (double)(Parse(result.ToString("E24", CultureInfo.InvariantCulture)).Digits - Digits)
        : double.NaN;
}
