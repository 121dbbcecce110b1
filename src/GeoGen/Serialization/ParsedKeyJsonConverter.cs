using System.Text.Json;

namespace GeoGen.Serialization;

/// <summary>For a record that can be parsed. As the key of a dictionary it is its text.</summary>
internal abstract class ParsedKeyJsonConverter<T>(JsonSerializerOptions options, params JsonMember[] members)
    : RecordJsonConverter<T>(options, members)
    where T : struct, IParsable<T>
{
    public sealed override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return T.Parse(reader.GetString()!, null);
        }
        catch (Exception unreadable) when (unreadable is FormatException or ArgumentOutOfRangeException)
        {
            throw new JsonException(unreadable.Message, unreadable);
        }
    }

    public sealed override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString()!);
}
