using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>x is the longitude and y the isometric latitude, both in degrees. Web Mercator assumes an eccentricity of 0.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Mercator(double assumedEccentricitySquared, Isometric isometric) : IProjection<Mercator>
{
    [MethodImpl(AggressiveInlining)]
    public static Mercator Read(Constants constants) => new(constants.Next(), Isometric.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        isometric.FromLatitude(block);
        foreach (ref Row<V> row in block)
        {
            row.Set(row.B, row.A * Degrees.FromRadians);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            row.Set(row.B * Degrees.ToRadians, row.A);
        }

        isometric.ToLatitude(block);
    }

    public GridScale ScaleAt(in Site site)
    {
        // dψ/dφ = (1 − e²)/(W²·cos φ) with the assumed e², and the true meridian's radius is (1 − e²)/W³.
        double assumed = (1 - assumedEccentricitySquared) / (1 - assumedEccentricitySquared * site.Sin * site.Sin);
        double actual = (1 - site.EccentricitySquared) / site.WSquared;
        return new(Degrees.FromRadians * assumed / (actual * site.ParallelRadius), 0);
    }
}
