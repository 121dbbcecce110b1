namespace GeoGen.Model;

/// <summary>All that an ellipsoid file says, checked and in metres.</summary>
public sealed record EllipsoidDefinition(string Name, double SemiMajorAxis, double Flattening)
{
    public const double MaxFlattening = 1.0 / 8;

    /// <summary>As a share of the semi-major axis: 0.1 mm on Earth.</summary>
    public const double DefaultRelativeTolerance = 1.5e-11;

    /// <summary>Below this share of the semi-major axis, rounding would eat the tolerance.</summary>
    public const double MinRelativeTolerance = 1e-13;

    /// <summary>The largest lookup error in metres, or null for the default.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The number of steps from equator to pole in every column, where the file fixes the step.</summary>
    public int? StepsPerQuadrant { get; init; }

    public Books Printed { get; init; }

    /// <summary>The shape, for people to read.</summary>
    public string Figures => Flattening == 0
        ? FormattableString.Invariant($"a sphere of radius {SemiMajorAxis:G15} m")
        : FormattableString.Invariant($"a = {SemiMajorAxis:G15} m, 1/f = {1 / Flattening:G13}");

    /// <summary>By custom, an inverse flattening of 0 means a sphere.</summary>
    public static double FlatteningOfInverse(double inverse) => inverse == 0 ? 0 : 1 / inverse;

    public static double FlatteningOfAxes(double major, double minor) => (major - minor) / major;
}
