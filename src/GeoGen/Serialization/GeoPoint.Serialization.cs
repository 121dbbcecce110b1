using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;
using GeoGen.Serialization;

namespace GeoGen;

[JsonConverter(typeof(RecordJsonConverterFactory))]
[TypeConverter(typeof(ParsingTypeConverter<GeoPoint>))]
[DataContract]
[SuppressMessage("Performance", "CA1822:Mark members as static", Justification = "Serializers see only members of an instance.")]
[SuppressMessage("CodeQuality", "IDE0051:Remove unused private members", Justification = "Newtonsoft.Json sets them.")]
public readonly partial record struct GeoPoint
{
    // Newtonsoft.Json skips members that it does not know, and so would read {"lat":51,"lng":5} as 0, 0. A data contract shows it
    // these private members, which refuse a value and are never written. They cannot take the value, since
    // DefaultValueHandling.Populate would put 0 over it. Nor can the real members be required: Ignore leaves a 0 out.

    [DataMember(Name = "lat", EmitDefaultValue = false)]
    private string? RefusedLat { get => null; init => RefuseShortName(value); }

    [DataMember(Name = "lon", EmitDefaultValue = false)]
    private string? RefusedLon { get => null; init => RefuseShortName(value); }

    [DataMember(Name = "lng", EmitDefaultValue = false)]
    private string? RefusedLng { get => null; init => RefuseShortName(value); }

    [DataMember(Name = "long", EmitDefaultValue = false)]
    private string? RefusedLong { get => null; init => RefuseShortName(value); }

    private static void RefuseShortName(string? value)
    {
        if (value is not null)
        {
            throw new SerializationException("The members of a GeoPoint are Latitude and Longitude. Write their names in full.");
        }
    }
}
