using System.Runtime.CompilerServices;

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

    // Below this share of the whole, a term's first 16 digits are all that a table can show.
    private const double SmallTerm = 1e-4;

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

    [MethodImpl(Jit.OptimizeAtOnce)]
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
        return At(degrees, sin, cos, _terms.Length);
    }

    /// <summary>The values at <paramref name="count"/> evenly spaced angles, to 19 digits.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public DoubleDouble[] Along(DoubleDouble first, DoubleDouble step, int count)
    {
        double size = Math.Abs(Slope.High) * 90 + _terms.Sum(term => Math.Abs(term.High));
        int leading = Array.FindLastIndex(_terms, term => Math.Abs(term.High) > SmallTerm * size) + 1;
        (DoubleDouble sin, DoubleDouble cos) = Elementary.SinCosDegrees(first);
        (DoubleDouble lastSin, DoubleDouble lastCos) = Elementary.SinCosDegrees(first - step);
        DoubleDouble factor = 2 * Elementary.SinCosDegrees(step).Cos, angle = first;
        var values = new DoubleDouble[count];
        for (int i = 0; i < count; i++, angle += step)
        {
            values[i] = At(angle, sin, cos, leading);
            (sin, lastSin) = (factor * sin - lastSin, sin);
            (cos, lastCos) = (factor * cos - lastCos, cos);
        }

        return values;
    }

    /// <summary>The same in plain doubles, within a few units in the last place of the largest value.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public double[] RoughlyAlong(DoubleDouble first, DoubleDouble step, int count)
    {
        // Each angle is the sum of two exact ones, so that no error piles up.
        int stride = (int)Math.Sqrt(count) + 1;
        (DoubleDouble Sin, DoubleDouble Cos)[] offsets = [.. Enumerable.Range(0, stride).Select(i => Elementary.SinCosDegrees(step * i))];
        double linearStep = (Slope * step).High;
        var values = new double[count];
        for (int start = 0; start < count; start += stride)
        {
            (DoubleDouble startSin, DoubleDouble startCos) = Elementary.SinCosDegrees(first + step * start);
            double linear = (Slope * (first + step * start)).High;
            for (int i = 0; i < stride && start + i < count; i++)
            {
                double sin = startSin.High * offsets[i].Cos.High + startCos.High * offsets[i].Sin.High;
                double cos = startCos.High * offsets[i].Cos.High - startSin.High * offsets[i].Sin.High;
                double cosDouble = (cos - sin) * (cos + sin);
                (double current, double previous) = SumDownTo(0, 2 * cosDouble);
                values[start + i] = _symmetry switch
                {
                    Symmetry.Even => current - previous * cosDouble,
                    Symmetry.Rising => linear + (linearStep * i + previous * 2 * sin * cos),
                    Symmetry.LikeCosine => (current - previous) * cos,
                    _ => (current + previous) * sin,
                };
            }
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

    /// <summary>Clenshaw's recurrence in plain doubles, from the last term down to <paramref name="lowest"/>.</summary>
    private (double Current, double Previous) SumDownTo(int lowest, double factor)
    {
        double current = 0, previous = 0;
        for (int k = _terms.Length - 1; k >= lowest; k--)
        {
            (current, previous) = (_terms[k].High - previous + factor * current, current);
        }

        return (current, previous);
    }

    /// <summary>Clenshaw's summation, with every digit of the <paramref name="leading"/> terms.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private DoubleDouble At(DoubleDouble degrees, DoubleDouble sin, DoubleDouble cos, int leading)
    {
        DoubleDouble cosDouble = (cos - sin) * (cos + sin), factor = cosDouble + cosDouble;
        (DoubleDouble current, DoubleDouble previous) = SumDownTo(leading, factor.High);
        for (int k = leading - 1; k >= 0; k--)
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
