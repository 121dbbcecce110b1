namespace GeoGen.Shapes;

/// <summary>The lengths below which rounding hides a difference, as shares of the semi-major axis. The figures are for Earth.</summary>
internal static class Blur
{
    /// <summary>10 nm: a little over the largest error that one geodesic has shown.</summary>
    public const double OfLine = 1.6e-15;

    /// <summary>25 nm: two distances that are this close, each with a line's error, count as equal.</summary>
    public const double OfTie = 2.5 * OfLine;

    /// <summary>50 nm: a point that was put on a line, and is measured against it by further lines, still touches it.</summary>
    public const double OfTouch = 7.84e-15;
}
