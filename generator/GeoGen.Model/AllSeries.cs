using GeoGen.Model.Areas;
using GeoGen.Model.Coordinates;
using GeoGen.Model.Lines;

namespace GeoGen.Model;

/// <summary>Every series that an ellipsoid gets.</summary>
public static class AllSeries
{
    /// <summary>In the order in which the runtime's <c>GeodesicSeries</c> takes them.</summary>
    public static IReadOnlyList<Series> OfGeodesics { get; } =
        [LineSeries.Stretch, LineSeries.Integrals, LineSeries.Lag, ShortLineSeries.Inverse];

    /// <summary>Those that are members of their own, so that trimming drops the unused ones.</summary>
    public static IReadOnlyList<Series> Members { get; } =
    [
        LineSeries.Meridian,
        AreaSeries.AnyEdge,
        AreaSeries.ShortEdge,
        UtmSeries.Forward,
        UtmSeries.Inverse,
    ];
}
