namespace GeoGen.Model.Files;

/// <summary>The keys of an ellipsoid file.</summary>
internal static class Key
{
    public const string SemiMajorAxis = "semiMajorAxis";
    public const string InverseFlattening = "inverseFlattening";
    public const string Flattening = "flattening";
    public const string SemiMinorAxis = "semiMinorAxis";
    public const string Radius = "radius";
    public const string Ellipsoid = "ellipsoid";
    public const string Name = "name";
    public const string Tolerance = "tolerance";
    public const string StepMinutes = "stepMinutes";
    public const string Printed = "printed";

    public static readonly string[] Figures = [SemiMajorAxis, InverseFlattening, Flattening, SemiMinorAxis];

    public static readonly string[] Settings = [Tolerance, StepMinutes, Printed];

    public static readonly string[] All = [.. Figures, Radius, Ellipsoid, Name, .. Settings];

    /// <summary>What other programs and books call a key. These are refused, but a likeness of letters would suggest the wrong key or none.</summary>
    public static string? KnownAs(string word) => Spelling.Fold(word) switch
    {
        "equatorialradius" or "majoraxis" => SemiMajorAxis,
        "polarradius" or "minoraxis" => SemiMinorAxis,
        "1f" or "invf" or "invflattening" or "reciprocalflattening" => InverseFlattening,
        "r" => Radius,
        "ellps" or "spheroid" or "epsg" => Ellipsoid,
        "book" or "books" => Printed,
        _ => null,
    };

    /// <summary>Makes all the spellings of one key equal.</summary>
    public static string Fold(string key) => key.Replace("_", "").Replace("-", "").ToLowerInvariant() switch
    {
        "a" => Fold(SemiMajorAxis),
        "rf" => Fold(InverseFlattening),
        "f" => Fold(Flattening),
        "b" => Fold(SemiMinorAxis),
        var folded => folded,
    };
}
