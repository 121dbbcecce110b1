using GeoGen.Model.Arithmetic;
using GeoGen.Model.Coordinates;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>Mercator's projection and its transverse form. Both planes are in degrees.</summary>
internal static class CylindricalPlanes
{
    // Above the isometric latitude of every double short of a pole, and enough for a web map that repeats the world.
    private const double MercatorReach = 10_000;

    public static Plane Transverse(Shape shape, Projection projection)
    {
        var conformal = new ConformalSeries(shape);
        var krueger = new KruegerSeries(shape);
        GridConstant[] constants =
        [
            Isometric.ToSphere(conformal),
            Isometric.FromSphere(conformal),
            GridConstant.Series("Krüger's series", krueger.Forward),
            GridConstant.Series("Its inverse", krueger.Inverse),
        ];
        return new(ProjectionKind.TransverseMercator, shape.MeridianArc.Slope, Plane.Unlimited, constants)
        {
            Origin = shape.RectifyingLatitude(projection.Latitude),
        };
    }

    public static Plane Mercator(Shape shape, Projection projection)
    {
        // Web Mercator puts the ellipsoid's latitudes into the sphere's formulas.
        Shape assumed = projection.Method == ProjectionMethod.WebMercator ? new Shape(shape.SemiMajorAxis.High, 0) : shape;
        DoubleDouble radius = shape.ParallelRadius(projection.Method == ProjectionMethod.MercatorB ? projection.FirstParallel : 0);
        GridConstant[] constants =
        [
            GridConstant.Of("The e² that the formulas assume.", assumed.EccentricitySquared),
            .. Isometric.Constants(assumed),
        ];
        return new(ProjectionKind.Mercator, radius * Degree, MercatorReach, constants);
    }
}
