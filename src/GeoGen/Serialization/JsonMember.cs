using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

/// <summary>A member of a record, named, read and written as the options say. Whatever its type, its value travels as doubles.</summary>
internal abstract class JsonMember(string ownName, JsonSerializerOptions options)
{
    public string OwnName { get; } = ownName;

    public JsonEncodedText EncodedName { get; } = JsonEncodedText.Encode(NameUnder(options, ownName), options.Encoder);

    public string Name { get; } = NameUnder(options, ownName);

    /// <summary>How many doubles hold the value.</summary>
    public virtual int Width => 1;

    public abstract JsonTypeInfo Info { get; }

    public abstract void Read(ref Utf8JsonReader reader, scoped Span<double> numbers);

    public abstract void Write(Utf8JsonWriter writer, ReadOnlySpan<double> numbers);

    public abstract object Boxed(ReadOnlySpan<double> numbers);

    /// <summary>The member as the serializer would describe a property of its type.</summary>
    public abstract JsonPropertyInfo Describe(Type record);

    /// <summary>The same, with the schema of its own type but declared as of another.</summary>
    public JsonPropertyInfo DescribeAs<TDeclared>(Type record) =>
        JsonMetadataServices.CreatePropertyInfo(Info.Options, new JsonPropertyInfoValues<TDeclared>
        {
            IsProperty = true,
            IsPublic = true,
            DeclaringType = record,
            PropertyName = OwnName,
            PropertyTypeInfo = Info,
        });

    public override string ToString() => Name;

    private static string NameUnder(JsonSerializerOptions options, string name) => options.PropertyNamingPolicy?.ConvertName(name) ?? name;
}

internal abstract class JsonMember<T>(string ownName, JsonSerializerOptions options, JsonConverter<T> builtIn)
    : JsonMember(ownName, options)
    where T : struct
{
    // The app may have a converter of its own for the type. A source-generated context need not list the type at all.
    private readonly JsonTypeInfo<T> _info = options.IsReadOnly && options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? info)
        ? (JsonTypeInfo<T>)info
        : JsonMetadataServices.CreateValueInfo<T>(options, builtIn);

    public sealed override JsonTypeInfo Info => _info;

    // Calling a converter is quicker, but only the serializer applies NumberHandling, which puts numbers in quotes.

    public sealed override void Read(ref Utf8JsonReader reader, scoped Span<double> numbers)
    {
        if (reader.TokenType != JsonTokenType.String && _info.Converter is JsonConverter<T> converter)
        {
            Split(converter.Read(ref reader, typeof(T), _info.Options), numbers);
            return;
        }

        try
        {
            Split(JsonSerializer.Deserialize(ref reader, _info), numbers);
        }
        catch (JsonException unreadable)
        {
            // Its path starts at this value. Given none, the serializer adds the whole one.
            throw new JsonException(null, unreadable);
        }
    }

    public sealed override void Write(Utf8JsonWriter writer, ReadOnlySpan<double> numbers)
    {
        bool mayBeQuoted = double.IsNaN(numbers[0]) || _info.Options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString);
        if (!mayBeQuoted && _info.Converter is JsonConverter<T> converter)
        {
            converter.Write(writer, Join(numbers), _info.Options);
        }
        else
        {
            JsonSerializer.Serialize(writer, Join(numbers), _info);
        }
    }

    public sealed override object Boxed(ReadOnlySpan<double> numbers) => Join(numbers);

    public sealed override JsonPropertyInfo Describe(Type record) => DescribeAs<T>(record);

    protected abstract void Split(T value, Span<double> numbers);

    protected abstract T Join(ReadOnlySpan<double> numbers);
}
