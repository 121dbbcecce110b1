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

    public static GridConstant FromLatitude(Shape shape)
    {
        // With φ = 90·sin θ, a series in sin²θ is a polynomial in φ².
        DoubleDouble Rest(DoubleDouble phi) => (At(shape, phi) - Ln((90 + phi) / (90 - phi))) / phi;
        FourierSeries series = FourierSeries.Fit(theta => Rest(90 * SinCosDegrees(theta).Sin), Symmetry.Even);
        DoubleDouble[] powers = series.InPowersOfSquaredSineAbove(EllipsoidSeries.Negligible / 90);
        DoubleDouble scale = 1;
        for (int power = 0; power < powers.Length; power++, scale *= 90 * 90)
        {
            powers[power] /= scale;
        }

        return InPairs("(ψ − ln((90 + φ)/(90 − φ)))/φ in powers of φ², where ψ is the isometric latitude", powers);
    }

    /// <param name="latitude">As a function of the conformal latitude, half of which has the tangent w.</param>
    public static GridConstant ToLatitude(FourierSeries latitude)
    {
        DoubleDouble Rest((DoubleDouble Sin, DoubleDouble Cos) theta) =>
            (latitude.At(2 * Atan2Degrees(theta.Sin, 1)) / theta.Sin - 90) / theta.Cos.Squared();
        FourierSeries series = FourierSeries.Fit(theta => Rest(SinCosDegrees(theta)), Symmetry.Even);

        // With w = sin θ, x = cos 2θ is 1 − 2w². In powers of w² itself, the terms of a flat body would be huge and cancel.
        // Each cos 2kθ is Chebyshev's polynomial of x, and is 2x times the one before, less the one before that.
        int count = series.TermsAbove(EllipsoidSeries.Negligible / Degree.High);
        var powers = new DoubleDouble[count];
        double[] before = [0, 1], chebyshev = [1];
        for (int k = 0; k < count; k++)
        {
            var next = new double[k + 2];
            for (int power = 0; power <= k; power++)
            {
                powers[power] += series.Terms[k] * chebyshev[power];
                next[power + 1] = 2 * chebyshev[power];
            }

            (before, chebyshev) = (chebyshev, [.. next.Select((term, power) => term - before.ElementAtOrDefault(power))]);
        }

        return InPairs("(φ/w − 90)/(1 − w²) in powers of 1 − 2w², where w = tanh(ψ/2)", powers);
    }

    private static GridConstant InPairs(string meaning, DoubleDouble[] terms) =>
        GridConstant.Series(meaning, [.. terms.Select(term => term.High), .. new double[terms.Length % 2]]);
}
