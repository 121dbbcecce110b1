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
        || typeToConvert == typeof(GridPoint) || typeToConvert == typeof(GridScale) || typeToConvert == typeof(GeoMatch)
        || typeToConvert == typeof(PathPoint) || typeToConvert == typeof(TrackOffset);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        // NativeAOT drops the branch for a type that the app never makes, but only from an if statement of just this form.
        if (typeToConvert == typeof(GeoPoint))
        {
            return new GeoPointJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(GeoBox))
        {
            return new GeoBoxJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(GeodeticPosition))
        {
            return new GeodeticPositionJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(EcefPoint))
        {
            return new EcefPointJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(EnuPoint))
        {
            return new EnuPointJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(UtmPoint))
        {
            return new UtmPointJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(GridPoint))
        {
            return new GridPointJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(GridScale))
        {
            return new GridScaleJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(GeoMatch))
        {
            return new GeoMatchJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(PathPoint))
        {
            return new PathPointJsonConverter(options).WithSchema(options);
        }

        if (typeToConvert == typeof(TrackOffset))
        {
            return new TrackOffsetJsonConverter(options).WithSchema(options);
        }

        return null;
    }

    /// <summary>Returns what it converts.</summary>
    public override string ToString() => "The JSON converters of GeoGen's records";
}
