using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>Transverse Mercator, by the kernel that serves UTM.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Transverse(Terms toSphere, Terms fromSphere, Terms forward, Terms inverse) : IProjection<Transverse>
{
    public static int ProjectSteps => 1;

    public static int UnprojectSteps => 1;

    [MethodImpl(AggressiveInlining)]
    public static Transverse Read(Constants constants) =>
        new(constants.NextSeries(), constants.NextSeries(), constants.NextSeries(), constants.NextSeries());

    [MethodImpl(AggressiveInlining)]
    public static void Project<V>(ref Transverse self, int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => self.ProjectBlock(step, block);

    [MethodImpl(AggressiveInlining)]
    public static void Unproject<V>(ref Transverse self, int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => self.UnprojectBlock(step, block);

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V> => ProjectBlock(step, new Span<Row<V>>(ref row));

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V> => UnprojectBlock(step, new Span<Row<V>>(ref row));

    public GridScale ScaleAt(in Site site) =>
        TransverseMercator.Scale(fromSphere, inverse, site.EccentricitySquared, site.X, site.Y, unitOverAxis: 1);

    [MethodImpl(AggressiveInlining)]
    private void ProjectBlock<V>(int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        if (step == 0)
        {
            TransverseMercator.Forward(toSphere, forward, block);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void UnprojectBlock<V>(int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        if (step == 0)
        {
            TransverseMercator.Inverse(fromSphere, inverse, block);
        }
    }
}
