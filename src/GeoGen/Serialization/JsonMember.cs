using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

/// <summary>A member of a record, named, read and written as the options say. Its value travels as a double, whatever its type.</summary>
internal abstract class JsonMember(string ownName, JsonSerializerOptions options)
{
    public string OwnName { get; } = ownName;

    public JsonEncodedText EncodedName { get; } = JsonEncodedText.Encode(NameUnder(options, ownName), options.Encoder);

    public string Name { get; } = NameUnder(options, ownName);

    public static JsonMember Number(string name, JsonSerializerOptions options) =>
        new JsonMember<double>(name, options, JsonMetadataServices.DoubleConverter, value => value, number => number);

    public abstract double Read(ref Utf8JsonReader reader);

    public abstract void Write(Utf8JsonWriter writer, double number);

    /// <summary>The member as the serializer would describe a property.</summary>
    public abstract JsonPropertyInfo Describe(Type declaringType, Func<object, double> get);

    private static string NameUnder(JsonSerializerOptions options, string name) => options.PropertyNamingPolicy?.ConvertName(name) ?? name;
}

internal sealed class JsonMember<T>(
    string ownName, JsonSerializerOptions options, JsonConverter<T> builtIn, Func<T, double> toNumber, Func<double, T> fromNumber)
    : JsonMember(ownName, options)
    where T : struct
{
    // The app's own converter of numbers, if it has one. A source-generated context need not list the type at all.
    private readonly JsonTypeInfo<T> _info = options.IsReadOnly && options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? info)
        ? (JsonTypeInfo<T>)info
        : JsonMetadataServices.CreateValueInfo<T>(options, builtIn);

    // Calling a converter is quicker, but only the serializer applies NumberHandling, which puts numbers in quotes.

    public override double Read(ref Utf8JsonReader reader) => toNumber(
        reader.TokenType != JsonTokenType.String && _info.Converter is JsonConverter<T> converter
            ? converter.Read(ref reader, typeof(T), _info.Options)
            : JsonSerializer.Deserialize(ref reader, _info));

    public override void Write(Utf8JsonWriter writer, double number)
    {
        bool mayBeQuoted = !double.IsFinite(number) || _info.Options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString);
        if (!mayBeQuoted && _info.Converter is JsonConverter<T> converter)
        {
            converter.Write(writer, fromNumber(number), _info.Options);
        }
        else
        {
            JsonSerializer.Serialize(writer, fromNumber(number), _info);
        }
    }

    public override JsonPropertyInfo Describe(Type declaringType, Func<object, double> get) =>
        JsonMetadataServices.CreatePropertyInfo(_info.Options, new JsonPropertyInfoValues<T>
        {
            IsProperty = true,
            IsPublic = true,
            DeclaringType = declaringType,
            PropertyName = OwnName,
            PropertyTypeInfo = _info,
            Getter = record => fromNumber(get(record)),
        });
}
