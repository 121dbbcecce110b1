using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>The polar stereographic projection, by the kernel that serves UPS.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Polar(Terms toSphere, Terms fromSphere) : IProjection<Polar>
{
    [MethodImpl(AggressiveInlining)]
    public static Polar Read(Constants constants) => new(constants.NextSeries(), constants.NextSeries());

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => PolarStereographic.Forward(toSphere.Span, block);

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => PolarStereographic.Inverse(fromSphere.Span, block);

    public GridScale ScaleAt(in Site site) =>
        PolarStereographic.Scale(fromSphere.Span, site.EccentricitySquared, site.X, site.Y, unitOverAxis: 1);
}
