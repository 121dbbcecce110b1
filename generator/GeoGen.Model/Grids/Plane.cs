using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Grids;

/// <summary>The plane into which a kernel maps, in whatever unit and from whatever origin make its formulas simplest.</summary>
/// <param name="Kind">The kernel.</param>
/// <param name="Unit">The metres in one unit of x and y, before the grid's scale factor.</param>
/// <param name="Reach">How large x and y may grow before rounding costs a millimetre.</param>
/// <param name="Constants">The kernel's own.</param>
internal sealed record Plane(ProjectionKind Kind, DoubleDouble Unit, double Reach, GridConstant[] Constants)
{
    /// <summary>The reach of a kernel that limits itself.</summary>
    public const double Unlimited = 1000;

    /// <summary>The y of the point that has the false easting and northing. Its x is 0.</summary>
    public DoubleDouble Origin { get; init; }

    /// <summary>−1 where the kernel works on the mirror image of a southern grid, and so knows only the northern case.</summary>
    public int Hemisphere { get; init; } = 1;

    /// <summary>The direction of the y axis on the grid, in degrees clockwise from its north.</summary>
    public double Skew { get; init; }

    public static int HemisphereOf(double latitude) => latitude < 0 ? -1 : 1;
}
