using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>
/// The constants of a local frame. Its kernels turn the body until the origin lies on the prime meridian. East is then the
/// Earth-centred y itself, and north and up are one more turn, about that axis, by the origin's latitude.
/// </summary>
internal readonly struct Horizon
{
    public readonly double Axis, EccentricitySquared, Meridian, X, Z, Sin, Cos;

    public Horizon(double axis, double eccentricitySquared, GeodeticPosition origin)
    {
        ((double latitude, double longitude), double height) = origin;
        (Axis, EccentricitySquared, Meridian) = (axis, eccentricitySquared, Degrees.Normalize(longitude));

        // The difference is 0, or passes on the NaN of a missing longitude.
        (X, _, Z) = ToEcefKernel.Run(axis, eccentricitySquared, new(latitude, Meridian - Meridian, height));
        (Sin, Cos) = Degrees.SinCos(latitude);
    }
}

/// <summary>From a <see cref="GeodeticPosition"/> to an <see cref="EnuPoint"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ToEnuKernel(Horizon horizon) : IKernel
{
    [SkipLocalsInit]
    [MethodImpl(NoInlining)]
    public static EnuPoint Run(in Horizon horizon, GeodeticPosition position)
    {
        SingleCall.Run(new ToEnuKernel(horizon), position, out EnuPoint result);
        return result;
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            row.B = Degrees.WrappedSum<V>(Degrees.Modest(row.B), -horizon.Meridian);
        }

        Geocentric.FromGeodetic(horizon.Axis, horizon.EccentricitySquared, block);
        foreach (ref Row<V> row in block)
        {
            V x = row.A - horizon.X, z = row.C - horizon.Z;
            V north = V.MultiplyAdd(z, horizon.Cos, V.MultiplyAdd(x, -horizon.Sin, 0));
            V up = V.MultiplyAdd(z, horizon.Sin, V.MultiplyAdd(x, horizon.Cos, 0));
            row.Set(row.B, Finite(north), Finite(up));
            Geocentric.SpreadNaN(up, ref row);
        }
    }

    /// <summary>Holds a length that has overflowed at the largest double, since no point has an infinite coordinate.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Finite<V>(V length)
        where V : unmanaged, ILanes<V> =>
        V.Select(V.Abs(length) > double.MaxValue, LaneMath.NegatedBy<V>(double.MaxValue, length), length);
}

/// <summary>From an <see cref="EnuPoint"/> to a <see cref="GeodeticPosition"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct FromEnuKernel(Horizon horizon) : IKernel
{
    [SkipLocalsInit]
    [MethodImpl(NoInlining)]
    public static GeodeticPosition Run(in Horizon horizon, EnuPoint point)
    {
        SingleCall.Run(new FromEnuKernel(horizon), point, out GeodeticPosition result);
        return result;
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            (V east, V north, V up) = row;
            V x = V.MultiplyAdd(up, horizon.Cos, V.MultiplyAdd(north, -horizon.Sin, horizon.X));
            V z = V.MultiplyAdd(up, horizon.Sin, V.MultiplyAdd(north, horizon.Cos, horizon.Z));
            row.Set(ToEnuKernel.Finite(x), east, ToEnuKernel.Finite(z));
        }

        Geocentric.ToGeodetic(horizon.Axis, horizon.EccentricitySquared, block);
        foreach (ref Row<V> row in block)
        {
            row.B = LaneMath.WithPlainNaN(Longitudes.Sum<V>(horizon.Meridian, row.B));
        }
    }
}
