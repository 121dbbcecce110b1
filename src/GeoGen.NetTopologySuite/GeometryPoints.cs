using GeoGen.Geometries;
using NetTopologySuite.Geometries;

namespace GeoGen;

/// <summary>Converts between a <see cref="GeoPoint"/>, which has latitude first, and a point whose X is longitude.</summary>
public static class GeometryPoints
{
    /// <summary>The position of a point. That of an empty one is NaN.</summary>
    /// <exception cref="ArgumentException">The point is in a projected system.</exception>
    public static GeoPoint ToGeoPoint(this Point point) => Positions.Of(point, nameof(point));

    /// <summary>The position whose longitude is X and whose latitude is Y.</summary>
    /// <exception cref="ArgumentException">The coordinate cannot be in degrees.</exception>
    public static GeoPoint ToGeoPoint(this Coordinate coordinate)
    {
        ArgumentNullException.ThrowIfNull(coordinate);
        return Positions.Of(coordinate.X, coordinate.Y, nameof(coordinate));
    }

    /// <summary>A point with the SRID 4326, that of WGS 84. It is empty if the position has NaN.</summary>
    public static Point ToPoint(this GeoPoint geoPoint) =>
        Copies.Factory(Srids.Wgs84).CreatePoint(Positions.IsMissing(geoPoint) ? null : Positions.CoordinateOf(geoPoint));
}
