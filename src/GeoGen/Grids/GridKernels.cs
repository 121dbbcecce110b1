using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>From a latitude and longitude on the grid's own datum to its easting and northing.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct ToGridKernel<TProjection>(double* constants) : IKernel
    where TProjection : struct, IProjection<TProjection>
{
    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        var frame = (GridFrame*)constants;
        frame->FromGeographic(block);
        TProjection.Read(frame->Rest).Project(block);
        frame->ToGrid(block);
    }
}

/// <summary>The reverse of <see cref="ToGridKernel{TProjection}"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct FromGridKernel<TProjection>(double* constants) : IKernel
    where TProjection : struct, IProjection<TProjection>
{
    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        var frame = (GridFrame*)constants;
        frame->FromGrid(block);
        TProjection.Read(frame->Rest).Unproject(block);
        frame->ToGeographic(block);
    }
}
