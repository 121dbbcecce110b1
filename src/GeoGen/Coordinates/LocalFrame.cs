using System.Diagnostics.CodeAnalysis;
using GeoGen.Coordinates;
using GeoGen.Lanes;

namespace GeoGen;

/// <summary>
/// Axes to the east, the north and up at one position, from <see cref="EcefCoordinates.LocalFrame"/>. The frame is flat, so the ground
/// falls away below it with distance. Conversions are within 15 nm on Earth, and NaN in an input gives NaN in every result.
/// </summary>
/// <remarks>The default value has no ellipsoid, and its conversions throw <see cref="InvalidOperationException"/>.</remarks>
public readonly struct LocalFrame
{
    private readonly Horizon _horizon;

    internal LocalFrame(double axis, double eccentricitySquared, GeodeticPosition origin)
    {
        _horizon = new(axis, eccentricitySquared, origin);
        Origin = origin;
    }

    /// <summary>The position at 0, 0, 0. At a pole, north is that of a point just short of it on the meridian given.</summary>
    public GeodeticPosition Origin { get; }

    [UnscopedRef]
    private ref readonly Horizon Horizon
    {
        get
        {
            if (_horizon.Axis == 0)
            {
                ThrowDefault();
            }

            return ref _horizon;
        }
    }

    /// <summary>Where a position lies from the origin, in metres.</summary>
    /// <exception cref="InvalidOperationException">The frame is the default value.</exception>
    public EnuPoint ToEnu(GeodeticPosition position) => ToEnuKernel.Run(in Horizon, position);

    /// <summary>Where each position lies from the origin. The results have the bits of single calls.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    /// <exception cref="InvalidOperationException">The frame is the default value.</exception>
    public void ToEnu(ReadOnlySpan<GeodeticPosition> positions, Span<EnuPoint> results) =>
        Batch.Run(new ToEnuKernel(Horizon), positions, Check.RoomFor(positions, results));

    /// <summary>The latitude, longitude and height of a point of this frame.</summary>
    /// <exception cref="InvalidOperationException">The frame is the default value.</exception>
    public GeodeticPosition FromEnu(EnuPoint point) => FromEnuKernel.Run(in Horizon, point);

    /// <summary>The latitude, longitude and height of each point. The results have the bits of single calls.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    /// <exception cref="InvalidOperationException">The frame is the default value.</exception>
    public void FromEnu(ReadOnlySpan<EnuPoint> points, Span<GeodeticPosition> results) =>
        Batch.Run(new FromEnuKernel(Horizon), points, Check.RoomFor(points, results));

    /// <summary>Returns the origin, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(LocalFrame), $"{Origin}");

    [DoesNotReturn]
    private static void ThrowDefault() => throw new InvalidOperationException(
        "This LocalFrame is the default value, with no ellipsoid. Get one from ellipsoid.LocalFrame(origin).");
}
