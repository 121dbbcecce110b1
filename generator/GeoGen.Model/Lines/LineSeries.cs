using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Lines;

/// <summary>The series behind geodesics and rhumb lines of any length. The runtime's <c>GeodesicSeries</c> says more of each.</summary>
public static class LineSeries
{
    /// <summary>A term is dropped below this share of the semi-major axis, which is 0.2 nm on Earth.</summary>
    public const double Negligible = 3e-17;

    public static Series Stretch { get; } = new("Stretch", "N/a − 1 in powers of sin²φ.", FitStretch);

    public static Series Integrals { get; } = new(
        "Integral",
        """
        Bessel's integrals along a geodesic. For each power of sin²β: a factor of the recurrence,
        and the terms of the distance in metres and of the longitude in radians.
        """,
        FitIntegrals,
        CellsPerRow: 3);

    public static Series Lag { get; } = new(
        "Lag",
        "The longitude's integrand as a straight line in sin²β.",
        shape => [.. LagIntegrand(shape).InPowersOfSquaredSine(2).Select(term => term.High)]);

    public static Series Meridian { get; } = new(
        "Meridian",
        "The meridian arc in metres, for rhumb lines: the mean of a degree, then the terms in sin 2φ, sin 4φ and so on.",
        FitMeridian);

    private static double[] FitStretch(Shape shape)
    {
        FourierSeries stretch =
            FourierSeries.Fit(latitude => shape.PrimeVerticalRadius(latitude) / shape.SemiMajorAxis - 1, Symmetry.Even);
        return [.. stretch.InPowersOfSquaredSine(stretch.TermsAbove(Negligible)).Select(term => term.High)];
    }

    private static double[] FitIntegrals(Shape shape)
    {
        FourierSeries distance = FourierSeries.Fit(beta => Rate(shape, beta), Symmetry.Even), lag = LagIntegrand(shape);
        int length = Math.Max(distance.TermsAbove(Negligible), lag.TermsAbove(Negligible));
        DoubleDouble[] distances = distance.InPowersOfSquaredSine(length), lags = lag.InPowersOfSquaredSine(length);
        return [.. Enumerable.Range(0, length).SelectMany(n => IntegralRow(n, shape.SemiMajorAxis * distances[n], lags[n]))];
    }

    private static double[] FitMeridian(Shape shape)
    {
        IEnumerable<double> harmonics = shape.MeridianArc.Terms.Skip(1).Select(term => term.High);
        return [shape.MeridianArc.Slope.High, .. harmonics.TakeWhile(term => Math.Abs(term) > Negligible / 10 * shape.SemiMajorAxis.High)];
    }

    /// <summary>
    /// The distance's integrand over a. Its argument is the parametric latitude, and 1 + e′² sin²β = W(90° − β)/(1 − f)².
    /// </summary>
    private static DoubleDouble Rate(Shape shape, DoubleDouble beta) => shape.W(90 - beta).Sqrt();

    internal static FourierSeries LagIntegrand(Shape shape) =>
        FourierSeries.Fit(beta => shape.EccentricitySquared / (1 + Rate(shape, beta)), Symmetry.Even);

    private static double[] IntegralRow(int n, DoubleDouble distance, DoubleDouble lag)
    {
        int weight = Math.Max(2 * n, 1);
        return [n < 2 ? 1 : (2.0 * n - 1) / (2 * n - 2), (distance / weight).High, (lag / weight).High];
    }
}
