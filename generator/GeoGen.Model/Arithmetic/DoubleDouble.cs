using System.Runtime.CompilerServices;

namespace GeoGen.Model.Arithmetic;

/// <summary>
/// A number of about 31 digits, as the unevaluated sum of two doubles (Dekker, 1971).
/// It rests on the five operations that IEEE 754 rounds exactly, so every machine gets the same bits.
/// </summary>
public readonly record struct DoubleDouble(double High, double Low)
{
    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static DoubleDouble operator -(DoubleDouble x) => new(-x.High, -x.Low);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static DoubleDouble operator +(DoubleDouble x, DoubleDouble y)
    {
        DoubleDouble highs = ExactSum(x.High, y.High);
        DoubleDouble lows = ExactSum(x.Low, y.Low);
        DoubleDouble partial = Normalize(highs.High, highs.Low + lows.High);
        return Normalize(partial.High, partial.Low + lows.Low);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static DoubleDouble operator -(DoubleDouble x, DoubleDouble y) => x + -y;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static DoubleDouble operator *(DoubleDouble x, DoubleDouble y)
    {
        DoubleDouble product = ExactProduct(x.High, y.High);
        return Normalize(product.High, product.Low + (x.High * y.Low + x.Low * y.High));
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static DoubleDouble operator /(DoubleDouble x, DoubleDouble y)
    {
        double first = x.High / y.High;
        return Normalize(first, (x - y * first).High / y.High);
    }

    public static bool operator <(DoubleDouble x, DoubleDouble y) => x.High < y.High || (x.High == y.High && x.Low < y.Low);

    public static bool operator >(DoubleDouble x, DoubleDouble y) => y < x;

    public DoubleDouble Squared() => this * this;

    public DoubleDouble Abs() => High < 0 ? -this : this;

    public DoubleDouble Sqrt()
    {
        if (High == 0)
        {
            return 0;
        }

        double root = Math.Sqrt(High);
        return Normalize(root, (this - ExactProduct(root, root)).High / (2 * root));
    }

    public DoubleDouble Floor()
    {
        double whole = Math.Floor(High);
        return whole == High ? Normalize(whole, Math.Floor(Low)) : whole;
    }

    private static DoubleDouble Normalize(double larger, double smaller)
    {
        double sum = larger + smaller;
        return new(sum, smaller - (sum - larger));
    }

    private static DoubleDouble ExactSum(double x, double y)
    {
        double sum = x + y;
        double partOfY = sum - x;
        return new(sum, x - (sum - partOfY) + (y - partOfY));
    }

    private static DoubleDouble ExactProduct(double x, double y)
    {
        double product = x * y;
        double xHead = Head(x), xTail = x - xHead;
        double yHead = Head(y), yTail = y - yHead;
        return new(product, xHead * yHead - product + xHead * yTail + xTail * yHead + xTail * yTail);
    }

    /// <summary>The first 26 bits, so that products of heads and tails are exact.</summary>
    private static double Head(double x)
    {
        double spread = ((1 << 27) + 1) * x;
        return spread - (spread - x);
    }
}
