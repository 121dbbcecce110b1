using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Serialization;

namespace GeoGen;

/// <summary>A position in a zone of UTM, or in UPS about a pole. The zone −1, or NaN, stands for missing data.</summary>
/// <param name="Zone">From 1 to 60, or 0 for UPS.</param>
/// <param name="IsNorth">The hemisphere, which sets the origin of the northing. It is not a band of latitude.</param>
/// <param name="Easting">Metres, with 500,000 on the zone's central meridian, or 2,000,000 at the pole of UPS.</param>
/// <param name="Northing">Metres, with 0 on the equator in the north and 10,000,000 in the south, or 2,000,000 at the pole of UPS.</param>
/// <exception cref="ArgumentOutOfRangeException">There is no such zone, or a coordinate is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory)), TypeConverter(typeof(ParsingTypeConverter<UtmPoint>))]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly partial record struct UtmPoint(int Zone, bool IsNorth, double Easting, double Northing)
{
    // The kernels read a point as three doubles, so this and the two coordinates stay the only fields, in this order.
    private readonly double _code = Zones.Code(Zones.Checked(Zone, Zones.Missing, nameof(Zone)), IsNorth);

    /// <summary>From 1 to 60, or 0 for UPS, or −1 for missing data.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public int Zone
    {
        get => (int)(_code + 1) - 1;
        init => _code = Zones.Code(Zones.Checked(value, Zones.Missing, nameof(Zone)), IsNorth);
    }

    /// <summary>Whether the northing counts from the origin of the northern hemisphere.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public bool IsNorth
    {
        get => _code != Zone;
        init => _code = Zones.Code(Zone, value);
    }

    /// <summary>Metres to grid east.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Easting { get; init => field = Check.NotInfinite(value, nameof(Easting)); } = Check.NotInfinite(Easting);

    /// <summary>Metres to grid north.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Northing { get; init => field = Check.NotInfinite(value, nameof(Northing)); } = Check.NotInfinite(Northing);
}
