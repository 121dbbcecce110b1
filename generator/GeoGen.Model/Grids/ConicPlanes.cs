using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>The conformal cones, in which a parallel is an arc about the pole with the radius t = exp(c − nψ).</summary>
internal static class ConicPlanes
{
    // In semi-major axes. Towards the far pole the radius grows without bound, and errs by some parts in 10¹⁵.
    private const double Reach = 20_000;

    public static Plane Lambert(EllipsoidSeries series, Projection projection)
    {
        Shape shape = series.Shape;
        (double first, double second) = projection.Method == ProjectionMethod.LambertConicOneParallel
            ? (projection.Latitude, projection.Latitude)
            : (projection.FirstParallel, projection.SecondParallel);
        int hemisphere = Plane.HemisphereOf(first + second);
        (first, second, double origin) = (hemisphere * first, hemisphere * second, hemisphere * projection.Latitude);

        // The scale n·t/r is the same on both standard parallels, where r is a parallel's radius.
        DoubleDouble radius = shape.ParallelRadius(first), isometric = Isometric.At(shape, first);
        DoubleDouble n = AreOneParallel(first, second)
            ? SinCosDegrees(((DoubleDouble)first + second) / 2).Sin
            : Ln(radius / shape.ParallelRadius(second)) / (Isometric.At(shape, second) - isometric);
        DoubleDouble unit = radius * Exp(n * isometric) / n;
        return new(ProjectionKind.LambertConic, unit, (Reach * shape.SemiMajorAxis / unit).High, Cone(series, n, 0))
        {
            Hemisphere = hemisphere,
            Origin = origin == 90 ? 0 : -Exp(-n * Isometric.At(shape, origin)),
        };
    }

    public static Plane Polar(EllipsoidSeries series, Projection projection)
    {
        Shape shape = series.Shape;
        double parallel = projection.Method == ProjectionMethod.PolarStereographicA ? projection.Latitude : projection.FirstParallel;
        double size = Math.Abs(parallel);
        DoubleDouble unit = size == 90 ? series.Conformal.PolarRadius : shape.ParallelRadius(size) * Exp(Isometric.At(shape, size));
        return new(ProjectionKind.PolarStereographic, unit, Reach / 2, [series.ToConformal, series.FromConformal])
        {
            Hemisphere = Plane.HemisphereOf(parallel),
        };
    }

    public static GridConstant[] Cone(EllipsoidSeries series, DoubleDouble n, DoubleDouble c) =>
        [GridConstant.Of("The cone's n, 1/n and c, in t = exp(c − nψ).", n, 1 / n, c), .. series.IsometricBothWays];

    /// <summary>For parallels this close, the tangent cone's n is nearer the truth than a quotient of two differences.</summary>
    public static bool AreOneParallel(double first, double second) => Math.Abs(first - second) < 1e-9;
}
