using GeoGen.Model.Arithmetic;
using GeoGen.Model.Lines;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Areas;

/// <summary>
/// Fits the area under a short edge, to exact lines on a Chebyshev grid. An edge that gains x degrees of latitude and y of longitude
/// about the mean latitude φ has S = y·sin φ·(1 − Q), where Q is smooth in x², y² and t = cos²φ. At a pole an edge has no length
/// unless x has, so Q = t·A(t, y²) + x²·B(t, x², y²). Fitting A and B apart keeps the digits of a small ring next to a pole.
/// </summary>
internal sealed class ShortAreaFit(Shape shape)
{
    public const int Columns = 10;

    // The largest x and y, as the runtime's ShortEdges has it. Over that range Q needs three powers of x² and y² together.
    private const double Reach = 2;
    private const int Order = 3;

    private readonly ExactLines _lines = new(shape);
    private readonly DoubleDouble[] _integrand = AreaSeries.Integrand(shape).InPowersOfSquaredSineAbove(1e-19);
    private readonly ChebyshevNodes _rises = new(Order), _turns = new(Order + 1);

    public double[] Rows()
    {
        // The series in t converge about as fast as the integrand's, and the sphere's own terms need three powers.
        ChebyshevNodes colatitudes = new(_integrand.Length + Order);
        DoubleDouble[][] samples = [.. colatitudes.Angles.Select(colatitude => TermsAt(90 - colatitude))];
        DoubleDouble[][] columns =
            [.. Enumerable.Range(0, Columns).Select(column => colatitudes.Interpolate(node => samples[node][column]))];

        int rows = columns.Max(column => column.TermsAbove(LineSeries.Negligible));
        DoubleDouble[][] powers = [.. columns.Select(column => column.InPowersOfSquaredSine(rows))];
        double[] scales = [.. Scales()];
        return [.. Enumerable.Range(0, rows).SelectMany(row => powers.Select((column, i) => column[row].High / scales[i]))];
    }

    /// <summary>For each column, its product of x and y where both are at their largest.</summary>
    private static IEnumerable<double> Scales() =>
        from xPower in Enumerable.Range(0, Order + 1)
        from yPower in Enumerable.Range(0, Order + 1 - xPower)
        select Enumerable.Repeat(Reach * Reach, xPower + yPower).Aggregate(1.0, (product, factor) => product * factor);

    /// <summary>The coefficients of A and then of B at one mean latitude, with x and y as shares of their reach.</summary>
    private DoubleDouble[] TermsAt(DoubleDouble latitude)
    {
        DoubleDouble t = SinCosDegrees(latitude).Cos.Squared();
        DoubleDouble[] level = Shortfalls(latitude, 0);

        // B is cut short as a double Chebyshev series, where what is dropped is smallest, and only then turned into powers.
        DoubleDouble[][] inY = [.. _rises.Sines.Select(Sloping)];
        DoubleDouble[][] inX =
            [.. Enumerable.Range(0, Order).Select(j => _rises.Interpolate(i => inY[i][j]).InPowersOfSquaredSine(Order - j))];
        IEnumerable<DoubleDouble> b = Enumerable.Range(0, Order)
            .SelectMany(i => inX.Take(Order - i).Select(terms => terms[i]).ToArray().InPowersOfSquaredSine(Order - i));
        return [.. _turns.Interpolate(j => level[j] / t).InPowersOfSquaredSine(Order + 1), .. b];

        DoubleDouble[] Sloping(DoubleDouble x)
        {
            DoubleDouble[] shortfalls = Shortfalls(latitude, x * Reach);
            return _turns.Interpolate(j => (shortfalls[j] - level[j]) / x.Squared());
        }
    }

    /// <summary>Q at each node of y.</summary>
    private DoubleDouble[] Shortfalls(DoubleDouble latitude, DoubleDouble x)
    {
        (DoubleDouble, DoubleDouble) beta1 = _lines.Beta(latitude - x / 2), beta2 = _lines.Beta(latitude + x / 2);
        DoubleDouble sin = SinCosDegrees(latitude).Sin;
        return [.. _turns.Sines.Select(share => 1 - AreaUnder(_lines.Solve(beta1, beta2, share * Reach)) / (share * Reach * sin))];
    }

    private DoubleDouble AreaUnder(GreatArc arc) => arc.ChangeOfAzimuth - arc.SinAlpha0 * arc.IntegralWithSine(_integrand) / Degree;
}
