using System.Runtime.CompilerServices;

namespace GeoGen.Lines;

/// <summary>An angle as its sine and cosine, which resolve it finely next to every axis.</summary>
internal readonly record struct Direction(double Sin, double Cos)
{
    public static implicit operator Direction((double Sin, double Cos) pair) => new(pair.Sin, pair.Cos);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Direction Along(double y, double x)
    {
        double length = Math.Sqrt(y * y + x * x);
        return new(y / length, x / length);
    }

    /// <summary>Whether <paramref name="other"/> lies less than a half turn further on.</summary>
    public bool IsBefore(Direction other) => Sin * other.Cos < Cos * other.Sin;
}
