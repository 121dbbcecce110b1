using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Grids;

internal static class LatitudeSeries
{
    // In radians, which is 0.2 nm on Earth.
    private const double Negligible = 3e-17;

    /// <summary>An even function of a latitude, in powers of its squared sine. It is not evaluated at the equator or the pole.</summary>
    public static double[] Fit(Func<DoubleDouble, DoubleDouble> function)
    {
        FourierSeries series = FourierSeries.Fit(function, Symmetry.Even);
        return [.. series.InPowersOfSquaredSine(series.TermsAbove(Negligible)).Select(term => term.High)];
    }
}
