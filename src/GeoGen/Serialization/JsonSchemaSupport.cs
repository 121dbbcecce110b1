using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

/// <summary>
/// Keeps a record's members in its JSON schema, and so in OpenAPI. System.Text.Json exports a blank schema for a type with a converter,
/// and has no public way for the converter to give one. So this sets two private fields of the type's metadata, its kind and its list of
/// properties. Reading and writing go by the converter and use neither. Where a version lacks the fields, the schema stays blank.
/// </summary>
internal static class JsonSchemaSupport
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    [ThreadStatic]
    private static bool _isDescribing;

    /// <summary>Returns the converter. Call it while the serializer is resolving <typeparamref name="T"/>.</summary>
    public static RecordJsonConverter<T> WithSchema<T>(this RecordJsonConverter<T> converter, JsonSerializerOptions options)
        where T : struct
    {
        // Options that can still change keep no metadata.
        if (_isDescribing || !options.IsReadOnly)
        {
            return converter;
        }

        // The metadata does not exist yet. Asking for it comes back here once more, and the options keep what that inner call makes.
        _isDescribing = true;
        try
        {
            if (options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? info) && info.Converter is RecordJsonConverter<T>)
            {
                Describe(info, converter);
            }
        }
        finally
        {
            _isDescribing = false;
        }

        return converter;
    }

    private static void Describe<T>(JsonTypeInfo info, RecordJsonConverter<T> converter)
        where T : struct
    {
        FieldInfo? kind = typeof(JsonTypeInfo).GetField("<Kind>k__BackingField", Private);
        FieldInfo? properties = typeof(JsonTypeInfo).GetField("_properties", Private);
        IList<JsonPropertyInfo> members = PropertiesOf(converter, info.Options);
        if (kind?.FieldType == typeof(JsonTypeInfoKind) && properties?.FieldType == members.GetType())
        {
            properties.SetValue(info, members);
            kind.SetValue(info, JsonTypeInfoKind.Object);
        }
    }

    private static IList<JsonPropertyInfo> PropertiesOf<T>(RecordJsonConverter<T> converter, JsonSerializerOptions options)
        where T : struct
    {
        static JsonPropertyInfo[] None(JsonSerializerContext _) => [];
        var plain = new JsonObjectInfoValues<T> { PropertyMetadataInitializer = None };
        IList<JsonPropertyInfo> properties = JsonMetadataServices.CreateObjectInfo(options, plain).Properties;
        foreach (int index in Enumerable.Range(0, converter.Members.Length))
        {
            // OpenAPI looks up each declared type, and fails if the app's source-generated context lacks it. The record is always there.
            JsonMember member = converter.Members[index];
            bool isListed = options.TryGetTypeInfo(member.Info.Type, out _);
            JsonPropertyInfo property = isListed ? member.Describe(typeof(T)) : member.DescribeAs<T>(typeof(T));
            property.Get = record => converter.ValueOf((T)record, index);
            property.IsRequired = !converter.LeavesDefaultsOut;
            properties.Add(property);
        }

        return properties;
    }
}
