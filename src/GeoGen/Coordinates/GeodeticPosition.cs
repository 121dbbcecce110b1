using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>A point and its height above the ellipsoid, which is not its altitude above the sea. NaN stands for missing data.</summary>
/// <param name="Point">The latitude and longitude.</param>
/// <param name="Height">Metres above the ellipsoid, along its normal.</param>
/// <exception cref="ArgumentOutOfRangeException">The height is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly record struct GeodeticPosition(GeoPoint Point, double Height)
{
    // The kernels read a position as three doubles, so these stay the only fields, in this order.

    /// <summary>Takes the point as its two angles.</summary>
    /// <param name="latitude">Degrees north, from −90 to 90.</param>
    /// <param name="longitude">Degrees east.</param>
    /// <param name="height">Metres above the ellipsoid.</param>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is beyond a pole, or a value is infinite.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GeodeticPosition(double latitude, double longitude, double height)
        : this(new GeoPoint(latitude, longitude), height)
    {
    }

    /// <summary>The latitude and longitude.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public GeoPoint Point { get; init; } = Point;

    /// <summary>Metres above the ellipsoid.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Height { get; init => field = Check.NotInfinite(value, nameof(Height)); } = Check.NotInfinite(Height);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GeodeticPosition), $"{Point}, {Height}");
}
