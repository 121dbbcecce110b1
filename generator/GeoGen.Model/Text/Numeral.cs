using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace GeoGen.Model.Text;

/// <summary>A number as it was written in decimals.</summary>
/// <param name="Value">The nearest double.</param>
/// <param name="LastPlace">The worth of its last digit: 0.01 for 298.26.</param>
public readonly record struct Numeral(double Value, double LastPlace)
{
    private const int MostDigits = 400;
    private const int LargestExponent = 290;
    private const int MantissaBits = 53;

    private static readonly Regex Form =
        new(@"^(?<sign>[+-]?)(?=\.?[0-9])(?<whole>[0-9]*)(\.(?<decimals>[0-9]*))?([eE](?<exponent>[+-]?[0-9]{1,4}))?\z");

    /// <summary>
    /// Null for what is no number, or lies outside 1e-290 to 1e290. The rounding is done here,
    /// since <c>double.Parse</c> may miss the last bit on .NET Framework.
    /// </summary>
    public static Numeral? Parse(string text)
    {
        if (text.Length > MostDigits || Form.Match(text) is not { Success: true } match)
        {
            return null;
        }

        string decimals = match.Groups["decimals"].Value, digits = (match.Groups["whole"].Value + decimals).TrimStart('0');
        int written = match.Groups["exponent"] is { Success: true } power ? int.Parse(power.Value, CultureInfo.InvariantCulture) : 0;
        int exponent = written - decimals.Length;
        if (digits.Length == 0)
        {
            return new(0, 0);
        }

        if (Math.Abs(exponent + digits.Length) > LargestExponent)
        {
            return null;
        }

        double size = Nearest(BigInteger.Parse(digits, CultureInfo.InvariantCulture), exponent);
        return new(match.Groups["sign"].Value == "-" ? -size : size, Nearest(1, Math.Max(exponent, -LargestExponent)));
    }

    public Numeral Times(double factor) => new(Value * factor, LastPlace * factor);

    /// <summary>The double nearest to digits × 10^exponent, with ties to even.</summary>
    private static double Nearest(BigInteger digits, int exponent)
    {
        BigInteger above = digits * BigInteger.Pow(10, Math.Max(exponent, 0)), below = BigInteger.Pow(10, Math.Max(-exponent, 0));

        // The logarithm is only a first guess, on the low side, at the power of two that leaves 53 bits.
        for (int power = (int)Math.Floor(BigInteger.Log(above, 2) - BigInteger.Log(below, 2)) - MantissaBits - 1; ; power++)
        {
            BigInteger divisor = below << Math.Max(power, 0);
            var mantissa = BigInteger.DivRem(above << Math.Max(-power, 0), divisor, out BigInteger rest);
            if (mantissa < 1L << MantissaBits)
            {
                bool roundsUp = 2 * rest > divisor || (2 * rest == divisor && !mantissa.IsEven);
                return ((long)mantissa + (roundsUp ? 1 : 0)) * BitConverter.Int64BitsToDouble((1023L + power) << (MantissaBits - 1));
            }
        }
    }
}
