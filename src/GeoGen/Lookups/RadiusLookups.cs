using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Lookups;

namespace GeoGen;

/// <summary>The radii at a latitude in degrees, each within <see cref="IEllipsoid.MaxLookupError"/>. NaN gives NaN.</summary>
public static class RadiusLookups
{
    /// <summary>The radius of curvature from north to south, M, in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MeridianRadius<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.MeridianRadiusTable.Read(Parity.Even, Check.Latitude(latitude));

    /// <summary>The radius of curvature from north to south, M, in metres.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void MeridianRadius<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.MeridianRadiusTable.Read(Parity.Even, input, results);

    /// <summary>The radius of curvature from east to west, N, in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PrimeVerticalRadius<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.PrimeVerticalRadiusTable.Read(Parity.Even, Check.Latitude(latitude));

    /// <summary>The radius of curvature from east to west, N, in metres.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void PrimeVerticalRadius<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.PrimeVerticalRadiusTable.Read(Parity.Even, input, results);

    /// <summary>The radius of the sphere that fits best at a latitude, √(MN), in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GaussianRadius<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.GaussianRadiusTable.Read(Parity.Even, Check.Latitude(latitude));

    /// <summary>The radius of the sphere that fits best at a latitude, √(MN), in metres.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void GaussianRadius<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.GaussianRadiusTable.Read(Parity.Even, input, results);

    /// <summary>The distance from the polar axis, N cos φ, in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ParallelRadius<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.ParallelRadiusTable.Read(Parity.Even, Check.Latitude(latitude));

    /// <summary>The distance from the polar axis, N cos φ, in metres.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void ParallelRadius<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.ParallelRadiusTable.Read(Parity.Even, input, results);

    /// <summary>The distance from the centre, in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GeocentricRadius<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.GeocentricRadiusTable.Read(Parity.Even, Check.Latitude(latitude));

    /// <summary>The distance from the centre, in metres.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void GeocentricRadius<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.GeocentricRadiusTable.Read(Parity.Even, input, results);

    /// <summary>The radius of curvature of the normal section in an azimuth, in metres, by Euler's formula.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is outside ±90°, or the azimuth is infinite.</exception>
    public static double RadiusInAzimuth<T>(this T ellipsoid, double latitude, double azimuth)
        where T : IEllipsoid
    {
        double meridian = ellipsoid.MeridianRadius(latitude), primeVertical = ellipsoid.PrimeVerticalRadius(latitude);
        (double sin, double cos) = Degrees.SinCos(Check.NotInfinite(azimuth));

        // As a change from M, so that a meridian and a sphere give M to the last bit.
        return meridian + meridian * (primeVertical - meridian) * sin * sin / (primeVertical * cos * cos + meridian * sin * sin);
    }
}
