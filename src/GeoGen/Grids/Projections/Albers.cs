using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>Albers's equal-area cone. A parallel has the radius t, where t² is the pole's t² and 1 − sin β.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Albers(Fan fan, double pole, AuthalicSphere sphere) : IProjection<Albers>
{
    // A pole is an arc, against which the last parallels crowd. Rounding moves sin β by some 1e-15·t², and so β by that over cos β.
    // Where cos β is below this many t², which is some 100 m from the pole, that nears a millimetre.
    private const double Crowded = 1e-5;

    public static int ProjectSteps => 3;

    public static int UnprojectSteps => 3;

    [MethodImpl(AggressiveInlining)]
    public static Albers Read(Constants constants) => new(Fan.Read(ref constants), constants.Next(), AuthalicSphere.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: sphere.FromLatitude(ref row); break;
            case 1: row.A = Radius(row.A, row.C); break;
            case 2: fan.Spread(ref row); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: fan.Gather(ref row); break;
            case 1: ToSphere(ref row); break;
            case 2: sphere.ToLatitude(ref row); break;
        }
    }

    /// <summary>dt/dβ is −cos β/2t.</summary>
    public GridScale ScaleAt(in Site site)
    {
        (double sin, double cos, double rate) = sphere.At(site);
        return new(rate * cos / (2 * Radius<Lanes64>(sin, cos).First), fan.N * site.Longitude);
    }

    /// <summary>From t² in A, to sin β there and cos β in C.</summary>
    [MethodImpl(AggressiveInlining)]
    private void ToSphere<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V drop = row.A - pole, cos = V.Sqrt(drop * (2 - drop));
        row.Set(1 - drop, V.Select(cos + 1e-300 > row.A * Crowded, row.B, double.NaN), cos);
    }

    [MethodImpl(AggressiveInlining)]
    private V Radius<V>(V sin, V cos)
        where V : unmanaged, ILanes<V>
    {
        // In the north, cos²β/(1 + sin β) keeps the digits that 1 − sin β loses.
        V sum = V.Abs(sin) + 1;
        return V.Sqrt(V.Select(sin > 0, cos * cos / sum, sum) + pole);
    }
}
