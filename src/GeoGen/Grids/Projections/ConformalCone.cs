using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>Lambert's conformal conic projection, in which a parallel has the radius t = exp(c − nψ).</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ConformalCone(Fan fan, double c, Isometric isometric) : IProjection<ConformalCone>
{
    public double N => fan.N;

    [MethodImpl(AggressiveInlining)]
    public static ConformalCone Read(Constants constants) => new(Fan.Read(ref constants), constants.Next(), Isometric.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        isometric.FromLatitude(block);
        foreach (ref Row<V> row in block)
        {
            row.A = Radius(row.A);
        }

        fan.Spread(block);
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        fan.Gather(block);
        foreach (ref Row<V> row in block)
        {
            row.A = V.MultiplyAdd(Exponentials.Log(row.A), -0.5, c) * fan.InverseN;
        }

        isometric.ToLatitude(block);
    }

    /// <summary>A radian of longitude is an arc of n·t.</summary>
    public GridScale ScaleAt(in Site site) => new(fan.N * RadiusAt(site) / site.ParallelRadius, fan.N * site.Longitude);

    public double RadiusAt(in Site site) => Radius(isometric.At<Lanes64>(site.Sin, site.Cos)).First;

    [MethodImpl(AggressiveInlining)]
    private V Radius<V>(V isometricLatitude)
        where V : unmanaged, ILanes<V> => Exponentials.Exp(V.MultiplyAdd(isometricLatitude, -fan.N, c));
}
