using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>
/// The first of a grid's constants, which this struct is laid over. They place a projection's plane on the grid by one affine map,
/// into which the generator has folded the radius, scale, skew, false origin, unit and directions of the axes.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct GridFrame
{
    private readonly double _meridian;

    // −1 where the plane holds the mirror image of a southern grid.
    private readonly double _hemisphere;

    // Where x or y is larger, rounding costs a millimetre.
    private readonly double _reach;

    private readonly double _easting, _northing;
    private readonly double _eastByX, _eastByY, _northByX, _northByY;
    private readonly double _xByEast, _xByNorth, _yByEast, _yByNorth;
    private readonly double _unitInAxes, _skew, _eccentricitySquared;

    /// <summary>The projection's own constants, which follow.</summary>
    public Constants Rest
    {
        [MethodImpl(AggressiveInlining)]
        get => new((double*)((GridFrame*)Unsafe.AsPointer(ref Unsafe.AsRef(in this)) + 1));
    }

    [MethodImpl(AggressiveInlining)]
    public void FromGeographic<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // Whole turns come off first, so that they cost the difference no digits.
        V longitude = Degrees.Modest(row.B), turns = LaneMath.Round((longitude - _meridian) * (1.0 / 360));
        row.Set(row.A * _hemisphere, V.MultiplyAdd(turns, -360, longitude) - _meridian);
    }

    [MethodImpl(AggressiveInlining)]
    public void ToGrid<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        (V x, V y) = row;
        V easting = V.MultiplyAdd(x, _eastByX, V.MultiplyAdd(y, _eastByY, _easting));
        V northing = V.MultiplyAdd(y, _northByY, V.MultiplyAdd(x, _northByX, _northing));
        SetWhere(ref row, IsInReach(x, y), easting, northing);
    }

    [MethodImpl(AggressiveInlining)]
    public void FromGrid<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        ToPlane(row.A, row.B, out V x, out V y);
        SetWhere(ref row, IsInReach(x, y), x, y);
    }

    [MethodImpl(AggressiveInlining)]
    public void ToGeographic<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // Adding 0 turns −0 into 0, and the wrap can pass ±180 by a rounding.
        V latitude = V.MultiplyAdd(row.A, _hemisphere, 0), longitude = Degrees.Wrap(row.B + _meridian), sum = row.A + row.B;
        SetWhere(ref row, V.Equal(sum, sum), latitude, V.Max(V.Min(longitude, 180), -180));
    }

    public Site Locate(GridPoint onGrid, GeoPoint onDatum)
    {
        ToPlane<Lanes64>(onGrid.Easting, onGrid.Northing, out Lanes64 x, out Lanes64 y);
        return new(x.First, y.First, onDatum.Latitude * _hemisphere, Degrees.Turn(_meridian, onDatum.Longitude), _eccentricitySquared);
    }

    public GridScale OnGrid(GridScale inPlane) =>
        new(inPlane.Scale * _unitInAxes, Degrees.Normalize(inPlane.Convergence * _hemisphere - _skew));

    [MethodImpl(AggressiveInlining)]
    private static void SetWhere<V>(ref Row<V> row, V known, V first, V second)
        where V : unmanaged, ILanes<V> => row.Set(V.Select(known, first, double.NaN), V.Select(known, second, double.NaN));

    [MethodImpl(AggressiveInlining)]
    private V IsInReach<V>(V x, V y)
        where V : unmanaged, ILanes<V> => (V.Abs(x) < _reach) & (V.Abs(y) < _reach);

    [MethodImpl(AggressiveInlining)]
    private void ToPlane<V>(V easting, V northing, out V x, out V y)
        where V : unmanaged, ILanes<V>
    {
        V east = easting - _easting, north = northing - _northing;
        x = V.MultiplyAdd(east, _xByEast, north * _xByNorth);
        y = V.MultiplyAdd(north, _yByNorth, east * _yByEast);
    }
}
