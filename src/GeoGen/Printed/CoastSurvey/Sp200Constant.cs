namespace GeoGen.Printed;

/// <summary>The rows of Table VI of Special Publication 200.</summary>
public enum Sp200Constant
{
    /// <summary>The equatorial radius a, in metres.</summary>
    SemiMajorAxis,

    /// <summary>The equatorial radius a, in US survey miles.</summary>
    SemiMajorAxisInMiles,

    /// <summary>The polar radius b, in metres.</summary>
    SemiMinorAxis,

    /// <summary>The polar radius b, in US survey miles.</summary>
    SemiMinorAxisInMiles,

    /// <summary>The radius of the sphere with the same meridian, in metres.</summary>
    RectifyingRadius,

    /// <summary>The radius of the sphere with the same meridian, in US survey miles.</summary>
    RectifyingRadiusInMiles,

    /// <summary>(2a + b)/3, in metres.</summary>
    MeanRadius,

    /// <summary>(2a + b)/3, in US survey miles.</summary>
    MeanRadiusInMiles,

    /// <summary>The radius of the sphere with the same area, in metres.</summary>
    EqualAreaRadius,

    /// <summary>The radius of the sphere with the same area, in US survey miles.</summary>
    EqualAreaRadiusInMiles,

    /// <summary>The radius of the sphere with the same volume, in metres.</summary>
    EqualVolumeRadius,

    /// <summary>The radius of the sphere with the same volume, in US survey miles.</summary>
    EqualVolumeRadiusInMiles,

    /// <summary>The distance from the equator to a pole, in metres.</summary>
    MeridianQuadrant,

    /// <summary>The distance from the equator to a pole, in US survey miles.</summary>
    MeridianQuadrantInMiles,

    /// <summary>A quarter of the equator, in metres.</summary>
    EquatorialQuadrant,

    /// <summary>A quarter of the equator, in US survey miles.</summary>
    EquatorialQuadrantInMiles,

    /// <summary>The area, in square kilometres.</summary>
    AreaInSquareKilometres,

    /// <summary>The area, in square US survey miles.</summary>
    AreaInSquareMiles,

    /// <summary>
    /// The volume. As in the book, the value is in millions of cubic kilometres, and the logarithm is of cubic kilometres.
    /// </summary>
    VolumeInCubicKilometres,

    /// <summary>The volume. As in the book, the value is in millions of cubic miles, and the logarithm is of cubic miles.</summary>
    VolumeInCubicMiles,

    /// <summary>(a − b)/a.</summary>
    Flattening,

    /// <summary>e² = (a² − b²)/a².</summary>
    EccentricitySquared,

    /// <summary>e′² = (a² − b²)/b².</summary>
    SecondEccentricitySquared,

    /// <summary>1/(a arc 1″).</summary>
    ConstantOfA,

    /// <summary>1/(a(1 − e²) arc 1″).</summary>
    ConstantOfB,

    /// <summary>1/(2a²(1 − e²) arc 1″).</summary>
    ConstantOfC,

    /// <summary>(3/2) e² arc 1″.</summary>
    ConstantOfD,

    /// <summary>1/(6a²).</summary>
    ConstantOfE,

    /// <summary>(arc 1″)²/12.</summary>
    ConstantOfF,

    /// <summary>(a² − b²)/(a² + b²), which the book calls m.</summary>
    ThirdEccentricitySquared,

    /// <summary>n = (a − b)/(a + b).</summary>
    ThirdFlattening,
}
