using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>x is the longitude and y the isometric latitude, both in degrees. Web Mercator assumes an eccentricity of 0.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Mercator(double assumedEccentricitySquared, Isometric isometric) : IProjection<Mercator>
{
    public static int ProjectSteps => 3;

    public static int UnprojectSteps => 3;

    [MethodImpl(AggressiveInlining)]
    public static Mercator Read(Constants constants) => new(constants.Next(), Isometric.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: isometric.StartFromLatitude(ref row); break;
            case 1: Isometric.FinishFromLatitude(ref row); break;
            case 2: row.Set(row.B, row.A * Degrees.FromRadians); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: row.Set(row.B * Degrees.ToRadians, row.A); break;
            case 1: Isometric.StartToLatitude(ref row); break;
            case 2: isometric.FinishToLatitude(ref row); break;
        }
    }

    public GridScale ScaleAt(in Site site)
    {
        // dψ/dφ = (1 − e²)/(W²·cos φ) with the assumed e², and the true meridian's radius is (1 − e²)/W³.
        double assumed = (1 - assumedEccentricitySquared) / (1 - assumedEccentricitySquared * site.Sin * site.Sin);
        double actual = (1 - site.EccentricitySquared) / site.WSquared;
        return new(Degrees.FromRadians * assumed / (actual * site.ParallelRadius), 0);
    }
}
