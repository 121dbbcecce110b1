using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Lines;

/// <summary>
/// The series behind geodesics and rhumb lines, each to the degree that the flattening needs.
/// The runtime's <c>GeodesicSeries</c> says what each one means.
/// </summary>
public sealed class LineSeries
{
    // A term is dropped below this share of the semi-major axis, which is 0.2 nm on Earth.
    private const double Negligible = 3e-17;

    public LineSeries(Shape shape)
    {
        DoubleDouble axis = shape.SemiMajorAxis;

        // The integrands' argument is the parametric latitude, and 1 + e′² sin²β = W(90° − β)/(1 − f)².
        FourierSeries distance = FourierSeries.Fit(beta => shape.W(90 - beta).Sqrt(), Symmetry.Even);
        FourierSeries longitude = FourierSeries.Fit(beta => shape.EccentricitySquared / (1 + shape.W(90 - beta).Sqrt()), Symmetry.Even);
        int length = Math.Max(Length(distance), Length(longitude));
        DoubleDouble[] distances = InPowersOfSquaredSine(distance, length), longitudes = InPowersOfSquaredSine(longitude, length);
        Integrals = [.. Enumerable.Range(0, length).SelectMany(n => IntegralRow(n, axis * distances[n], longitudes[n]))];

        DoubleDouble[] linear = InPowersOfSquaredSine(longitude, 2);
        LagAtEquator = linear[0].High;
        LagSlope = linear[1].High;

        FourierSeries stretch = FourierSeries.Fit(latitude => shape.PrimeVerticalRadius(latitude) / axis - 1, Symmetry.Even);
        Stretch = [.. InPowersOfSquaredSine(stretch, Length(stretch)).Select(term => term.High)];

        IEnumerable<double> harmonics = shape.MeridianArc.Terms.Skip(1).Select(term => term.High);
        Meridian = [shape.MeridianArc.Slope.High, .. harmonics.TakeWhile(term => Math.Abs(term) > Negligible / 10 * axis.High)];
    }

    public double[] Integrals { get; }

    public double LagAtEquator { get; }

    public double LagSlope { get; }

    public double[] Stretch { get; }

    /// <summary>The meridian arc in metres: its mean per degree, then the coefficients of sin 2φ, sin 4φ and so on.</summary>
    public double[] Meridian { get; }

    private static double[] IntegralRow(int n, DoubleDouble distance, DoubleDouble longitude)
    {
        int weight = Math.Max(2 * n, 1);
        return [n < 2 ? 1 : (2.0 * n - 1) / (2 * n - 2), (distance / weight).High, (longitude / weight).High];
    }

    private static int Length(FourierSeries series) => Math.Max(1, series.Terms.ToList().FindLastIndex(term => Math.Abs(term.High) > Negligible) + 1);

    /// <summary>The first terms of a cosine series as a polynomial in t = sin²x, by cos 2kx = Tₖ(1 − 2t). This is Chebyshev's economization.</summary>
    private static DoubleDouble[] InPowersOfSquaredSine(FourierSeries series, int length)
    {
        var powers = new DoubleDouble[length];
        for (int k = 0; k < Math.Min(length, series.Terms.Count); k++)
        {
            DoubleDouble term = series.Terms[k];
            for (int n = 0; n <= k; n++)
            {
                powers[n] += term;
                term = term * (-4 * (k * k - n * n)) / ((2 * n + 1) * (2 * n + 2));
            }
        }

        return powers;
    }
}
