using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>From a <see cref="GeodeticPosition"/> to an <see cref="EcefPoint"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ToEcefKernel(double axis, double eccentricitySquared) : IKernel
{
    [SkipLocalsInit]
    [MethodImpl(NoInlining)]
    public static EcefPoint Run(double axis, double eccentricitySquared, GeodeticPosition position)
    {
        SingleCall.Run(new ToEcefKernel(axis, eccentricitySquared), position, out EcefPoint result);
        return result;
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            row.B = Degrees.Modest(row.B);
        }

        Geocentric.FromGeodetic(axis, eccentricitySquared, block);
    }
}

/// <summary>From an <see cref="EcefPoint"/> to a <see cref="GeodeticPosition"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct FromEcefKernel(double axis, double eccentricitySquared) : IKernel
{
    [SkipLocalsInit]
    [MethodImpl(NoInlining)]
    public static GeodeticPosition Run(double axis, double eccentricitySquared, EcefPoint point)
    {
        SingleCall.Run(new FromEcefKernel(axis, eccentricitySquared), point, out GeodeticPosition result);
        return result;
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Geocentric.ToGeodetic(axis, eccentricitySquared, block);
}
