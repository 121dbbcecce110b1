using GeoGen.Coordinates;

namespace GeoGen;

/// <summary>
/// The zones of UTM, and UPS about the poles, within 10 nm on Earth. A point with NaN has the zone −1, which reads back as NaN.
/// A batch gives the bits that single calls give.
/// </summary>
public static class UtmCoordinates
{
    /// <summary>A point in its own zone, with the exceptions for Norway and Svalbard. From 84° N and beyond 80° S that is UPS.</summary>
    public static UtmPoint ToUtm<T>(this T ellipsoid, GeoPoint point)
        where T : IEllipsoid => ToUtmKernel.Run(ellipsoid.ToUtmSeries, point, ToUtmKernel.OwnZone);

    /// <summary>Each point in its own zone.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or overlaps the input.</exception>
    public static void ToUtm<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> points, Span<UtmPoint> results)
        where T : IEllipsoid => ToUtmKernel.Run(ellipsoid.ToUtmSeries, points, ToUtmKernel.OwnZone, results);

    /// <summary>A point in the zone and hemisphere given, for a survey that straddles a border. Zone 0 is UPS.</summary>
    /// <remarks>The zone has no limits. A point that it cannot map within a millimetre gives NaN, in the zone −1.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The zone is not from 0 to 60.</exception>
    public static UtmPoint ToUtm<T>(this T ellipsoid, GeoPoint point, int zone, bool isNorth)
        where T : IEllipsoid => ToUtmKernel.Run(ellipsoid.ToUtmSeries, point, ForcedCode(zone, isNorth));

    /// <summary>Each point in the zone and hemisphere given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The zone is not from 0 to 60.</exception>
    /// <exception cref="ArgumentException">The results span is too short, or overlaps the input.</exception>
    public static void ToUtm<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> points, int zone, bool isNorth, Span<UtmPoint> results)
        where T : IEllipsoid => ToUtmKernel.Run(ellipsoid.ToUtmSeries, points, ForcedCode(zone, isNorth), results);

    /// <summary>The latitude and longitude of a point, also outside its zone, or NaN where it could err by a millimetre.</summary>
    public static GeoPoint FromUtm<T>(this T ellipsoid, UtmPoint point)
        where T : IEllipsoid => FromUtmKernel.Run(ellipsoid.FromUtmSeries, point);

    /// <summary>The latitude and longitude of each point. The zones may differ.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or overlaps the input.</exception>
    public static void FromUtm<T>(this T ellipsoid, ReadOnlySpan<UtmPoint> points, Span<GeoPoint> results)
        where T : IEllipsoid => FromUtmKernel.Run(ellipsoid.FromUtmSeries, points, results);

    /// <summary>The grid's scale at a point, and the angle from true north to grid north.</summary>
    public static GridScale UtmScale<T>(this T ellipsoid, UtmPoint point)
        where T : IEllipsoid =>
        FromUtmKernel.Scale(ellipsoid.FromUtmSeries, ellipsoid.SemiMajorAxis, EcefCoordinates.EccentricitySquared(ellipsoid), point);

    private static double ForcedCode(int zone, bool isNorth) => Zones.Code(Zones.Checked(zone, Zones.Polar, nameof(zone)), isNorth);
}
