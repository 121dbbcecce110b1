using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>
/// A Helmert transformation of a point on an ellipsoid: to Earth-centred coordinates, through an affine map, and down to the surface
/// of the other ellipsoid.
/// </summary>
/// <param name="constants">a and e² before and after, then a row of the map for each of X, Y and Z.</param>
[SkipLocalsInit]
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct DatumShift(double* constants) : IKernel
{
    /// <summary>Where each direction's constants begin.</summary>
    public const int FromWgs84 = 0, ToWgs84 = 16;

    [MethodImpl(NoInlining)]
    public static GeoPoint Apply(ReadOnlySpan<double> constants, int direction, GeoPoint point)
    {
        fixed (double* first = &constants[direction])
        {
            SingleCall.Run(new DatumShift(first), point, out GeoPoint result);
            return result;
        }
    }

    [MethodImpl(NoInlining)]
    public static void Apply(ReadOnlySpan<double> constants, int direction, ReadOnlySpan<GeoPoint> points, Span<GeoPoint> results)
    {
        fixed (double* first = &constants[direction])
        {
            Batch.Run(new DatumShift(first), points, results);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            row.C = 0;
        }

        Geocentric.FromGeodetic(constants[0], constants[1], block);
        foreach (ref Row<V> row in block)
        {
            (V x, V y, V z) = row;
            row.Set(Mapped(constants + 4, x, y, z), Mapped(constants + 8, x, y, z), Mapped(constants + 12, x, y, z));
        }

        Descend(constants[2], constants[3], block);
    }

    // A method of its own, since the JIT stops inlining in one that has grown large.
    [MethodImpl(NoInlining)]
    private static void Descend<V>(double axis, double eccentricitySquared, Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Geocentric.ToGeodetic(axis, eccentricitySquared, block);

    [MethodImpl(AggressiveInlining)]
    private static V Mapped<V>(double* row, V x, V y, V z)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(x, row[0], V.MultiplyAdd(y, row[1], V.MultiplyAdd(z, row[2], row[3])));
}
