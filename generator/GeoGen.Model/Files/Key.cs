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

    public static readonly Vocabulary Vocabulary = new(Alias, Hint);

    private static string? Alias(string word) => word switch
    {
        "a" => SemiMajorAxis,
        "rf" => InverseFlattening,
        "f" => Flattening,
        "b" => SemiMinorAxis,
        _ => null,
    };

    /// <summary>What other programs and books call a key.</summary>
    private static string? Hint(string word) => word switch
    {
        "equatorialradius" or "majoraxis" => SemiMajorAxis,
        "polarradius" or "minoraxis" => SemiMinorAxis,
        "1f" or "invf" or "invflattening" or "reciprocalflattening" => InverseFlattening,
        "r" => Radius,
        "ellps" or "spheroid" or "epsg" => Ellipsoid,
        "book" or "books" => Printed,
        _ => null,
    };
}
