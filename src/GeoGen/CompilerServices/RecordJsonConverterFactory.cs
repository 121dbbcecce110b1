using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using GeoGen.Serialization;

namespace GeoGen.CompilerServices;

/// <summary>
/// Makes System.Text.Json refuse a missing or impossible coordinate with its own exception. The types that need it name it themselves:
/// it is public only so that the serializer's source generator can create it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordJsonConverterFactory : JsonConverterFactory
{
    // Only the serializer calls these two, so an app without it has none of the converters compiled in.

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => RecordJsonConverters.Exist(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        RecordJsonConverters.For(typeToConvert, options);

    /// <summary>Returns what it converts.</summary>
    public override string ToString() => "The JSON converters of GeoGen's records";
}
