using System.Runtime.CompilerServices;

namespace GeoGen.Model.Arithmetic;

/// <summary>Elementary functions to about 30 digits. Those of <see cref="Math"/> differ between systems in the last bit.</summary>
public static class Elementary
{
    // The series below run on arguments up to π/4 and 0.18; these lengths take them under 1e-32.
    private const int LastFactorial = 29;
    private const int OddTerms = 22;

    private static readonly DoubleDouble[] InverseFactorials = BuildInverseFactorials();
    private static readonly DoubleDouble[] InverseOdds = [.. Enumerable.Range(0, OddTerms).Select(k => (DoubleDouble)1 / (2 * k + 1))];

    public static DoubleDouble Pi { get; } = new(3.141592653589793, 1.2246467991473532e-16);

    /// <summary>One degree, in radians.</summary>
    public static DoubleDouble Degree { get; } = Pi / 180;

    /// <summary>One second of arc, in radians.</summary>
    public static DoubleDouble ArcSecond { get; } = Degree / 3600;

    private static DoubleDouble Ln2 { get; } = new(0.6931471805599453, 2.3190468138462996e-17);

    /// <summary>The modulus of common logarithms, log₁₀ e.</summary>
    public static DoubleDouble Log10OfE { get; } = 1 / Ln(10);

    /// <summary>Exact at multiples of 90°.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static (DoubleDouble Sin, DoubleDouble Cos) SinCosDegrees(DoubleDouble degrees)
    {
        double quadrants = Math.Round(degrees.High / 90);
        DoubleDouble x = (degrees - 90 * quadrants) * Degree;
        DoubleDouble minusSquare = -x.Squared();
        DoubleDouble sin = 0, cos = 0;
        for (int power = LastFactorial; power > 0; power -= 2)
        {
            sin = sin * minusSquare + InverseFactorials[power];
            cos = cos * minusSquare + InverseFactorials[power - 1];
        }

        sin *= x;
        return ((long)quadrants & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    /// <summary>The direction of (x, y) in [-180, 180], exact on the axes.</summary>
    public static DoubleDouble Atan2Degrees(DoubleDouble y, DoubleDouble x)
    {
        if (y < 0)
        {
            return -Atan2Degrees(-y, x);
        }

        if (x < 0)
        {
            return 180 - Atan2Degrees(y, -x);
        }

        if (y > x)
        {
            return 90 - Atan2Degrees(x, y);
        }

        DoubleDouble tangent = y.High == 0 ? 0 : y / x;
        for (int halving = 0; halving < 3; halving++)
        {
            tangent /= 1 + (1 + tangent.Squared()).Sqrt();
        }

        return 8 * OddSeries(tangent, -tangent.Squared()) / Degree;
    }

    public static DoubleDouble Ln(DoubleDouble x)
    {
        if (!(x > 0) || double.IsInfinity(x.High))
        {
            throw new ArgumentOutOfRangeException(nameof(x), x.High, "Only a positive number has a logarithm.");
        }

        // Scaling by a power of two leaves a number between 0.7 and 1.42.
        long exponent = (BitConverter.DoubleToInt64Bits(x.High * 1.4142) >> 52) - 1023;
        DoubleDouble scaled = x * BitConverter.Int64BitsToDouble((1023 - exponent) << 52);
        DoubleDouble ratio = (scaled - 1) / (scaled + 1);
        return 2 * OddSeries(ratio, ratio.Squared()) + Ln2 * exponent;
    }

    public static DoubleDouble Log10(DoubleDouble x) => Ln(x) * Log10OfE;

    public static DoubleDouble Sinh(DoubleDouble x) => (Exp(x) - Exp(-x)) / 2;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static DoubleDouble Exp(DoubleDouble x)
    {
        double doublings = Math.Round(x.High / Ln2.High);
        DoubleDouble rest = x - Ln2 * doublings;
        DoubleDouble sum = 0;
        for (int power = LastFactorial; power >= 0; power--)
        {
            sum = sum * rest + InverseFactorials[power];
        }

        return sum * BitConverter.Int64BitsToDouble((1023 + (long)doublings) << 52);
    }

    /// <summary>atanh(x)/x, which is 1 at 0: formulas written with it hold for a sphere too.</summary>
    public static DoubleDouble AtanhRatio(DoubleDouble x) =>
        x.Abs() < 0.17 ? OddSeries(1, x.Squared()) : Ln((1 + x) / (1 - x)) / (2 * x);

    /// <summary>factor · (1 + square/3 + square²/5 + …), the series of both atan and atanh.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static DoubleDouble OddSeries(DoubleDouble factor, DoubleDouble square)
    {
        DoubleDouble sum = 0;
        for (int k = OddTerms - 1; k >= 0; k--)
        {
            sum = sum * square + InverseOdds[k];
        }

        return factor * sum;
    }

    private static DoubleDouble[] BuildInverseFactorials()
    {
        var inverses = new DoubleDouble[LastFactorial + 1];
        inverses[0] = 1;
        for (int n = 1; n <= LastFactorial; n++)
        {
            inverses[n] = inverses[n - 1] / n;
        }

        return inverses;
    }
}
