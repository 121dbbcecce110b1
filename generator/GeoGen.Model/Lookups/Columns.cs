using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Lookups;

/// <summary>Lists the columns behind the library's lookups.</summary>
public static class Columns
{
    public static IEnumerable<Column> Of(Shape shape)
    {
        // A degree of any latitude is longest at the pole, where the radius of curvature is largest.
        double degreeOnGround = (shape.MeridianRadius(90) * Elementary.Degree).High;

        // The radius in an azimuth blends the two radii of curvature, and can magnify their errors by (M + N)²/4MN.
        DoubleDouble ratio = shape.AxisRatio.Squared();
        double blending = ((1 + ratio).Squared() / (4 * ratio)).High;

        yield return new("MeridianRadius", "Radius of curvature of the meridian, in metres", Even(shape.MeridianRadius), blending);
        yield return new(
            "PrimeVerticalRadius", "Radius of curvature of the prime vertical, in metres", Even(shape.PrimeVerticalRadius), blending);
        yield return new("GaussianRadius", "Gaussian mean radius of curvature, in metres", Even(shape.GaussianRadius), 1);
        yield return new(
            "ParallelRadius", "Radius of the parallel, in metres", FourierSeries.Fit(shape.ParallelRadius, Symmetry.LikeCosine), 1);
        yield return new("GeocentricRadius", "Distance from the centre, in metres", Even(shape.GeocentricRadius), 1);
        yield return new("MeridianArc", "Meridian arc from the equator, in metres", shape.MeridianArc, 1);

        FourierSeries fromRectifying = shape.MeridianArc.Inverse();
        yield return new("LatitudeFromMeridianArc", "Latitude at a meridian arc, in degrees", fromRectifying, degreeOnGround)
        {
            ArcAtPole = shape.MeridianQuadrant.High,
        };

        (string Kind, Func<DoubleDouble, DoubleDouble> Formula)[] auxiliaries =
        [
            ("Geocentric", shape.GeocentricLatitude),
            ("Parametric", shape.ParametricLatitude),
            ("Conformal", shape.ConformalLatitude),
            ("Authalic", shape.AuthalicLatitude),
            ("Rectifying", shape.RectifyingLatitude),
        ];
        foreach ((string kind, Func<DoubleDouble, DoubleDouble> formula) in auxiliaries)
        {
            var forward = FourierSeries.Fit(formula, Symmetry.Rising);
            yield return new($"{kind}Latitude", $"{kind} latitude, in degrees", forward, degreeOnGround);
            yield return new(
                $"LatitudeFrom{kind}", $"Latitude from the {kind.ToLowerInvariant()} one, in degrees", forward.Inverse(), degreeOnGround);
        }

        yield return new(
            "IsometricShortfall",
            "Isometric latitude of a sphere less that of the ellipsoid, in degrees",
            FourierSeries.Fit(shape.IsometricShortfall, Symmetry.LikeSine),
            degreeOnGround);
        yield return Factor("FactorA", "Position factor A′, in seconds of arc per metre", shape.FactorA);
        yield return Factor("FactorB", "Position factor B, in seconds of arc per metre", shape.FactorB);
    }

    private static FourierSeries Even(Func<DoubleDouble, DoubleDouble> formula) => FourierSeries.Fit(formula, Symmetry.Even);

    private static Column Factor(string name, string description, Func<DoubleDouble, DoubleDouble> formula) =>
        new(name, description, Even(formula), 1 / formula(90).High) { IsFactor = true };
}
