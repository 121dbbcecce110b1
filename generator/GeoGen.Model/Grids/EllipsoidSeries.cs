using System.Collections.Concurrent;
using GeoGen.Model.Arithmetic;
using GeoGen.Model.Coordinates;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>
/// The series that grids on one ellipsoid have in common, each fitted when first read. They are nearly all of a grid's cost,
/// and thousands of grids share a few dozen ellipsoids, so they are kept.
/// </summary>
internal sealed class EllipsoidSeries
{
    /// <summary>In radians, which is 0.2 nm on Earth.</summary>
    public const double Negligible = 3e-17;

    private const int MostKept = 64;

    private static readonly ConcurrentDictionary<(double Axis, double Flattening), EllipsoidSeries> Kept = new();

    private EllipsoidSeries(Shape shape) => (Shape, Conformal, Krueger) = (shape, new(shape), new(shape));

    public Shape Shape { get; }

    public ConformalSeries Conformal { get; }

    public KruegerSeries Krueger { get; }

    /// <summary>The authalic latitude β as a function of the latitude φ.</summary>
    public FourierSeries Authalic => field ??= FourierSeries.Fit(Shape.AuthalicLatitude, Symmetry.Rising);

    public GridConstant ToConformal => GridConstant.Series("To the conformal latitude", Conformal.ToSphere);

    public GridConstant FromConformal => GridConstant.Series("From the conformal latitude", Conformal.FromSphere);

    public GridConstant[] IsometricBothWays => field ??= [Isometric.FromLatitude(Shape), Isometric.ToLatitude(Conformal.Latitude)];

    public GridConstant[] AuthalicBothWays => field ??= FitAuthalic(Authalic.Inverse());

    public static EllipsoidSeries Of(double semiMajorAxis, double flattening)
    {
        if (Kept.Count > MostKept)
        {
            Kept.Clear();
        }

        return Kept.GetOrAdd((semiMajorAxis, flattening), figures => new(new Shape(figures.Axis, figures.Flattening)));
    }

    /// <summary>An even function of a latitude, in powers of its squared sine. It is not evaluated at the equator or the pole.</summary>
    private static GridConstant Fit(string meaning, Func<DoubleDouble, DoubleDouble> function)
    {
        FourierSeries series = FourierSeries.Fit(function, Symmetry.Even);
        return GridConstant.Series(meaning, [.. series.InPowersOfSquaredSineAbove(Negligible).Select(term => term.High)]);
    }

    private GridConstant[] FitAuthalic(FourierSeries geodetic) =>
    [
        Fit("sin β/sin φ in powers of sin²φ", phi => SinCosDegrees(Authalic.At(phi)).Sin / SinCosDegrees(phi).Sin),
        Fit("cos β/cos φ in the same", phi => SinCosDegrees(Authalic.At(phi)).Cos / SinCosDegrees(phi).Cos),
        Fit(
            "(φ − β)/(sin β·cos β) in radians, in powers of sin²β",
            beta => 2 * (geodetic.At(beta) - beta) * Degree / SinCosDegrees(2 * beta).Sin),
    ];
}
