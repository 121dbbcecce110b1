using System.ComponentModel;
using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.CompilerServices;

/// <summary>One ellipsoid's coefficients for geodesics. Not for use in programs.</summary>
/// <param name="semiMajorAxis">In metres.</param>
/// <param name="flattening">(a − b)/a.</param>
/// <param name="stretch">N/a − 1 in powers of sin²φ.</param>
/// <param name="integrals">
/// Three cells for each power n of sin²β: the factor (2n − 1)/(2n − 2), or 1 for n below 2; then the coefficients of the
/// integrands of distance and of longitude, each divided by 2n unless n is 0.
/// </param>
/// <param name="lagAtEquator">With <paramref name="lagSlope"/>, the longitude's integrand as a straight line in sin²β.</param>
/// <param name="lagSlope">That line's slope.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly ref struct GeodesicSeries(
    double semiMajorAxis, double flattening, ReadOnlySpan<double> stretch, ReadOnlySpan<double> integrals, double lagAtEquator, double lagSlope)
{
    internal const int CellsPerRow = 3;

    internal readonly ReadOnlySpan<double> Stretch = stretch;
    internal readonly ReadOnlySpan<double> Integrals = integrals;
    internal readonly double SemiMajorAxis = semiMajorAxis;
    internal readonly double Flattening = flattening;
    internal readonly double LagAtEquator = lagAtEquator;
    internal readonly double LagSlope = lagSlope;

    // The compiler folds these for a generated ellipsoid, which takes them out of the kernels' loops.
    internal readonly double HalfLagSlope = lagSlope / 2;
    internal readonly double AxisRatio = 1 - flattening;
    internal readonly double EccentricitySquared = flattening * (2 - flattening);
    internal readonly double InverseAxis = 1 / semiMajorAxis;

    /// <summary>Degrees of σ in a metre, midway between the equator's mean and a meridian's.</summary>
    internal readonly double MeanArcPerMetre = (1 + 0.75 * flattening) * Degrees.FromRadians / semiMajorAxis;

    /// <summary>A bound on the lag's term in t², which the straight line lacks.</summary>
    internal readonly double SlopeError = -2 * flattening * lagSlope;

    /// <summary>Takes the lag's straight line as a series of two terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GeodesicSeries(
        double semiMajorAxis, double flattening, ReadOnlySpan<double> stretch, ReadOnlySpan<double> integrals, ReadOnlySpan<double> lag)
        : this(semiMajorAxis, flattening, stretch, integrals, lag[0], lag[1])
    {
    }
}
