using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen;

/// <summary>A position in metres from the origin of a <see cref="LocalFrame"/>. NaN stands for missing data.</summary>
/// <param name="East">Along the origin's horizon, to the east.</param>
/// <param name="North">Along the origin's horizon, to the north.</param>
/// <param name="Up">Along the ellipsoid's normal at the origin.</param>
/// <exception cref="ArgumentOutOfRangeException">A value is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly record struct EnuPoint(double East, double North, double Up)
{
    // The kernels read a point as three doubles, so these stay the only fields, in this order.

    /// <summary>Metres to the east.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double East { get; init => field = Check.NotInfinite(value, nameof(East)); } = Check.NotInfinite(East);

    /// <summary>Metres to the north.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double North { get; init => field = Check.NotInfinite(value, nameof(North)); } = Check.NotInfinite(North);

    /// <summary>Metres above the origin's horizon.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Up { get; init => field = Check.NotInfinite(value, nameof(Up)); } = Check.NotInfinite(Up);

    /// <summary>The direction from the origin, in degrees clockwise from north, from −180 to 180. Straight up or down it is 0.</summary>
    public double Azimuth => Direction(East + 0, North);

    /// <summary>The angle above the origin's horizon, in degrees from −90 to 90.</summary>
    public double Elevation => Direction(Up / 2, double.Hypot(East / 2, North / 2));

    /// <summary>The straight distance from the origin, in metres.</summary>
    public double Range => double.Hypot(double.Hypot(East, North), Up);

    /// <summary>The point that a radar, a telescope or a total station at the origin reports.</summary>
    /// <param name="azimuth">Degrees clockwise from north. Any finite value is valid.</param>
    /// <param name="elevation">Degrees above the horizon, from −90 to 90.</param>
    /// <param name="range">The straight distance, in metres.</param>
    /// <exception cref="ArgumentOutOfRangeException">An elevation beyond ±90, a negative range, or an infinite value.</exception>
    public static EnuPoint FromPolar(double azimuth, double elevation, double range)
    {
        Check.NotInfinite(azimuth);
        Check.Within(elevation, 90, "An elevation must be from -90 to 90 degrees.", nameof(elevation));
        if (Check.NotInfinite(range) < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(range), range, "A range must not be negative.");
        }

        if (double.IsNaN(azimuth + elevation + range))
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        // Adding 0 turns −0 into 0.
        (double east, double north) = Degrees.SinCos(azimuth);
        (double up, double level) = Degrees.SinCos(elevation);
        return new(range * level * east + 0, range * level * north + 0, range * up + 0);
    }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(EnuPoint), $"{East}, {North}, {Up}, {Azimuth}, {Elevation}, {Range}");

    private static double Direction(double y, double x) => double.IsNaN(y) || double.IsNaN(x) ? double.NaN : Degrees.Atan2(y, x);
}
