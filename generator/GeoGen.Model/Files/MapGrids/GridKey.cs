namespace GeoGen.Model.Files.MapGrids;

/// <summary>The keys of a map grid file, besides those of PROJJSON.</summary>
internal static class GridKey
{
    public const string Crs = "crs";
    public const string ToWgs84 = "toWgs84";

    public static readonly string[] All = [Crs, ToWgs84, Key.Name];

    public static readonly Vocabulary Vocabulary = Vocabulary.Plain with { Hint = Hint };

    /// <summary>What other programs call a key.</summary>
    private static string? Hint(string word) => word switch
    {
        "epsg" or "code" or "srid" or "srs" or "wkid" => Crs,
        "wkt" or "proj" or "proj4" or "projjson" or "projection" or "grid" or "mapgrid" => Crs,
        "helmert" or "shift" or "datumshift" or "transform" or "transformation" => ToWgs84,
        _ => null,
    };
}
