using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>Transverse Mercator, by the kernel that serves UTM.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Transverse(Terms toSphere, Terms fromSphere, Terms forward, Terms inverse) : IProjection<Transverse>
{
    [MethodImpl(AggressiveInlining)]
    public static Transverse Read(Constants constants) =>
        new(constants.NextSeries(), constants.NextSeries(), constants.NextSeries(), constants.NextSeries());

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => TransverseMercator.Forward(toSphere.Span, forward.Span, block);

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => TransverseMercator.Inverse(fromSphere.Span, inverse.Span, block);

    public GridScale ScaleAt(in Site site) =>
        TransverseMercator.Scale(fromSphere.Span, inverse.Span, site.EccentricitySquared, site.X, site.Y, unitOverAxis: 1);
}
