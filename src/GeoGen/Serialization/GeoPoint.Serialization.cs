using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;
using GeoGen.Serialization;

namespace GeoGen;

[JsonConverter(typeof(RecordJsonConverterFactory))]
[TypeConverter(typeof(GeoPointTypeConverter))]
[DataContract]
[SuppressMessage("CodeQuality", "IDE0051:Remove unused private members", Justification = "Newtonsoft.Json sets them.")]
public readonly partial record struct GeoPoint
{
    // Newtonsoft.Json skips members that it does not know, and so would read {"lat":51,"lng":5} as 0, 0. A data contract shows it these
    // private members, whose nulls nothing writes. No member is required, since DefaultValueHandling.Ignore leaves a 0 out.

    [DataMember(Name = "lat", EmitDefaultValue = false)]
    private double? Lat { get => null; init => Latitude = value ?? double.NaN; }

    [DataMember(Name = "lon", EmitDefaultValue = false)]
    private double? Lon { get => null; init => Longitude = value ?? double.NaN; }

    [DataMember(Name = "lng", EmitDefaultValue = false)]
    private double? Lng { get => null; init => Longitude = value ?? double.NaN; }

    [DataMember(Name = "long", EmitDefaultValue = false)]
    private double? Long { get => null; init => Longitude = value ?? double.NaN; }
}
