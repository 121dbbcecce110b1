using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoGen.Model.Catalogue;

/// <summary>Reads and writes EPSG's codes.</summary>
internal static class EpsgCode
{
    private const string Prefixes = @"epsg[\s:_-]*|urn:(x-)?ogc:def:\w+:epsg:([0-9.]*:)?|https?://www\.opengis\.net/def/\w+/epsg/[0-9.]+/";

    // A program that holds every number as a double writes 27700.0.
    private static readonly Regex Form =
        new($@"^\s*({Prefixes})?(?<code>[0-9]{{1,9}})(\.0+)?\s*\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The number in <c>EPSG:27700</c>, <c>27700</c>, or the OGC's URN or URL for it. Null for any other text.</summary>
    public static int? Parse(string text) =>
        Form.Match(text) is { Success: true } match ? EmbeddedTable.Whole(match.Groups["code"].Value) : null;

    public static string Format(int code) => "EPSG:" + code.ToString(CultureInfo.InvariantCulture);
}
