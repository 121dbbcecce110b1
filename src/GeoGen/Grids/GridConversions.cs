using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Grids;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen;

/// <summary>
/// Between latitude and longitude and a map grid. Each method names the datum of its latitudes and longitudes, since a GPS position
/// that is taken for one on an old datum is wrong by a hundred metres. Longitudes always count from Greenwich.
/// </summary>
/// <remarks>A point that the projection cannot map within a millimetre gives NaN, and so does NaN.</remarks>
public static class GridConversions
{
    /// <summary>Projects a position that is given on the grid's own datum. For a GPS position, call <c>FromWgs84</c>.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="point">The latitude and longitude on the grid's own datum.</param>
    [MethodImpl(AggressiveInlining)]
    public static GridPoint FromOwnDatum<T>(this T grid, GeoPoint point)
        where T : IMapGrid => GridCalls.One<GridCalls.Project, T, GeoPoint, GridPoint>(grid, point);

    /// <summary>Projects many positions that are given on the grid's own datum.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="points">The latitudes and longitudes on the grid's own datum.</param>
    /// <param name="results">Receives one result for each point, with the bits of a single call.</param>
    /// <exception cref="ArgumentException">The results are too few, or partly overlap the points.</exception>
    [MethodImpl(AggressiveInlining)]
    public static void FromOwnDatum<T>(this T grid, ReadOnlySpan<GeoPoint> points, Span<GridPoint> results)
        where T : IMapGrid =>
        GridCalls.Many<GridCalls.ProjectMany, T, GeoPoint, GridPoint>(grid, points, Check.RoomFor(points, results));

    /// <summary>The latitude and longitude of a grid point, on the grid's own datum. For a GPS position, call <c>ToWgs84</c>.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="point">The position, in the grid's unit.</param>
    [MethodImpl(AggressiveInlining)]
    public static GeoPoint ToOwnDatum<T>(this T grid, GridPoint point)
        where T : IMapGrid => GridCalls.One<GridCalls.Unproject, T, GridPoint, GeoPoint>(grid, point);

    /// <summary>The latitudes and longitudes of many grid points, on the grid's own datum.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="points">The positions, in the grid's unit.</param>
    /// <param name="results">Receives one result for each point, with the bits of a single call.</param>
    /// <exception cref="ArgumentException">The results are too few, or partly overlap the points.</exception>
    [MethodImpl(AggressiveInlining)]
    public static void ToOwnDatum<T>(this T grid, ReadOnlySpan<GridPoint> points, Span<GeoPoint> results)
        where T : IMapGrid =>
        GridCalls.Many<GridCalls.UnprojectMany, T, GridPoint, GeoPoint>(grid, points, Check.RoomFor(points, results));

    /// <summary>The scale along the meridian, and the direction of grid north, at a grid point.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="point">The position, in the grid's unit.</param>
    [MethodImpl(AggressiveInlining)]
    public static GridScale ScaleAt<T>(this T grid, GridPoint point)
        where T : IMapGrid => GridCalls.One<GridCalls.FindScale, T, GridPoint, GridScale>(grid, point);

    /// <summary>Shifts a position from WGS 84 to the grid's datum, and projects it.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="point">The latitude and longitude on WGS 84, as GPS gives them.</param>
    [MethodImpl(AggressiveInlining)]
    public static GridPoint FromWgs84<T>(this T grid, GeoPoint point)
        where T : IWgs84MapGrid =>
        grid.FromOwnDatum(grid.Wgs84Constants.IsEmpty ? point : DatumShift.Apply(grid.Wgs84Constants, DatumShift.FromWgs84, point));

    /// <summary>Shifts many positions from WGS 84 to the grid's datum, and projects them.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="points">The latitudes and longitudes on WGS 84, as GPS gives them.</param>
    /// <param name="results">Receives one result for each point, with the bits of a single call.</param>
    /// <exception cref="ArgumentException">The results are too few, or partly overlap the points.</exception>
    [MethodImpl(AggressiveInlining)]
    public static void FromWgs84<T>(this T grid, ReadOnlySpan<GeoPoint> points, Span<GridPoint> results)
        where T : IWgs84MapGrid
    {
        if (!grid.Wgs84Constants.IsEmpty)
        {
            Span<GeoPoint> shifted = MemoryMarshal.Cast<GridPoint, GeoPoint>(Check.RoomFor(points, results));
            DatumShift.Apply(grid.Wgs84Constants, DatumShift.FromWgs84, points, shifted);
            points = shifted;
        }

        grid.FromOwnDatum(points, results);
    }

    /// <summary>The latitude and longitude of a grid point on WGS 84, as GPS gives them.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="point">The position, in the grid's unit.</param>
    [MethodImpl(AggressiveInlining)]
    public static GeoPoint ToWgs84<T>(this T grid, GridPoint point)
        where T : IWgs84MapGrid
    {
        GeoPoint own = grid.ToOwnDatum(point);
        return grid.Wgs84Constants.IsEmpty ? own : DatumShift.Apply(grid.Wgs84Constants, DatumShift.ToWgs84, own);
    }

    /// <summary>The latitudes and longitudes of many grid points on WGS 84, as GPS gives them.</summary>
    /// <typeparam name="T">The grid's type.</typeparam>
    /// <param name="grid">The grid.</param>
    /// <param name="points">The positions, in the grid's unit.</param>
    /// <param name="results">Receives one result for each point, with the bits of a single call.</param>
    /// <exception cref="ArgumentException">The results are too few, or partly overlap the points.</exception>
    [MethodImpl(AggressiveInlining)]
    public static void ToWgs84<T>(this T grid, ReadOnlySpan<GridPoint> points, Span<GeoPoint> results)
        where T : IWgs84MapGrid
    {
        // Read first, so that a dynamic grid with no transformation throws before anything is written.
        bool needsShift = !grid.Wgs84Constants.IsEmpty;
        grid.ToOwnDatum(points, results);
        if (needsShift)
        {
            DatumShift.Apply(grid.Wgs84Constants, DatumShift.ToWgs84, results[..points.Length], results[..points.Length]);
        }
    }
}
