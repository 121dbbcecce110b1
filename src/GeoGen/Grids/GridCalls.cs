using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Grids.Projections;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>
/// Leads each call to its grid's kernel. For a generated grid the compiler folds the choice, so an app holds only the kernels and
/// the calls that it uses. Grids of one kind share their code.
/// </summary>
[SkipLocalsInit]
internal static unsafe class GridCalls
{
    public interface ICall<TItem, TResult>
    {
        static abstract void Run<TProjection>(GridFrame* frame, ReadOnlySpan<TItem> items, Span<TResult> results)
            where TProjection : struct, IProjection<TProjection>;
    }

    [MethodImpl(AggressiveInlining)]
    public static TResult One<TCall, TGrid, TItem, TResult>(TGrid grid, TItem item)
        where TCall : ICall<TItem, TResult>
        where TGrid : IMapGrid
    {
        Unsafe.SkipInit(out TResult result);
        Many<TCall, TGrid, TItem, TResult>(grid, new(in item), new(ref result));
        return result;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Many<TCall, TGrid, TItem, TResult>(TGrid grid, ReadOnlySpan<TItem> items, Span<TResult> results)
        where TCall : ICall<TItem, TResult>
        where TGrid : IMapGrid
    {
        fixed (double* constants = grid.ProjectionConstants)
        {
            var frame = (GridFrame*)constants;
            switch (grid.ProjectionKind)
            {
                case ProjectionKind.TransverseMercator: TCall.Run<Transverse>(frame, items, results); break;
                case ProjectionKind.LambertConic: TCall.Run<ConformalCone>(frame, items, results); break;
                case ProjectionKind.Albers: TCall.Run<Albers>(frame, items, results); break;
                case ProjectionKind.LambertAzimuthal: TCall.Run<LambertAzimuthal>(frame, items, results); break;
                case ProjectionKind.PolarStereographic: TCall.Run<Polar>(frame, items, results); break;
                case ProjectionKind.ObliqueStereographic: TCall.Run<ObliqueStereographic>(frame, items, results); break;
                case ProjectionKind.ObliqueMercator: TCall.Run<ObliqueMercator>(frame, items, results); break;
                case ProjectionKind.Mercator: TCall.Run<Mercator>(frame, items, results); break;
                default: ThrowUnknownKind(); break;
            }
        }
    }

    /// <summary>The first result, without the checks of its constructor.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ref (double, double) AsPair<T>(Span<T> results) => ref Unsafe.As<T, (double, double)>(ref results[0]);

    [DoesNotReturn]
    private static void ThrowUnknownKind() =>
        throw new NotSupportedException("This grid's projection comes from a later release of GeoGen. Update the GeoGen package.");

    public readonly struct Project : ICall<GeoPoint, GridPoint>
    {
        [MethodImpl(NoInlining)]
        public static void Run<TProjection>(GridFrame* frame, ReadOnlySpan<GeoPoint> items, Span<GridPoint> results)
            where TProjection : struct, IProjection<TProjection> =>
            AsPair(results) = GridKernel<WayToGrid<TProjection>>.SolveOne(frame, items[0].Latitude, items[0].Longitude);
    }

    public readonly struct ProjectMany : ICall<GeoPoint, GridPoint>
    {
        [MethodImpl(NoInlining)]
        public static void Run<TProjection>(GridFrame* frame, ReadOnlySpan<GeoPoint> items, Span<GridPoint> results)
            where TProjection : struct, IProjection<TProjection> =>
            Batch.Run(new GridKernel<WayToGrid<TProjection>>(new(frame)), items, results);
    }

    public readonly struct Unproject : ICall<GridPoint, GeoPoint>
    {
        [MethodImpl(NoInlining)]
        public static void Run<TProjection>(GridFrame* frame, ReadOnlySpan<GridPoint> items, Span<GeoPoint> results)
            where TProjection : struct, IProjection<TProjection> =>
            AsPair(results) = GridKernel<WayFromGrid<TProjection>>.SolveOne(frame, items[0].Easting, items[0].Northing);
    }

    public readonly struct UnprojectMany : ICall<GridPoint, GeoPoint>
    {
        [MethodImpl(NoInlining)]
        public static void Run<TProjection>(GridFrame* frame, ReadOnlySpan<GridPoint> items, Span<GeoPoint> results)
            where TProjection : struct, IProjection<TProjection> =>
            Batch.Run(new GridKernel<WayFromGrid<TProjection>>(new(frame)), items, results);
    }

    public readonly struct FindScale : ICall<GridPoint, GridScale>
    {
        [MethodImpl(NoInlining)]
        public static void Run<TProjection>(GridFrame* frame, ReadOnlySpan<GridPoint> items, Span<GridScale> results)
            where TProjection : struct, IProjection<TProjection>
        {
            GeoPoint point = default;
            Unproject.Run<TProjection>(frame, items, new(ref point));
            results[0] = double.IsNaN(point.Latitude)
                ? new(double.NaN, double.NaN)
                : frame->OnGrid(TProjection.Read(frame->Rest).ScaleAt(frame->Locate(items[0], point)));
        }
    }
}
