namespace GeoGen.Model.Grids;

/// <summary>The methods that a grid may use. Each has its EPSG code as its value.</summary>
public enum ProjectionMethod
{
    WebMercator = 1024,
    LambertConicOneParallel = 9801,
    LambertConicTwoParallels = 9802,
    MercatorA = 9804,
    MercatorB = 9805,
    TransverseMercator = 9807,
    TransverseMercatorSouthOrientated = 9808,
    ObliqueStereographic = 9809,
    PolarStereographicA = 9810,
    HotineA = 9812,
    HotineB = 9815,
    LambertAzimuthal = 9820,
    Albers = 9822,
    PolarStereographicB = 9829,
}

/// <summary>A method and its parameters, in degrees and metres. Each names the EPSG parameters that it stands for.</summary>
public sealed record Projection(ProjectionMethod Method)
{
    /// <summary>Of the natural origin (8801), the projection's centre (8811) or the false origin (8821).</summary>
    public double Latitude { get; init; }

    /// <summary>Of the same (8802, 8812, 8822) or of a polar grid's origin (8833), from the datum's prime meridian.</summary>
    public double Longitude { get; init; }

    /// <summary>At the natural origin (8805) or on the initial line (8815).</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The first standard parallel (8823), or a polar grid's only one (8832).</summary>
    public double FirstParallel { get; init; }

    /// <summary>The second standard parallel (8824).</summary>
    public double SecondParallel { get; init; }

    /// <summary>Of the initial line (8813).</summary>
    public double Azimuth { get; init; }

    /// <summary>From the rectified grid to the skew one (8814).</summary>
    public double SkewAngle { get; init; }

    /// <summary>The false easting (8806), or that of the centre (8816) or the false origin (8826).</summary>
    public double Easting { get; init; }

    /// <summary>The false northing (8807), or that of the centre (8817) or the false origin (8827).</summary>
    public double Northing { get; init; }
}
