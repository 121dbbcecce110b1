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
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert == typeof(GeoPoint) || typeToConvert == typeof(GeoBox) || typeToConvert == typeof(GeodeticPosition)
        || typeToConvert == typeof(EcefPoint) || typeToConvert == typeof(EnuPoint) || typeToConvert == typeof(UtmPoint)
        || typeToConvert == typeof(GridPoint) || typeToConvert == typeof(GridScale);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        typeToConvert == typeof(GeoPoint) ? new GeoPointJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(GeoBox) ? new GeoBoxJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(GeodeticPosition) ? new GeodeticPositionJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(EcefPoint) ? new EcefPointJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(EnuPoint) ? new EnuPointJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(UtmPoint) ? new UtmPointJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(GridPoint) ? new GridPointJsonConverter(options).WithSchema(options)
        : typeToConvert == typeof(GridScale) ? new GridScaleJsonConverter(options).WithSchema(options)
        : null;

    /// <summary>Returns what it converts.</summary>
    public override string ToString() => "The JSON converters of GeoGen's records";
}
