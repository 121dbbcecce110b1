using GeoGen.Model.Arithmetic;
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
}
