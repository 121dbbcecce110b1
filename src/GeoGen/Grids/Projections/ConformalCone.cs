using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>Lambert's conformal conic projection, in which a parallel has the radius t = exp(c − nψ).</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ConformalCone(Fan fan, double c, Isometric isometric) : IProjection<ConformalCone>
{
    /// <summary>Either way.</summary>
    public const int Steps = 4;

    public double N => fan.N;

    public static int ProjectSteps => Steps;

    public static int UnprojectSteps => Steps;

    [MethodImpl(AggressiveInlining)]
    public static ConformalCone Read(Constants constants) => new(Fan.Read(ref constants), constants.Next(), Isometric.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: isometric.StartFromLatitude(ref row); break;
            case 1: Isometric.FinishFromLatitude(ref row); break;
            case 2: row.A = Radius(row.A); break;
            case 3: fan.Spread(ref row); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: fan.Gather(ref row); break;
            case 1: row.A = V.MultiplyAdd(Exponentials.Log(row.A), -0.5, c) * fan.InverseN; break;
            case 2: Isometric.StartToLatitude(ref row); break;
            case 3: isometric.FinishToLatitude(ref row); break;
        }
    }

    /// <summary>A radian of longitude is an arc of n·t.</summary>
    public GridScale ScaleAt(in Site site) => new(fan.N * RadiusAt(site) / site.ParallelRadius, fan.N * site.Longitude);

    public double RadiusAt(in Site site) => Radius(isometric.At(site.Latitude)).First;

    [MethodImpl(AggressiveInlining)]
    private V Radius<V>(V isometricLatitude)
        where V : unmanaged, ILanes<V> => Exponentials.Exp(V.MultiplyAdd(isometricLatitude, -fan.N, c));
}
