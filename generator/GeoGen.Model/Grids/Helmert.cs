namespace GeoGen.Model.Grids;

/// <summary>A transformation of Earth-centred coordinates from a grid's datum to WGS 84, as in PROJ's <c>+towgs84</c>.</summary>
/// <param name="Name">For people to read.</param>
/// <param name="Accuracy">In metres, or NaN where it is unknown.</param>
public sealed record Helmert(string Name, double Accuracy)
{
    /// <summary>The transformation's code, such as "EPSG:1314", where it has one.</summary>
    public string? Code { get; init; }

    /// <summary>In metres.</summary>
    public (double X, double Y, double Z) Translation { get; init; }

    /// <summary>In seconds of arc, as rotations of the position vector. Those of a coordinate frame have the opposite signs.</summary>
    public (double X, double Y, double Z) Rotation { get; init; }

    /// <summary>In parts per million.</summary>
    public double ScaleDifference { get; init; }

    /// <summary>The point, in metres, about which Molodensky and Badekas's form rotates and scales.</summary>
    public (double X, double Y, double Z) Pivot { get; init; }

    /// <summary>Whether the numbers lead from WGS 84 to the datum. Changing their signs would reverse them only roughly.</summary>
    public bool IsReversed { get; init; }

    /// <summary>
    /// Whether the datum is taken for WGS 84 itself, so that latitudes and longitudes stay as they are on any ellipsoid.
    /// </summary>
    public bool IsIdentity { get; init; }
}
