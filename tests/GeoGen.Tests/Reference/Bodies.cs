using System.Globalization;

namespace GeoGen.Tests;

/// <summary>The test ellipsoids by name, and their reference values.</summary>
public static class Bodies
{
    public static TheoryData<string> WithReferences => ["Wgs84", "Mars", "Saturn", "Sphere"];

    public static TheoryData<string> All => ["Wgs84", "Mars", "Saturn", "Sphere", "Flattest"];

    public static IEllipsoid Named(string name) => name switch
    {
        "Wgs84" => Ellipsoids.Wgs84,
        "Wgs84Fine" => Ellipsoids.Wgs84Fine,
        "Wgs84Coarse" => Ellipsoids.Wgs84Coarse,
        "Mars" => Ellipsoids.Mars,
        "Saturn" => Ellipsoids.Saturn,
        "Sphere" => Ellipsoids.Sphere,
        "Flattest" => Ellipsoids.Flattest,
        _ => throw new ArgumentException($"No test ellipsoid is named {name}.", nameof(name)),
    };

    /// <summary>The numeric cells of each row of a reference file, by column name.</summary>
    public static List<Dictionary<string, double>> Rows(string body, string kind)
    {
        string path = Repository.PathOf($"tests/GeoGen.Tests/Reference/{body}-{kind}.csv");
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        Assert.True(lines.Length > 300);
        return [.. lines.Skip(1).Select(cells =>
            lines[0].Zip(cells).Where(cell => cell.First != "kind").ToDictionary(cell => cell.First, cell => Number(cell.Second)))];
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
