using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>Mercator's projection and its transverse form. Both planes are in degrees.</summary>
internal static class CylindricalPlanes
{
    // Above the isometric latitude of every double short of a pole, and enough for a web map that repeats the world.
    private const double MercatorReach = 10_000;

    public static Plane Transverse(EllipsoidSeries series, Projection projection)
    {
        Shape shape = series.Shape;
        GridConstant[] constants =
        [
            series.ToConformal,
            series.FromConformal,
            GridConstant.Series("The central strip's polynomials, and Krüger's series", series.Krueger.Forward),
            GridConstant.Series("Their inverses", series.Krueger.Inverse),
        ];
        return new(ProjectionKind.TransverseMercator, shape.MeridianArc.Slope, Plane.Unlimited, constants)
        {
            Origin = shape.RectifyingLatitude(projection.Latitude),
        };
    }

    public static Plane Mercator(EllipsoidSeries series, Projection projection)
    {
        // Web Mercator puts the ellipsoid's latitudes into the sphere's formulas.
        Shape shape = series.Shape;
        EllipsoidSeries assumed = projection.Method == ProjectionMethod.WebMercator ? EllipsoidSeries.Of(1, 0) : series;
        DoubleDouble radius = shape.ParallelRadius(projection.Method == ProjectionMethod.MercatorB ? projection.FirstParallel : 0);
        GridConstant[] constants =
        [
            GridConstant.Of("The e² that the formulas assume.", assumed.Shape.EccentricitySquared),
            .. assumed.IsometricBothWays,
        ];
        return new(ProjectionKind.Mercator, radius * Degree, MercatorReach, constants);
    }
}
