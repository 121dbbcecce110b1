using System.Text.Json;

namespace GeoGen.Serialization;

// One class for each record, and no lambdas: those would bring a static constructor, and the runtime has none.

internal sealed class GeoBoxJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GeoBox>(
    options, NumberMember.Named(options, nameof(GeoBox.South), nameof(GeoBox.West), nameof(GeoBox.North), nameof(GeoBox.East)))
{
    protected override void Split(GeoBox record, Span<double> numbers) => (numbers[0], numbers[1], numbers[2], numbers[3]) = record;

    protected override GeoBox Join(ReadOnlySpan<double> numbers) =>
        new(AngleText.HeldAtPole(numbers[0]), numbers[1], AngleText.HeldAtPole(numbers[2]), numbers[3]);
}

internal sealed class GeodeticPositionJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GeodeticPosition>(
    options,
    new PointMember(nameof(GeodeticPosition.Point), options),
    new NumberMember(nameof(GeodeticPosition.Height), options))
{
    protected override void Split(GeodeticPosition record, Span<double> numbers) => ((numbers[0], numbers[1]), numbers[2]) = record;

    protected override GeodeticPosition Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1], numbers[2]);
}

internal sealed class EcefPointJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<EcefPoint>(
    options, NumberMember.Named(options, nameof(EcefPoint.X), nameof(EcefPoint.Y), nameof(EcefPoint.Z)))
{
    protected override void Split(EcefPoint record, Span<double> numbers) => (numbers[0], numbers[1], numbers[2]) = record;

    protected override EcefPoint Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1], numbers[2]);
}

internal sealed class EnuPointJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<EnuPoint>(
    options, NumberMember.Named(options, nameof(EnuPoint.East), nameof(EnuPoint.North), nameof(EnuPoint.Up)))
{
    protected override void Split(EnuPoint record, Span<double> numbers) => (numbers[0], numbers[1], numbers[2]) = record;

    protected override EnuPoint Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1], numbers[2]);
}

internal sealed class UtmPointJsonConverter(JsonSerializerOptions options) : ParsedKeyJsonConverter<UtmPoint>(
    options,
    new IntegerMember(nameof(UtmPoint.Zone), options),
    new FlagMember(nameof(UtmPoint.IsNorth), options),
    new NumberMember(nameof(UtmPoint.Easting), options),
    new NumberMember(nameof(UtmPoint.Northing), options))
{
    protected override void Split(UtmPoint record, Span<double> numbers) =>
        (numbers[0], numbers[1], numbers[2], numbers[3]) = (record.Zone, record.IsNorth ? 1 : 0, record.Easting, record.Northing);

    protected override UtmPoint Join(ReadOnlySpan<double> numbers) => new((int)numbers[0], numbers[1] != 0, numbers[2], numbers[3]);
}

internal sealed class GridPointJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GridPoint>(
    options, NumberMember.Named(options, nameof(GridPoint.Easting), nameof(GridPoint.Northing)))
{
    protected override void Split(GridPoint record, Span<double> numbers) => (numbers[0], numbers[1]) = record;

    protected override GridPoint Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1]);
}

internal sealed class GridScaleJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GridScale>(
    options, NumberMember.Named(options, nameof(GridScale.Scale), nameof(GridScale.Convergence)))
{
    protected override void Split(GridScale record, Span<double> numbers) => (numbers[0], numbers[1]) = record;

    protected override GridScale Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1]);
}

internal sealed class GeoMatchJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GeoMatch>(
    options, new IntegerMember(nameof(GeoMatch.Index), options), new NumberMember(nameof(GeoMatch.Distance), options))
{
    protected override void Split(GeoMatch record, Span<double> numbers) => (numbers[0], numbers[1]) = (record.Index, record.Distance);

    protected override GeoMatch Join(ReadOnlySpan<double> numbers) => new((int)numbers[0], numbers[1]);
}

internal sealed class PathPointJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<PathPoint>(
    options,
    new PointMember(nameof(PathPoint.Point), options),
    new NumberMember(nameof(PathPoint.Offset), options),
    new IntegerMember(nameof(PathPoint.Segment), options),
    new NumberMember(nameof(PathPoint.Along), options))
{
    protected override void Split(PathPoint record, Span<double> numbers) =>
        ((numbers[0], numbers[1]), numbers[2], numbers[3], numbers[4]) = (record.Point, record.Offset, record.Segment, record.Along);

    protected override PathPoint Join(ReadOnlySpan<double> numbers) =>
        new(new(numbers[0], numbers[1]), numbers[2], (int)numbers[3], numbers[4]);
}

internal sealed class TrackOffsetJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<TrackOffset>(
    options, NumberMember.Named(options, nameof(TrackOffset.Along), nameof(TrackOffset.Across)))
{
    protected override void Split(TrackOffset record, Span<double> numbers) => (numbers[0], numbers[1]) = record;

    protected override TrackOffset Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1]);
}
