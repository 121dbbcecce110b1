using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>
/// The two projections that start from Gauss's conformal sphere, which fits the ellipsoid best at the grid's centre. On that sphere,
/// longitudes are n times the ellipsoid's, and the isometric latitude is nψ − c. The formulas are those of IOGP's Guidance Note 7-2.
/// </summary>
internal static class ObliquePlanes
{
    // The scale grows as the square of the radius in the one, and as cosh x in the other. At these reaches it is some 10⁴.
    private const double StereographicReach = 200, HotineReach = 600;

    public static Plane Stereographic(EllipsoidSeries series, Projection projection)
    {
        var sphere = new GaussSphere(series, Math.Abs(projection.Latitude));
        return new(ProjectionKind.ObliqueStereographic, 2 * sphere.Radius, StereographicReach, sphere.Constants)
        {
            Hemisphere = Plane.HemisphereOf(projection.Latitude),
        };
    }

    /// <summary>The plane is in degrees, with y along the initial line from the centre.</summary>
    public static Plane Hotine(EllipsoidSeries series, Projection projection)
    {
        var sphere = new GaussSphere(series, projection.Latitude);

        // The method knows the azimuth by its sine alone, so the initial line always heads north of east and west.
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(projection.Azimuth);
        cos = cos.Abs();
        GridConstant[] constants = [GridConstant.Of("The sine and cosine of the initial line's azimuth.", sin, cos), .. sphere.Constants];

        // Variant A counts from where the line crosses the sphere's equator.
        DoubleDouble fromEquator = Atan2Degrees(sphere.Centre.Sin, sphere.Centre.Cos * cos);
        return new(ProjectionKind.ObliqueMercator, sphere.Radius * Degree, HotineReach, constants)
        {
            Origin = projection.Method == ProjectionMethod.HotineA ? -fromEquator : 0,
            Skew = projection.SkewAngle,
        };
    }

    private sealed class GaussSphere
    {
        public GaussSphere(EllipsoidSeries series, double latitude)
        {
            Shape shape = series.Shape;
            (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(latitude);
            DoubleDouble excess = shape.SecondEccentricitySquared * cos.Squared(), n = (1 + excess * cos.Squared()).Sqrt();

            // sin χ = sin φ/n, and cos χ in a form that keeps its digits near the pole.
            DoubleDouble cosineRatio = (1 + excess).Sqrt() / n;
            Centre = (sin / n, cos * cosineRatio);
            Radius = shape.GaussianRadius(latitude);
            DoubleDouble c = latitude == 90
                ? -shape.IsometricShortfall(90) * Degree
                : n * Isometric.At(shape, latitude) - Isometric.OnSphere(Centre);
            GridConstant tilt = GridConstant.Of("The centre's t on Gauss's sphere.", Centre.Cos / (1 + Centre.Sin));
            Constants = [tilt, .. ConicPlanes.Cone(series, n, c)];
        }

        /// <summary>The centre's latitude χ on the sphere.</summary>
        public (DoubleDouble Sin, DoubleDouble Cos) Centre { get; }

        public DoubleDouble Radius { get; }

        public GridConstant[] Constants { get; }
    }
}
