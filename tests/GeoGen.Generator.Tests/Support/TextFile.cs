using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Generator.Tests.Support;

/// <summary>An additional file in memory. With no text, it is one that the compiler could not read.</summary>
public sealed class TextFile(string path, SourceText? text) : AdditionalText
{
    /// <summary>The smallest tables there are, for tests that are not about the numbers.</summary>
    public const string Coarse = """{ "ellipsoid": "WGS84", "stepMinutes": 300 }""";

    public override string Path => path;

    public static TextFile Named(string stem, string json = Coarse) => new($"/app/{stem}.ellipsoid.json", SourceText.From(json));

    public static TextFile Grid(string stem, string json = """{ "crs": "EPSG:27700" }""") =>
        new($"/app/{stem}.mapgrid.json", SourceText.From(json));

    public override SourceText? GetText(CancellationToken cancellationToken = default) => text;
}
