using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoGen.Serialization;

/// <summary>
/// Writes a small record as the serializer itself would. In reading, the serializer would take a missing member for 0, and would
/// let the record's own exception through, which a web server answers as its own failure. Here both are a <see cref="JsonException"/>.
/// </summary>
internal abstract class RecordJsonConverter<T>(JsonSerializerOptions options, params JsonMember[] members) : JsonConverter<T>
    where T : struct
{
    private const int MostNumbers = 5;

    public JsonMember[] Members { get; } = members;

    /// <summary>Such options leave a 0 out when they write, so they must read what is missing as 0.</summary>
    public bool LeavesDefaultsOut { get; } = options.DefaultIgnoreCondition == JsonIgnoreCondition.WhenWritingDefault;

    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw Refusal("It must be an object.");
        }

        Span<double> numbers = stackalloc double[MostNumbers];
        numbers.Clear();
        ReadMembers(ref reader, numbers, options);
        try
        {
            return Join(numbers);
        }
        catch (ArgumentOutOfRangeException impossible)
        {
            throw new JsonException(impossible.Message, impossible);
        }
    }

    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        Span<double> numbers = stackalloc double[MostNumbers];
        Split(value, numbers);
        writer.WriteStartObject();
        for (int member = 0; member < Members.Length; member++)
        {
            Span<double> part = Part(numbers, member);
            if (!LeavesDefaultsOut || part.ContainsAnyExcept(0))
            {
                writer.WritePropertyName(Members[member].EncodedName);
                Members[member].Write(writer, part);
            }
        }

        writer.WriteEndObject();
    }

    public object ValueOf(T record, int member)
    {
        Span<double> numbers = stackalloc double[MostNumbers];
        Split(record, numbers);
        return Members[member].Boxed(Part(numbers, member));
    }

    /// <summary>Gives the numbers of all members, in their order.</summary>
    protected abstract void Split(T record, Span<double> numbers);

    /// <summary>Makes the record by its constructor, which checks the numbers.</summary>
    protected abstract T Join(ReadOnlySpan<double> numbers);

    /// <summary>The member that another program means by this name, or −1.</summary>
    protected virtual int IndexOfSynonym(string name) => -1;

    private Span<double> Part(Span<double> numbers, int member)
    {
        int start = 0;
        for (int earlier = 0; earlier < member; earlier++)
        {
            start += Members[earlier].Width;
        }

        return numbers.Slice(start, Members[member].Width);
    }

    private void ReadMembers(ref Utf8JsonReader reader, scoped Span<double> numbers, JsonSerializerOptions options)
    {
        Span<double> before = stackalloc double[MostNumbers];
        Span<bool> given = stackalloc bool[Members.Length];
        given.Clear();
        bool hasOtherMembers = false;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            // ReferenceHandler.Preserve numbers a record that was written as an object.
            bool isId = reader.ValueTextEquals("$id"u8);
            int member = isId ? -1 : IndexOf(ref reader, options);
            reader.Read();
            if (member < 0)
            {
                // The serializer has buffered the whole value, but Skip refuses to work on any block of a stream except the last.
                reader.TrySkip();
                hasOtherMembers |= !isId;
                continue;
            }

            numbers.CopyTo(before);
            Members[member].Read(ref reader, Part(numbers, member));
            if (given[member] && !numbers.SequenceEqual(before))
            {
                throw Refusal($"It has two values for '{Members[member].Name}'.");
            }

            given[member] = true;
        }

        // Beside a member of another name, a missing one was not left out for being 0.
        if (given.IndexOf(false) is >= 0 and int missing && (hasOtherMembers || !LeavesDefaultsOut))
        {
            throw Refusal($"It lacks '{Members[missing].Name}'.");
        }
    }

    private int IndexOf(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        for (int member = 0; member < Members.Length; member++)
        {
            if (reader.ValueTextEquals(Members[member].Name))
            {
                return member;
            }
        }

        string name = reader.GetString()!;
        for (int member = 0; member < Members.Length && options.PropertyNameCaseInsensitive; member++)
        {
            if (name.Equals(Members[member].Name, StringComparison.OrdinalIgnoreCase))
            {
                return member;
            }
        }

        if (options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
        {
            throw Refusal($"It has the unknown member '{name}'.");
        }

        return IndexOfSynonym(name);
    }

    private JsonException Refusal(string cause) =>
        new($"The JSON value is no {typeof(T).Name}, whose members are {string.Join<JsonMember>(", ", Members)}. {cause}");
}
