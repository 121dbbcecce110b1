using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>The point of a path that is nearest to another point. Where there is none, the numbers are NaN.</summary>
/// <param name="Point">The point on the path, with its longitude from −180 to 180.</param>
/// <param name="Offset">Its distance from the other point, in metres.</param>
/// <param name="Segment">The index of the path's point that starts its segment, or −1. A vertex belongs to the segment it ends.</param>
/// <param name="Along">Its distance from the path's start, in metres along the path.</param>
/// <exception cref="ArgumentOutOfRangeException">A distance is negative or infinite, or the segment is below −1.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
public readonly record struct PathPoint(GeoPoint Point, double Offset, int Segment, double Along)
{
    /// <summary>The point on the path.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public GeoPoint Point { get; init; } = Point;

    /// <summary>Its distance from the other point, in metres.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Offset { get; init => field = Check.Length(value, nameof(Offset)); } = Check.Length(Offset);

    /// <summary>The index of the path's point that starts its segment, or −1.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public int Segment { get; init => field = Check.IndexOrNone(value, nameof(Segment)); } = Check.IndexOrNone(Segment);

    /// <summary>Its distance from the path's start, in metres along the path.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Along { get; init => field = Check.Length(value, nameof(Along)); } = Check.Length(Along);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(PathPoint), $"{Point}, {Offset}, {Segment}, {Along}");
}
