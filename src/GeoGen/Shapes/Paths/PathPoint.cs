using System.Text.Json.Serialization;

namespace GeoGen;

/// <summary>The point of a path that is nearest to another point. Where there is none, the numbers are NaN.</summary>
/// <param name="Point">The point on the path, with its longitude from −180 to 180.</param>
/// <param name="Offset">Its distance from the other point, in metres.</param>
/// <param name="Segment">The index of the path's point that starts its segment, or −1. A vertex belongs to the segment it ends.</param>
/// <param name="Along">Its distance from the path's start, in metres along the path.</param>
public readonly record struct PathPoint(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] GeoPoint Point,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Offset,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] int Segment,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Along)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(PathPoint), $"{Point}, {Offset}, {Segment}, {Along}");
}
