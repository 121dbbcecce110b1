namespace GeoGen.Cli.Tests;

/// <summary>Pieces of GeoJSON.</summary>
internal static class Shapes
{
    public const string Countries = "../shared/outside/countries-110m.geojson";

    public const string Ring = "[[0,0],[1,0],[1,1],[0,1],[0,0]]";
    public const string Square = $$"""{"type":"Polygon","coordinates":[{{Ring}}]}""";

    /// <summary>The square's area and perimeter from Planimeter, to no decimals.</summary>
    public const string SquareResults = ",12308778361,443771";

    public static string Geometry(string type, string coordinates) => $$"""{"type":"{{type}}","coordinates":{{coordinates}}}""";

    public static string Box(double west, double south, double east, double north) =>
        FormattableString.Invariant($"[[{west},{south}],[{east},{south}],[{east},{north}],[{west},{north}],[{west},{south}]]");

    public static string Feature(string name, string geometry) =>
        $$"""{"type":"Feature","properties":{"name":"{{name}}"},"geometry":{{geometry}}}""";

    /// <summary>The first feature is on line 2, and each has a line to itself.</summary>
    public static string Collection(params string[] features) =>
        $"{{\"type\":\"FeatureCollection\",\"features\":[\n{string.Join(",\n", features)}\n]}}\n";

    public static ProgramResult Area(string file, params string[] options) => Geogen.Feed(file, ["area", "-", .. options]);
}
