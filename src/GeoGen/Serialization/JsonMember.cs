using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

/// <summary>A member of a record, named, read and written as the options say.</summary>
internal abstract class JsonMember<TRecord>(string ownName, JsonSerializerOptions options)
{
    public string OwnName { get; } = ownName;

    public JsonEncodedText EncodedName { get; } = JsonEncodedText.Encode(NameUnder(options, ownName), options.Encoder);

    public string Name { get; } = NameUnder(options, ownName);

    public abstract bool IsSameIn(TRecord one, TRecord other);

    /// <summary>Returns the record with this member as the reader has it.</summary>
    public abstract TRecord Read(ref Utf8JsonReader reader, TRecord record);

    public abstract void Write(Utf8JsonWriter writer, TRecord record);

    /// <summary>The member as the serializer would describe a property.</summary>
    public abstract JsonPropertyInfo Describe();

    private static string NameUnder(JsonSerializerOptions options, string name) => options.PropertyNamingPolicy?.ConvertName(name) ?? name;
}

internal sealed class JsonMember<TRecord, TValue>(
    string ownName,
    JsonSerializerOptions options,
    JsonConverter<TValue> builtIn,
    Func<TRecord, TValue> get,
    Func<TRecord, TValue, TRecord> with) : JsonMember<TRecord>(ownName, options)
    where TValue : struct, IEquatable<TValue>
{
    // The app may have a converter of its own for the type. A source-generated context need not list the type at all.
    private readonly JsonTypeInfo<TValue> _info = options.IsReadOnly && options.TryGetTypeInfo(typeof(TValue), out JsonTypeInfo? info)
        ? (JsonTypeInfo<TValue>)info
        : JsonMetadataServices.CreateValueInfo<TValue>(options, builtIn);

    public override bool IsSameIn(TRecord one, TRecord other) => get(one).Equals(get(other));

    // Calling a converter is quicker, but only the serializer applies NumberHandling, which puts numbers in quotes.

    public override TRecord Read(ref Utf8JsonReader reader, TRecord record)
    {
        if (reader.TokenType != JsonTokenType.String && _info.Converter is JsonConverter<TValue> converter)
        {
            return with(record, converter.Read(ref reader, typeof(TValue), _info.Options));
        }

        try
        {
            return with(record, JsonSerializer.Deserialize(ref reader, _info));
        }
        catch (JsonException unreadable)
        {
            // Its path starts at this value. Given none, the serializer adds the whole one.
            throw new JsonException(null, unreadable);
        }
    }

    public override void Write(Utf8JsonWriter writer, TRecord record)
    {
        TValue value = get(record);
        bool mayBeQuoted = value is double.NaN || _info.Options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString);
        if (!mayBeQuoted && _info.Converter is JsonConverter<TValue> converter)
        {
            converter.Write(writer, value, _info.Options);
        }
        else
        {
            JsonSerializer.Serialize(writer, value, _info);
        }
    }

    // The schema comes from the metadata given here. But OpenAPI also looks up the declared type, and fails if the app's
    // source-generated context lacks it. The record's own type is always there.
    public override JsonPropertyInfo Describe() =>
        _info.Options.TryGetTypeInfo(typeof(TValue), out _) ? DeclaredAs(get) : DeclaredAs(record => record);

    private JsonPropertyInfo DeclaredAs<T>(Func<TRecord, T> getter) =>
        JsonMetadataServices.CreatePropertyInfo(_info.Options, new JsonPropertyInfoValues<T>
        {
            IsProperty = true,
            IsPublic = true,
            DeclaringType = typeof(TRecord),
            PropertyName = OwnName,
            PropertyTypeInfo = _info,
            Getter = record => getter((TRecord)record),
        });
}
