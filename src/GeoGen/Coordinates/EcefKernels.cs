using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>From a <see cref="GeodeticPosition"/> to an <see cref="EcefPoint"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ToEcefKernel(double axis, double eccentricitySquared) : IKernel
{
    [MethodImpl(AggressiveInlining)]
    public static EcefPoint Run(double axis, double eccentricitySquared, GeodeticPosition position) => Width.HasVectors
        ? Geocentric.FromGeodetic(axis, eccentricitySquared, position.Point.Latitude, position.Point.Longitude, position.Height)
        : RunWithoutVectors(axis, eccentricitySquared, position);

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Geocentric.FromGeodetic(axis, eccentricitySquared, block);

    [MethodImpl(NoInlining)]
    private static EcefPoint RunWithoutVectors(double axis, double eccentricitySquared, GeodeticPosition position)
    {
        SingleCall.Run(new ToEcefKernel(axis, eccentricitySquared), position, out EcefPoint result);
        return result;
    }
}

/// <summary>From an <see cref="EcefPoint"/> to a <see cref="GeodeticPosition"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct FromEcefKernel(double axis, double eccentricitySquared) : IKernel
{
    [MethodImpl(AggressiveInlining)]
    public static GeodeticPosition Run(double axis, double eccentricitySquared, EcefPoint point) => Width.HasVectors
        ? Geocentric.ToGeodetic(axis, eccentricitySquared, point.X, point.Y, point.Z)
        : RunWithoutVectors(axis, eccentricitySquared, point);

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Geocentric.ToGeodetic(axis, eccentricitySquared, block);

    [MethodImpl(NoInlining)]
    private static GeodeticPosition RunWithoutVectors(double axis, double eccentricitySquared, EcefPoint point)
    {
        SingleCall.Run(new FromEcefKernel(axis, eccentricitySquared), point, out GeodeticPosition result);
        return result;
    }
}
