using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

/// <summary>The converter of each record that checks its values.</summary>
internal static class RecordJsonConverters
{
    // NativeAOT drops the branch for a type that the app never makes.
    public static JsonConverter? For(Type type, JsonSerializerOptions options) =>
        type == typeof(GeoPoint) ? new GeoPointJsonConverter(options).WithSchema(options)
        : type == typeof(GeoBox) ? Box(options).WithSchema(options)
        : type == typeof(GeodeticPosition) ? Position(options).WithSchema(options)
        : type == typeof(EcefPoint) ? Ecef(options).WithSchema(options)
        : type == typeof(EnuPoint) ? Enu(options).WithSchema(options)
        : type == typeof(UtmPoint) ? Utm(options).WithSchema(options)
        : type == typeof(GridPoint) ? Grid(options).WithSchema(options)
        : type == typeof(GridScale) ? Scale(options).WithSchema(options)
        : null;

    public static bool Exist(Type type) =>
        type == typeof(GeoPoint) || type == typeof(GeoBox) || type == typeof(GeodeticPosition) || type == typeof(EcefPoint)
        || type == typeof(EnuPoint) || type == typeof(UtmPoint) || type == typeof(GridPoint) || type == typeof(GridScale);

    // Only the constructor can check that north is not below south.
    private static RecordJsonConverter<GeoBox> Box(JsonSerializerOptions options) => new(
        new JsonLayout<GeoBox>(options)
            .Latitude(nameof(GeoBox.South), box => box.South, (box, south) => box with { South = south })
            .Number(nameof(GeoBox.West), box => box.West, (box, west) => box with { West = west })
            .Latitude(nameof(GeoBox.North), box => box.North, (box, north) => box with { North = north })
            .Number(nameof(GeoBox.East), box => box.East, (box, east) => box with { East = east }),
        checkWhole: box => new(box.South, box.West, box.North, box.East));

    private static RecordJsonConverter<GeodeticPosition> Position(JsonSerializerOptions options) => new(
        new JsonLayout<GeodeticPosition>(options)
            .Member(nameof(GeodeticPosition.Point), new GeoPointJsonConverter(options), at => at.Point, (at, to) => at with { Point = to })
            .Number(nameof(GeodeticPosition.Height), at => at.Height, (at, height) => at with { Height = height }));

    private static RecordJsonConverter<EcefPoint> Ecef(JsonSerializerOptions options) => new(
        new JsonLayout<EcefPoint>(options)
            .Number(nameof(EcefPoint.X), at => at.X, (at, x) => at with { X = x })
            .Number(nameof(EcefPoint.Y), at => at.Y, (at, y) => at with { Y = y })
            .Number(nameof(EcefPoint.Z), at => at.Z, (at, z) => at with { Z = z }));

    private static RecordJsonConverter<EnuPoint> Enu(JsonSerializerOptions options) => new(
        new JsonLayout<EnuPoint>(options)
            .Number(nameof(EnuPoint.East), at => at.East, (at, east) => at with { East = east })
            .Number(nameof(EnuPoint.North), at => at.North, (at, north) => at with { North = north })
            .Number(nameof(EnuPoint.Up), at => at.Up, (at, up) => at with { Up = up }));

    private static RecordJsonConverter<UtmPoint> Utm(JsonSerializerOptions options) => new(
        new JsonLayout<UtmPoint>(options)
            .Member(nameof(UtmPoint.Zone), JsonMetadataServices.Int32Converter, at => at.Zone, (at, zone) => at with { Zone = zone })
            .Member(nameof(UtmPoint.IsNorth), JsonMetadataServices.BooleanConverter, at => at.IsNorth, (at, to) => at with { IsNorth = to })
            .Number(nameof(UtmPoint.Easting), at => at.Easting, (at, easting) => at with { Easting = easting })
            .Number(nameof(UtmPoint.Northing), at => at.Northing, (at, northing) => at with { Northing = northing }));

    private static RecordJsonConverter<GridPoint> Grid(JsonSerializerOptions options) => new(
        new JsonLayout<GridPoint>(options)
            .Number(nameof(GridPoint.Easting), at => at.Easting, (at, easting) => at with { Easting = easting })
            .Number(nameof(GridPoint.Northing), at => at.Northing, (at, northing) => at with { Northing = northing }));

    private static RecordJsonConverter<GridScale> Scale(JsonSerializerOptions options) => new(
        new JsonLayout<GridScale>(options)
            .Number(nameof(GridScale.Scale), grid => grid.Scale, (grid, scale) => grid with { Scale = scale })
            .Number(nameof(GridScale.Convergence), grid => grid.Convergence, (grid, angle) => grid with { Convergence = angle }));
}
