using System.ComponentModel;

namespace GeoGen.CompilerServices;

/// <summary>The kernels of map grids. Not for use in programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ProjectionKind
{
    /// <summary>Transverse Mercator, also south-orientated.</summary>
    TransverseMercator = 1,

    /// <summary>Lambert's conformal conic projection.</summary>
    LambertConic = 2,

    /// <summary>Albers's equal-area conic projection.</summary>
    Albers = 3,

    /// <summary>Lambert's azimuthal equal-area projection.</summary>
    LambertAzimuthal = 4,

    /// <summary>The polar stereographic projection.</summary>
    PolarStereographic = 5,

    /// <summary>The stereographic projection of Gauss's conformal sphere.</summary>
    ObliqueStereographic = 6,

    /// <summary>Hotine's oblique Mercator projection.</summary>
    ObliqueMercator = 7,

    /// <summary>Mercator's projection, and Web Mercator.</summary>
    Mercator = 8,
}
