using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Grids;

/// <summary>The runtime's kernels, under the names and numbers that it has for them.</summary>
public enum ProjectionKind
{
    TransverseMercator = 1,
    LambertConic = 2,
    Albers = 3,
    LambertAzimuthal = 4,
    PolarStereographic = 5,
    ObliqueStereographic = 6,
    ObliqueMercator = 7,
    Mercator = 8,
}

/// <summary>A few of a grid's constants, and what they mean. Their order is a contract with the runtime, and never changes.</summary>
public sealed record GridConstant(string Meaning, double[] Cells)
{
    internal static GridConstant Of(string meaning, params DoubleDouble[] values) =>
        new(meaning, [.. values.Select(value => value.High + 0.0)]);

    internal static GridConstant Series(string meaning, double[] terms) =>
        new($"{meaning}: a count, then the terms.", [terms.Length, .. terms]);
}

/// <summary>Everything that the runtime needs to know of one grid.</summary>
public sealed class GridTables
{
    /// <param name="definition">One in which <see cref="GridFaults"/> finds none.</param>
    public GridTables(GridDefinition definition)
    {
        var series = EllipsoidSeries.Of(definition.Ellipsoid.SemiMajorAxis, definition.Ellipsoid.Flattening);
        Plane plane = PlaneOf(series, definition.Projection);
        Kind = plane.Kind;
        Projection = [.. GridFrame.Constants(definition, series.Shape, plane), .. plane.Constants];
        Wgs84 = definition.ToWgs84 is null ? [] : DatumShift.Constants(definition.ToWgs84, series.Shape);
    }

    public ProjectionKind Kind { get; }

    public IReadOnlyList<GridConstant> Projection { get; }

    /// <summary>Empty where latitudes and longitudes need no shift, or there is no transformation.</summary>
    public IReadOnlyList<GridConstant> Wgs84 { get; }

    private static Plane PlaneOf(EllipsoidSeries series, Projection projection) => projection.Method switch
    {
        ProjectionMethod.TransverseMercator or ProjectionMethod.TransverseMercatorSouthOrientated =>
            CylindricalPlanes.Transverse(series, projection),
        ProjectionMethod.MercatorA or ProjectionMethod.MercatorB or ProjectionMethod.WebMercator =>
            CylindricalPlanes.Mercator(series, projection),
        ProjectionMethod.LambertConicOneParallel or ProjectionMethod.LambertConicTwoParallels => ConicPlanes.Lambert(series, projection),
        ProjectionMethod.PolarStereographicA or ProjectionMethod.PolarStereographicB => ConicPlanes.Polar(series, projection),
        ProjectionMethod.ObliqueStereographic => ObliquePlanes.Stereographic(series, projection),
        ProjectionMethod.HotineA or ProjectionMethod.HotineB => ObliquePlanes.Hotine(series, projection),
        ProjectionMethod.Albers => EqualAreaPlanes.Albers(series, projection),
        ProjectionMethod.LambertAzimuthal => EqualAreaPlanes.Azimuthal(series, projection),
        _ => throw new ArgumentOutOfRangeException(nameof(projection), projection.Method, "No kernel serves this method."),
    };
}
