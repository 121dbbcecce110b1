using System.Runtime.CompilerServices;

namespace GeoGen.Printed;

/// <summary>The checks of what was measured at a station. NaN passes them all.</summary>
internal static class Measured
{
    /// <summary>In degrees, 0.0004″: finer than any theodolite reads, and coarse enough that a solution keeps its micrometres.</summary>
    public const double LeastAngle = 1e-7;

    /// <summary>Any finite angle is valid. It comes back from −180 to 180, so that sums of angles keep their digits.</summary>
    public static double Angle(double angle, [CallerArgumentExpression(nameof(angle))] string name = "") =>
        Desk.Signed(Check.NotInfinite(angle, name));

    public static double Offset(double length, [CallerArgumentExpression(nameof(length))] string name = "") =>
        length < 0 || double.IsInfinity(length)
            ? throw new ArgumentOutOfRangeException(name, length, "The length of an offset must be finite and not negative.")
            : length;

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value <= 0 || double.IsInfinity(value)
            ? throw new ArgumentOutOfRangeException(name, value, "The value must be finite and greater than zero.")
            : value;

    /// <summary>A side no longer than the offset has no single correction, and is most often a slip of units.</summary>
    public static double Side(double distance, double offset, [CallerArgumentExpression(nameof(distance))] string name = "") =>
        Positive(distance, name) <= Math.Abs(offset)
            ? throw new ArgumentOutOfRangeException(
                name, distance, "The distance to the far station must be greater than the offset. Are both in metres?")
            : distance;

    /// <summary>Whether two lines that meet at this angle are one line.</summary>
    public static bool IsStraight(double angle) => Math.Abs(Math.IEEERemainder(angle, 180)) < LeastAngle;
}
