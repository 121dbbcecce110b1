using System.Text.Json;
using GeoGen.Text;

namespace GeoGen.Serialization;

/// <summary>A point is an object of two numbers, or as the key of a dictionary its text.</summary>
internal sealed class GeoPointJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GeoPoint>(
    options, NumberMember.Named(options, nameof(GeoPoint.Latitude), nameof(GeoPoint.Longitude)))
{
    public override GeoPoint ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return GeoPoint.Parse(reader.GetString()!);
        }
        catch (Exception unreadable) when (unreadable is FormatException or ArgumentOutOfRangeException)
        {
            throw new JsonException(unreadable.Message, unreadable);
        }
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, GeoPoint value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());

    protected override void Split(GeoPoint record, Span<double> numbers) => (numbers[0], numbers[1]) = record;

    protected override GeoPoint Join(ReadOnlySpan<double> numbers) => new(AngleText.HeldAtPole(numbers[0]), numbers[1]);

    protected override int IndexOfSynonym(string name) => CoordinateNames.KindOf(name) switch
    {
        AngleKind.Latitude => 0,
        AngleKind.Longitude => 1,
        _ => -1,
    };
}
