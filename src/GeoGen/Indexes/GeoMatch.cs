using System.Text.Json.Serialization;

namespace GeoGen;

/// <summary>A point that a <see cref="GeoIndex"/> found. Where there is none, the index is −1 and the distance NaN.</summary>
/// <param name="Index">The point's place among those that the index was created from, counted from 0.</param>
/// <param name="Distance">Its distance in metres, just as <c>Distance</c> gives it.</param>
public readonly record struct GeoMatch(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] int Index,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Distance)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GeoMatch), $"{Index}, {Distance}");

    /// <summary>The order of matches: nearest first, and then by index.</summary>
    internal bool IsBefore(GeoMatch other) => Distance < other.Distance || (Distance == other.Distance && Index < other.Index);
}
