using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Coordinates;

/// <summary>
/// Krüger's series for Transverse Mercator, as the runtime's <c>TransverseMercator</c> reads them. On the central meridian the
/// projection takes the conformal latitude χ to the rectifying latitude μ. It is analytic, so a series that is fitted to those
/// real angles holds for complex ones too.
/// </summary>
/// <param name="shape">The ellipsoid.</param>
/// <param name="stripReach">The degrees of longitude on each side of the meridian that get quicker polynomials. Wider is slower.</param>
public sealed class KruegerSeries(Shape shape, double stripReach = KruegerSeries.WidestStrip)
{
    /// <summary>As wide as the Earth allows, which takes in nearly every national grid.</summary>
    public const double WidestStrip = 8;

    // A Fourier fit gets a term of 1 radian right to about this much, and drops what is smaller.
    private const double Resolution = 1e-21;

    // All that is dropped or misfitted comes to less than this many times the first term beyond the resolution.
    private const double Margin = 30;

    // A millimetre on Earth, as a share of the axis; and the least share that rounding leaves room for.
    private const double Millimetre = 1e-3, EarthShare = 1.5e-10, LeastShare = 1e-13;

    // The runtime's recurrence starts from the last two.
    private const int FewestTerms = 2;

    /// <summary>
    /// The central strip; the largest sinh²η′ that maps within a millimetre; then (μ − χ)/(sin χ cos χ) in degrees, in powers of sin²χ.
    /// </summary>
    public double[] Forward => field ??= [.. new CentralStripFit(stripReach).Forward(shape, Rectifying), .. FitForward()];

    /// <summary>
    /// The central strip; the largest η in degrees; then, for each power of sin²μ, the terms of sin χ/sin μ − 1 and of cos χ/cos μ − 1.
    /// </summary>
    public double[] Inverse => field ??= [.. new CentralStripFit(stripReach).Inverse(Conformal, Latitude), .. FitInverse()];

    private FourierSeries Conformal => field ??= Rectifying.Inverse();

    private FourierSeries Latitude => field ??= new ConformalSeries(shape).Latitude;

    private FourierSeries Rectifying => field ??= FourierSeries.Fit(chi => shape.RectifyingLatitude(Latitude.At(chi)), Symmetry.Rising);

    /// <summary>The harmonics of μ − χ that are worth keeping.</summary>
    private int Harmonics => Math.Max(FewestTerms, Rectifying.TermsAbove(Resolution / Degree.High) - 1);

    /// <summary>The largest η′, in radians. The first harmonic k that is dropped grows as exp 2kη′, up to the tolerance.</summary>
    private DoubleDouble Reach
    {
        get
        {
            double tolerance = Math.Max(LeastShare, Math.Min(EarthShare, Millimetre / shape.SemiMajorAxis.High));
            int firstDropped = shape.Flattening.High == 0 ? 1 : Harmonics + 1;
            return Ln(tolerance / (Margin * Resolution)) / (2 * firstDropped);
        }
    }

    private double[] FitForward()
    {
        FourierSeries quotient = FourierSeries.Fit(
            conformal => 2 * (Rectifying.At(conformal) - conformal) / SinCosDegrees(2 * conformal).Sin, Symmetry.Even);
        return [Sinh(Reach).Squared().High, .. quotient.InPowersOfSquaredSine(Harmonics).Select(term => term.High)];
    }

    private double[] FitInverse()
    {
        FourierSeries sines = FourierSeries.Fit(mu => SinCosDegrees(Conformal.At(mu)).Sin / SinCosDegrees(mu).Sin, Symmetry.Even);
        FourierSeries cosines = FourierSeries.Fit(mu => SinCosDegrees(Conformal.At(mu)).Cos / SinCosDegrees(mu).Cos, Symmetry.Even);
        double[] Powers(FourierSeries ratio) => ConformalSeries.LessOne(ratio.InPowersOfSquaredSine(Harmonics + 1));

        // The forward series reaches farthest on the equator, where each sin 2kχ becomes i·sinh 2kη′. A nanoradian is for rounding.
        DoubleDouble reach = Reach, farthest = (reach + 1e-9) / Degree;
        for (int k = 1; k < Math.Min(Harmonics + 1, Rectifying.Terms.Count); k++)
        {
            farthest += Rectifying.Terms[k] * Sinh(2 * k * reach);
        }

        return [farthest.High, .. Powers(sines).Zip(Powers(cosines), (sine, cosine) => new[] { sine, cosine }).SelectMany(pair => pair)];
    }
}
