using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Lookups;

namespace GeoGen;

/// <summary>
/// The auxiliary latitudes and their inverses, in degrees, each within <see cref="IEllipsoid.MaxLookupError"/> on the ground.
/// NaN gives NaN.
/// </summary>
public static class LatitudeLookups
{
    /// <summary>The geocentric latitude, in degrees: the angle at the centre between the equator and the point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GeocentricLatitude<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.GeocentricLatitudeTable.Read(Parity.Odd, Check.Latitude(latitude));

    /// <summary>The geocentric latitude, in degrees: the angle at the centre between the equator and the point.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void GeocentricLatitude<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.GeocentricLatitudeTable.Read(Parity.Odd, input, results);

    /// <summary>The latitude, in degrees, that has the given geocentric latitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatitudeFromGeocentric<T>(this T ellipsoid, double angle)
        where T : IEllipsoid => ellipsoid.LatitudeFromGeocentricTable.Read(Parity.Odd, Check.Latitude(angle));

    /// <summary>The latitude, in degrees, that has the given geocentric latitude.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void LatitudeFromGeocentric<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.LatitudeFromGeocentricTable.Read(Parity.Odd, input, results);

    /// <summary>The parametric or reduced latitude, β, with tan β = (1 − f) tan φ, in degrees.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ParametricLatitude<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.ParametricLatitudeTable.Read(Parity.Odd, Check.Latitude(latitude));

    /// <summary>The parametric or reduced latitude, β, with tan β = (1 − f) tan φ, in degrees.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void ParametricLatitude<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.ParametricLatitudeTable.Read(Parity.Odd, input, results);

    /// <summary>The latitude, in degrees, that has the given parametric latitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatitudeFromParametric<T>(this T ellipsoid, double angle)
        where T : IEllipsoid => ellipsoid.LatitudeFromParametricTable.Read(Parity.Odd, Check.Latitude(angle));

    /// <summary>The latitude, in degrees, that has the given parametric latitude.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void LatitudeFromParametric<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.LatitudeFromParametricTable.Read(Parity.Odd, input, results);

    /// <summary>The conformal latitude, in degrees: that of a sphere with the same angles.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ConformalLatitude<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.ConformalLatitudeTable.Read(Parity.Odd, Check.Latitude(latitude));

    /// <summary>The conformal latitude, in degrees: that of a sphere with the same angles.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void ConformalLatitude<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.ConformalLatitudeTable.Read(Parity.Odd, input, results);

    /// <summary>The latitude, in degrees, that has the given conformal latitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatitudeFromConformal<T>(this T ellipsoid, double angle)
        where T : IEllipsoid => ellipsoid.LatitudeFromConformalTable.Read(Parity.Odd, Check.Latitude(angle));

    /// <summary>The latitude, in degrees, that has the given conformal latitude.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void LatitudeFromConformal<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.LatitudeFromConformalTable.Read(Parity.Odd, input, results);

    /// <summary>The authalic latitude, in degrees: that of a sphere with the same areas.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AuthalicLatitude<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.AuthalicLatitudeTable.Read(Parity.Odd, Check.Latitude(latitude));

    /// <summary>The authalic latitude, in degrees: that of a sphere with the same areas.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void AuthalicLatitude<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.AuthalicLatitudeTable.Read(Parity.Odd, input, results);

    /// <summary>The latitude, in degrees, that has the given authalic latitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatitudeFromAuthalic<T>(this T ellipsoid, double angle)
        where T : IEllipsoid => ellipsoid.LatitudeFromAuthalicTable.Read(Parity.Odd, Check.Latitude(angle));

    /// <summary>The latitude, in degrees, that has the given authalic latitude.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void LatitudeFromAuthalic<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.LatitudeFromAuthalicTable.Read(Parity.Odd, input, results);

    /// <summary>The rectifying latitude, in degrees: that of a sphere with the same distances along a meridian.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RectifyingLatitude<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.RectifyingLatitudeTable.Read(Parity.Odd, Check.Latitude(latitude));

    /// <summary>The rectifying latitude, in degrees: that of a sphere with the same distances along a meridian.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void RectifyingLatitude<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.RectifyingLatitudeTable.Read(Parity.Odd, input, results);

    /// <summary>The latitude, in degrees, that has the given rectifying latitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatitudeFromRectifying<T>(this T ellipsoid, double angle)
        where T : IEllipsoid => ellipsoid.LatitudeFromRectifyingTable.Read(Parity.Odd, Check.Latitude(angle));

    /// <summary>The latitude, in degrees, that has the given rectifying latitude.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void LatitudeFromRectifying<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.LatitudeFromRectifyingTable.Read(Parity.Odd, input, results);

    /// <summary>
    /// The isometric latitude, Mercator's northing, in degrees. Times 60 it is meridional parts. It is infinite at a pole.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    public static double IsometricLatitude<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid
    {
        (double sin, double cos) = Degrees.SinCos(Check.Latitude(latitude));
        return Math.Asinh(sin / cos) * Degrees.FromRadians - ellipsoid.IsometricShortfallTable.Read(Parity.Odd, latitude);
    }

    /// <summary>The latitude, in degrees, that has the given isometric latitude in degrees. Infinity gives a pole.</summary>
    public static double LatitudeFromIsometric<T>(this T ellipsoid, double angle)
        where T : IEllipsoid
    {
        double conformal = Math.Atan(Math.Sinh(angle * Degrees.ToRadians)) * Degrees.FromRadians;
        return ellipsoid.LatitudeFromConformalTable.Read(Parity.Odd, conformal);
    }
}
