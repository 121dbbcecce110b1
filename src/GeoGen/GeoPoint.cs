using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using GeoGen.Lanes;

namespace GeoGen;

/// <summary>A position on an ellipsoid. The default is 0° N, 0° E. NaN stands for missing data.</summary>
/// <param name="Latitude">Degrees north, from −90 to 90.</param>
/// <param name="Longitude">Degrees east. Any finite value is valid, and is kept as given.</param>
/// <exception cref="ArgumentOutOfRangeException">The latitude is beyond a pole, or the longitude is infinite.</exception>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly partial record struct GeoPoint(double Latitude, double Longitude)
{
    // The batch kernels read a span of points as pairs of doubles, so these stay the only fields, in this order.

    /// <summary>Degrees north, from −90 to 90.</summary>
    [DataMember(Order = 1)]
    public double Latitude { get; init => field = Check.PointLatitude(value); } = Check.PointLatitude(Latitude);

    /// <summary>Degrees east.</summary>
    [DataMember(Order = 2)]
    public double Longitude { get; init => field = Check.NotInfinite(value, nameof(Longitude)); } = Check.NotInfinite(Longitude);

    internal bool IsPole() => Math.Abs(Latitude) == 90;

    /// <summary>The same point, with its longitude from −180 to 180.</summary>
    internal GeoPoint Normalized() => new(Latitude, Degrees.Normalize(Longitude));
}
