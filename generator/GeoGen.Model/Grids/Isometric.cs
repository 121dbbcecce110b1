using GeoGen.Model.Arithmetic;
using GeoGen.Model.Coordinates;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>The isometric latitude ψ, in radians, on which the conformal projections rest.</summary>
internal static class Isometric
{
    /// <summary>For any latitude but a pole's.</summary>
    public static DoubleDouble At(Shape shape, DoubleDouble latitude) =>
        OnSphere(SinCosDegrees(latitude)) - shape.IsometricShortfall(latitude) * Degree;

    public static DoubleDouble OnSphere((DoubleDouble Sin, DoubleDouble Cos) latitude) =>
        Ln((1 + latitude.Sin.Abs()) / latitude.Cos) * (latitude.Sin < 0 ? -1 : 1);

    public static GridConstant[] Constants(Shape shape) =>
    [
        GridConstant.Series(
            "A sphere's isometric latitude less the ellipsoid's, over sin φ, in powers of sin²φ",
            LatitudeSeries.Fit(latitude => shape.IsometricShortfall(latitude) * Degree / SinCosDegrees(latitude).Sin)),
        FromSphere(new ConformalSeries(shape)),
    ];

    public static GridConstant ToSphere(ConformalSeries series) => GridConstant.Series("To the conformal latitude", series.ToSphere);

    public static GridConstant FromSphere(ConformalSeries series) => GridConstant.Series("From the conformal latitude", series.FromSphere);
}
