namespace GeoGen.Model.Arithmetic;

/// <summary>How a function of latitude continues past the equator and the pole.</summary>
public enum Symmetry
{
    /// <summary>Cosines of even multiples, as in a radius of curvature.</summary>
    Even,

    /// <summary>A linear part and sines of even multiples, as in the meridian arc.</summary>
    Rising,

    /// <summary>Cosines of odd multiples, as in the radius of a parallel.</summary>
    LikeCosine,

    /// <summary>Sines of odd multiples.</summary>
    LikeSine,
}

/// <summary>
/// A smooth function of an angle in degrees, to 20 digits or more.
/// A few dozen evaluations of a costly formula fix it, and thousands of table rows then come cheap.
/// </summary>
public sealed class FourierSeries
{
    // At a flattening of 1/8 the slowest series still loses a factor of four with each term.
    private const int Samples = 36;
    private const double Negligible = 1e-21;

    private static readonly (DoubleDouble Sin, DoubleDouble Cos)[] Circle =
        [.. Enumerable.Range(0, 8 * Samples).Select(i => Elementary.SinCosDegrees(45.0 / Samples * i))];

    private readonly Symmetry _symmetry;
    private readonly DoubleDouble[] _terms;

    private FourierSeries(Symmetry symmetry, DoubleDouble slope, DoubleDouble[] terms)
    {
        _symmetry = symmetry;
        _terms = terms;
        Slope = slope;
    }

    /// <summary>The linear part, per degree.</summary>
    public DoubleDouble Slope { get; }

    /// <summary>The coefficient of each harmonic. Term k belongs to the multiple 2k, or 2k + 1 where the multiples are odd.</summary>
    public IReadOnlyList<DoubleDouble> Terms => _terms;

    /// <summary>A bound on the third derivative, per cubed degree.</summary>
    public double ThirdDerivativeBound =>
        _terms.Select((term, k) => Math.Abs(term.High) * Cube(Multiple(_symmetry, k) * Elementary.Degree.High)).Sum();

    public static FourierSeries Fit(Func<DoubleDouble, DoubleDouble> function, Symmetry symmetry)
    {
        DoubleDouble slope = symmetry == Symmetry.Rising ? function(90) / 90 : 0;
        var terms = new DoubleDouble[Samples];
        double size = 0;
        for (int node = 1; node < 2 * Samples; node += 2)
        {
            double degrees = 45.0 / Samples * node;
            DoubleDouble value = function(degrees);
            size = Math.Max(size, Math.Abs(value.High));
            DoubleDouble share = (value - slope * degrees) * 2 / Samples;
            for (int k = 0; k < Samples; k++)
            {
                (DoubleDouble sin, DoubleDouble cos) = Circle[Multiple(symmetry, k) * node % Circle.Length];
                terms[k] += share * (symmetry is Symmetry.Rising or Symmetry.LikeSine ? sin : cos);
            }
        }

        if (symmetry == Symmetry.Even)
        {
            terms[0] /= 2;
        }

        int count = Array.FindLastIndex(terms, term => Math.Abs(term.High) > Negligible * size) + 1;
        return new FourierSeries(symmetry, slope, [.. terms.Take(count)]);
    }

    public DoubleDouble At(DoubleDouble degrees)
    {
        (DoubleDouble sin, DoubleDouble cos) = Elementary.SinCosDegrees(degrees);
        return At(degrees, sin, cos);
    }

    /// <summary>The values at <paramref name="count"/> evenly spaced angles.</summary>
    public DoubleDouble[] Along(DoubleDouble first, DoubleDouble step, int count)
    {
        (DoubleDouble sin, DoubleDouble cos) = Elementary.SinCosDegrees(first);
        (DoubleDouble sinStep, DoubleDouble cosStep) = Elementary.SinCosDegrees(step);
        var values = new DoubleDouble[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = At(first + step * i, sin, cos);
            (sin, cos) = (sin * cosStep + cos * sinStep, cos * cosStep - sin * sinStep);
        }

        return values;
    }

    /// <summary>The integral of an even series from 0, over radians.</summary>
    public FourierSeries Integral() =>
        new(Symmetry.Rising, _terms[0] * Elementary.Degree, [.. _terms.Select((term, k) => k == 0 ? 0 : term / (2 * k))]);

    /// <summary>For a rising series, the angle at which it reaches a given share of its rise, with 90 for the whole.</summary>
    public FourierSeries Inverse() => Fit(Solve, Symmetry.Rising);

    private static int Multiple(Symmetry symmetry, int term) => 2 * term + (symmetry is Symmetry.Even or Symmetry.Rising ? 0 : 1);

    private static double Cube(double x) => x * x * x;

    private DoubleDouble Solve(DoubleDouble share)
    {
        // The secant method: the series is nearly linear, so it converges in a few steps.
        DoubleDouble target = share * Slope, angle = share, slope = Slope;
        DoubleDouble miss = At(angle) - target;
        while (Math.Abs(miss.High) > 1e-24 * Slope.High)
        {
            DoubleDouble step = miss / slope;
            angle -= step;
            DoubleDouble nextMiss = At(angle) - target;
            (slope, miss) = ((miss - nextMiss) / step, nextMiss);
        }

        return angle;
    }

    // Clenshaw's summation.
    private DoubleDouble At(DoubleDouble degrees, DoubleDouble sin, DoubleDouble cos)
    {
        DoubleDouble cosDouble = (cos - sin) * (cos + sin), factor = 2 * cosDouble;
        DoubleDouble current = 0, previous = 0;
        for (int k = _terms.Length - 1; k >= 0; k--)
        {
            (current, previous) = (_terms[k] + factor * current - previous, current);
        }

        return _symmetry switch
        {
            Symmetry.Even => current - previous * cosDouble,
            Symmetry.Rising => Slope * degrees + previous * 2 * sin * cos,
            Symmetry.LikeCosine => (current - previous) * cos,
            _ => (current + previous) * sin,
        };
    }
}
