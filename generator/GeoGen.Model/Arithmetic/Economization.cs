namespace GeoGen.Model.Arithmetic;

/// <summary>
/// Chebyshev's economization: a cosine series, cut short and rewritten as a polynomial, is nearly the best of its degree.
/// </summary>
public static class Economization
{
    /// <summary>How many terms it takes to include all that are larger than <paramref name="negligible"/>. At least one.</summary>
    public static int TermsAbove(this FourierSeries series, double negligible) => series.Terms.TermsAbove(negligible);

    /// <inheritdoc cref="TermsAbove(FourierSeries, double)"/>
    public static int TermsAbove(this IReadOnlyList<DoubleDouble> cosines, double negligible) =>
        Math.Max(1, cosines.ToList().FindLastIndex(term => Math.Abs(term.High) > negligible) + 1);

    /// <summary>An even series as a polynomial in sin²x, with every term above <paramref name="negligible"/>.</summary>
    public static DoubleDouble[] InPowersOfSquaredSineAbove(this FourierSeries series, double negligible) =>
        series.InPowersOfSquaredSine(series.TermsAbove(negligible));

    /// <summary>The first terms of an even series as a polynomial in t = sin²x, by cos 2kx = Tₖ(1 − 2t).</summary>
    public static DoubleDouble[] InPowersOfSquaredSine(this FourierSeries series, int length) =>
        series.Terms.InPowersOfSquaredSine(length);

    /// <inheritdoc cref="InPowersOfSquaredSine(FourierSeries, int)"/>
    public static DoubleDouble[] InPowersOfSquaredSine(this IReadOnlyList<DoubleDouble> cosines, int length)
    {
        var powers = new DoubleDouble[length];
        for (int k = 0; k < Math.Min(length, cosines.Count); k++)
        {
            DoubleDouble term = cosines[k];
            for (int n = 0; n <= k; n++)
            {
                powers[n] += term;
                term = term * (-4 * (k * k - n * n)) / ((2 * n + 1) * (2 * n + 2));
            }
        }

        return powers;
    }
}
