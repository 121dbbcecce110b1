using System.Text.Json;
using GeoGen.Text;

namespace GeoGen.Serialization;

/// <summary>A point is an object of two numbers, or as the key of a dictionary its text.</summary>
internal sealed class GeoPointJsonConverter(JsonSerializerOptions options) : RecordJsonConverter<GeoPoint>(
    new JsonLayout<GeoPoint>(options)
        .Latitude(nameof(GeoPoint.Latitude), at => at.Latitude, (at, latitude) => at with { Latitude = latitude })
        .Number(nameof(GeoPoint.Longitude), at => at.Longitude, (at, longitude) => at with { Longitude = longitude }))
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

    protected override int IndexOfSynonym(string name) => CoordinateNames.KindOf(name) switch
    {
        AngleKind.Latitude => 0,
        AngleKind.Longitude => 1,
        _ => -1,
    };
}
