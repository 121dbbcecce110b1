using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoGen.Serialization;

/// <summary>
/// Writes a small record as the serializer itself would. In reading, the serializer would take a missing member for 0, and would
/// let the record's own exception through, which a web server answers as its own failure. Here both are a <see cref="JsonException"/>.
/// </summary>
internal class RecordJsonConverter<T>(JsonLayout<T> layout, Func<T, T>? checkWhole = null) : JsonConverter<T>
    where T : struct
{
    public JsonMember<T>[] Members { get; } = layout.Members;

    /// <summary>Such options leave a 0 out when they write, so they must read what is missing as 0.</summary>
    public bool LeavesDefaultsOut { get; } = layout.Options.DefaultIgnoreCondition == JsonIgnoreCondition.WhenWritingDefault;

    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw Refusal("It must be an object.");
        }

        try
        {
            T record = ReadMembers(ref reader, options);
            return checkWhole is null ? record : checkWhole(record);
        }
        catch (ArgumentOutOfRangeException impossible)
        {
            throw new JsonException(impossible.Message, impossible);
        }
    }

    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (JsonMember<T> member in Members)
        {
            if (!LeavesDefaultsOut || !member.IsSameIn(value, default))
            {
                writer.WritePropertyName(member.EncodedName);
                member.Write(writer, value);
            }
        }

        writer.WriteEndObject();
    }

    /// <summary>The member that another program means by this name, or −1.</summary>
    protected virtual int IndexOfSynonym(string name) => -1;

    private T ReadMembers(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        T record = default;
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

            T updated = Members[member].Read(ref reader, record);
            if (given[member] && !Members[member].IsSameIn(record, updated))
            {
                throw Refusal($"It has two values for '{Members[member].Name}'.");
            }

            (record, given[member]) = (updated, true);
        }

        // Beside a member of another name, a missing one was not left out for being 0.
        if (given.IndexOf(false) is >= 0 and int missing && (hasOtherMembers || !LeavesDefaultsOut))
        {
            throw Refusal($"It lacks '{Members[missing].Name}'.");
        }

        return record;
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
        new($"The JSON value is no {typeof(T).Name}, whose members are {string.Join(", ", Members.Select(each => each.Name))}. {cause}");
}
