using System.Text.Json;
using GeoGen.Text;

namespace GeoGen.Serialization;

/// <summary>A point is an object of two numbers, or as the key of a dictionary its text.</summary>
internal sealed class GeoPointJsonConverter(JsonSerializerOptions options) : ParsedKeyJsonConverter<GeoPoint>(
    options, NumberMember.Named(options, nameof(GeoPoint.Latitude), nameof(GeoPoint.Longitude)))
{
    protected override void Split(GeoPoint record, Span<double> numbers) => (numbers[0], numbers[1]) = record;

    protected override GeoPoint Join(ReadOnlySpan<double> numbers) => new(AngleText.HeldAtPole(numbers[0]), numbers[1]);

    protected override int IndexOfSynonym(string name) => CoordinateNames.KindOf(name) switch
    {
        AngleKind.Latitude => 0,
        AngleKind.Longitude => 1,
        _ => -1,
    };
}
