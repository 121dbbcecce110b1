using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>The projections that start from the sphere of equal area, whose latitude β is the authalic one.</summary>
internal static class EqualAreaPlanes
{
    /// <summary>A parallel is an arc with the radius t, where t² = p + 1 − sin β, and p is the pole's t².</summary>
    public static Plane Albers(EllipsoidSeries series, Projection projection)
    {
        Shape shape = series.Shape;
        int hemisphere = Plane.HemisphereOf(projection.FirstParallel + projection.SecondParallel);
        double first = hemisphere * projection.FirstParallel, second = hemisphere * projection.SecondParallel;
        DoubleDouble squaredRadius = SquaredRadius(shape);

        // Areas are true if the unit is R·√(2/n). A standard parallel of the radius r is true in length, so r² = 2nR²t².
        DoubleDouble Share(double latitude) => shape.ParallelRadius(latitude).Squared() / (2 * squaredRadius);
        DoubleDouble Drop(double latitude) => latitude == 90 ? 0 : 1 - shape.ZoneArea(latitude) / shape.ZoneArea(90);
        DoubleDouble n = ConicPlanes.AreOneParallel(first, second)
            ? SinCosDegrees(((DoubleDouble)first + second) / 2).Sin
            : (Share(first) - Share(second)) / (Drop(first) - Drop(second));
        double nearer = Math.Max(first, second);
        DoubleDouble pole = (Share(nearer) / n - Drop(nearer)).Abs();

        GridConstant[] constants =
            [GridConstant.Of("The cone's n and 1/n, and the pole's squared radius.", n, 1 / n, pole), .. Sphere(series)];
        return new(ProjectionKind.Albers, (2 * squaredRadius / n).Sqrt(), Plane.Unlimited, constants)
        {
            Hemisphere = hemisphere,
            Origin = -(pole + Drop(hemisphere * projection.Latitude)).Abs().Sqrt(),
        };
    }

    /// <summary>The unit is the sphere's radius.</summary>
    public static Plane Azimuthal(EllipsoidSeries series, Projection projection)
    {
        Shape shape = series.Shape;
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(series.Authalic.At(projection.Latitude));
        DoubleDouble radius = SquaredRadius(shape).Sqrt();

        // Widening x and narrowing y by this much keeps areas, and makes the scale at the centre the same in all directions.
        DoubleDouble widening = Math.Abs(projection.Latitude) > 90 - 1e-9 ? 1 : shape.ParallelRadius(projection.Latitude) / (radius * cos);
        GridConstant[] constants =
        [
            GridConstant.Of("The sine and cosine of the centre's authalic latitude.", sin, cos),
            GridConstant.Of("The factors of x and y.", widening, 1 / widening),
            .. Sphere(series),
        ];
        return new(ProjectionKind.LambertAzimuthal, radius, Plane.Unlimited, constants);
    }

    private static DoubleDouble SquaredRadius(Shape shape) => shape.SemiMinorAxis.Squared() * shape.ZoneArea(90) / 2;

    private static GridConstant[] Sphere(EllipsoidSeries series) =>
    [
        GridConstant.Of("a²/R², where R is the sphere's radius.", series.Shape.SemiMajorAxis.Squared() / SquaredRadius(series.Shape)),
        .. series.AuthalicBothWays,
    ];
}
