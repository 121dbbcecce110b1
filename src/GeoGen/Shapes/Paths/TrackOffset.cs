using System.Text.Json.Serialization;

namespace GeoGen;

/// <summary>Where a point lies beside a geodesic, measured to the foot of its perpendicular.</summary>
/// <param name="Along">Metres from the line's start to the foot. It is negative behind the start.</param>
/// <param name="Across">Metres from the foot to the point. It is positive to the right of the direction of travel.</param>
public readonly record struct TrackOffset(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Along,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Across)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(TrackOffset), $"{Along}, {Across}");
}
