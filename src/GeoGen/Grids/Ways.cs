using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>One direction of a conversion: into the projection's terms, through its steps, and out of them.</summary>
/// <remarks>The structs are not readonly, or each call would copy the projection.</remarks>
internal unsafe interface IWay<TSelf>
    where TSelf : struct, IWay<TSelf>
{
    static abstract int Steps { get; }

    static abstract TSelf Read(GridFrame* frame);

    void Start<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>;

    void Take<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>;

    void Take<V>(int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>;

    void Finish<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>;
}

/// <summary>From a latitude and longitude on the grid's own datum to its easting and northing.</summary>
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct WayToGrid<TProjection>(GridFrame* frame) : IWay<WayToGrid<TProjection>>
    where TProjection : struct, IProjection<TProjection>
{
    private TProjection _projection = TProjection.Read(frame->Rest);

    public static int Steps => TProjection.ProjectSteps;

    [MethodImpl(AggressiveInlining)]
    public static WayToGrid<TProjection> Read(GridFrame* frame) => new(frame);

    [MethodImpl(AggressiveInlining)]
    public readonly void Start<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V> => frame->FromGeographic(ref row);

    [MethodImpl(AggressiveInlining)]
    public void Take<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V> => _projection.Project(step, ref row);

    [MethodImpl(AggressiveInlining)]
    public void Take<V>(int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => TProjection.Project(ref _projection, step, block);

    [MethodImpl(AggressiveInlining)]
    public readonly void Finish<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V> => frame->ToGrid(ref row);
}

/// <summary>The reverse of <see cref="WayToGrid{TProjection}"/>.</summary>
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct WayFromGrid<TProjection>(GridFrame* frame) : IWay<WayFromGrid<TProjection>>
    where TProjection : struct, IProjection<TProjection>
{
    private TProjection _projection = TProjection.Read(frame->Rest);

    public static int Steps => TProjection.UnprojectSteps;

    [MethodImpl(AggressiveInlining)]
    public static WayFromGrid<TProjection> Read(GridFrame* frame) => new(frame);

    [MethodImpl(AggressiveInlining)]
    public readonly void Start<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V> => frame->FromGrid(ref row);

    [MethodImpl(AggressiveInlining)]
    public void Take<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V> => _projection.Unproject(step, ref row);

    [MethodImpl(AggressiveInlining)]
    public void Take<V>(int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => TProjection.Unproject(ref _projection, step, block);

    [MethodImpl(AggressiveInlining)]
    public readonly void Finish<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V> => frame->ToGeographic(ref row);
}
