using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>Where a point lies beside a geodesic, measured to the foot of its perpendicular.</summary>
/// <param name="Along">Metres from the line's start to the foot. It is negative behind the start.</param>
/// <param name="Across">Metres from the foot to the point. It is positive to the right of the direction of travel.</param>
/// <exception cref="ArgumentOutOfRangeException">A value is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
public readonly record struct TrackOffset(double Along, double Across)
{
    /// <summary>Metres from the line's start to the foot, negative behind the start.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Along { get; init => field = Check.NotInfinite(value, nameof(Along)); } = Check.NotInfinite(Along);

    /// <summary>Metres from the foot to the point, positive to the right.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Across { get; init => field = Check.NotInfinite(value, nameof(Across)); } = Check.NotInfinite(Across);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(TrackOffset), $"{Along}, {Across}");
}
