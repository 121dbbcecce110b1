using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;

namespace GeoGen;

/// <summary>
/// Earth-centred and local coordinates, within 10 nm on Earth up to 5,000 km from the surface. Heights are metres above the ellipsoid,
/// not above the sea. NaN in an input gives NaN in every result. A batch gives the bits that single calls give.
/// </summary>
public static class EcefCoordinates
{
    /// <summary>The Earth-centred, Earth-fixed coordinates of a position.</summary>
    public static EcefPoint ToEcef<T>(this T ellipsoid, GeodeticPosition position)
        where T : IEllipsoid => ToEcefKernel.Run(ellipsoid.SemiMajorAxis, EccentricitySquared(ellipsoid), position);

    /// <summary>The Earth-centred coordinates of each position.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void ToEcef<T>(this T ellipsoid, ReadOnlySpan<GeodeticPosition> positions, Span<EcefPoint> results)
        where T : IEllipsoid =>
        Batch.Run(new ToEcefKernel(ellipsoid.SemiMajorAxis, EccentricitySquared(ellipsoid)), positions, Check.RoomFor(positions, results));

    /// <summary>The nearest point of the ellipsoid, and the height above it. Every finite point has a finite answer.</summary>
    /// <remarks>On the axis the longitude is 0. Of two equally near points, as at the centre, the northern one comes back.</remarks>
    public static GeodeticPosition FromEcef<T>(this T ellipsoid, EcefPoint point)
        where T : IEllipsoid => FromEcefKernel.Run(ellipsoid.SemiMajorAxis, EccentricitySquared(ellipsoid), point);

    /// <summary>The latitude, longitude and height of each Earth-centred point.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public static void FromEcef<T>(this T ellipsoid, ReadOnlySpan<EcefPoint> points, Span<GeodeticPosition> results)
        where T : IEllipsoid =>
        Batch.Run(new FromEcefKernel(ellipsoid.SemiMajorAxis, EccentricitySquared(ellipsoid)), points, Check.RoomFor(points, results));

    /// <summary>The frame of east, north and up at a position. Keep it for as many conversions as share that origin.</summary>
    public static LocalFrame LocalFrame<T>(this T ellipsoid, GeodeticPosition origin)
        where T : IEllipsoid => new(ellipsoid.SemiMajorAxis, EccentricitySquared(ellipsoid), origin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double EccentricitySquared<T>(T ellipsoid)
        where T : IEllipsoid => ellipsoid.Flattening * (2 - ellipsoid.Flattening);
}
