using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>A point that a <see cref="GeoIndex"/> found. Where there is none, the index is −1 and the distance NaN.</summary>
/// <param name="Index">The point's place among those that the index was created from, counted from 0.</param>
/// <param name="Distance">Its distance in metres, just as <c>Distance</c> gives it.</param>
/// <exception cref="ArgumentOutOfRangeException">The index is below −1, or the distance is negative or infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
public readonly record struct GeoMatch(int Index, double Distance)
{
    private readonly int _index = Check.IndexOrNone(Index);
    private readonly double _distance = Check.Length(Distance);

    /// <summary>The point's place among those that the index was created from, or −1.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public int Index { get => _index; init => _index = Check.IndexOrNone(value, nameof(Index)); }

    /// <summary>Its distance in metres.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Distance { get => _distance; init => _distance = Check.Length(value, nameof(Distance)); }

    /// <summary>Sets both members with no check, for the inner loop of a search.</summary>
    internal (int Index, double Distance) Trusted { get => (_index, _distance); init => (_index, _distance) = value; }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GeoMatch), $"{Index}, {Distance}");

    /// <summary>The order of matches: nearest first, and then by index.</summary>
    internal bool IsBefore(GeoMatch other) => Distance < other.Distance || (Distance == other.Distance && Index < other.Index);
}
