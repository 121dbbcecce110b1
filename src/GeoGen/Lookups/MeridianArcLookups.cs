using System.Runtime.CompilerServices;
using GeoGen.Lookups;

namespace GeoGen;

/// <summary>
/// The distance along a meridian and its inverse, each within <see cref="IEllipsoid.MaxLookupError"/> on the ground. NaN gives NaN.
/// </summary>
public static class MeridianArcLookups
{
    private const string ArcRule = "A meridian arc must be no longer than that from the equator to a pole, MeridianArc(90).";

    /// <summary>The distance from the equator to a latitude in degrees, in metres, negative in the south.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The argument is outside ±90°.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MeridianArc<T>(this T ellipsoid, double latitude)
        where T : IEllipsoid => ellipsoid.MeridianArcTable.Read(Parity.Odd, Check.Latitude(latitude));

    /// <summary>The distance from the equator to a latitude in degrees, in metres, negative in the south.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An input is outside ±90°.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void MeridianArc<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.MeridianArcTable.Read(Parity.Odd, input, results);

    /// <summary>The latitude, in degrees, at a distance from the equator in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The arc passes a pole by more than <see cref="IEllipsoid.MaxLookupError"/>.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatitudeFromMeridianArc<T>(this T ellipsoid, double metres)
        where T : IEllipsoid =>
        ellipsoid.LatitudeFromMeridianArcTable.Read(Parity.Odd, Check.Within(metres, LongestArc(ellipsoid), ArcRule, nameof(metres)));

    /// <summary>The latitude, in degrees, at a distance from the equator in metres.</summary>
    /// <remarks>One result for each input, with the bits of a single call. The results may replace the input in place.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">An arc passes a pole by more than <see cref="IEllipsoid.MaxLookupError"/>.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void LatitudeFromMeridianArc<T>(this T ellipsoid, ReadOnlySpan<double> input, Span<double> results)
        where T : IEllipsoid => ellipsoid.LatitudeFromMeridianArcTable.Read(Parity.Odd, input, results, LongestArc(ellipsoid), ArcRule);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LongestArc<T>(T ellipsoid)
        where T : IEllipsoid => ellipsoid.MeridianArcTable.ValueAtPole + ellipsoid.MaxLookupError;
}
