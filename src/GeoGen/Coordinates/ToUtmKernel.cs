using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>From a <see cref="GeoPoint"/> to a <see cref="UtmPoint"/>.</summary>
/// <param name="table">The ellipsoid's series.</param>
/// <param name="forcedCode">The zone's code for all points, or <see cref="OwnZone"/>.</param>
[SkipLocalsInit]
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct ToUtmKernel(UtmTable table, double forcedCode) : IKernel
{
    public const double OwnZone = Zones.Missing;

    [MethodImpl(NoInlining)]
    public static UtmPoint Run(ReadOnlySpan<double> series, GeoPoint point, double forcedCode)
    {
        fixed (double* cells = series)
        {
            SingleCall.Run(new ToUtmKernel(new(new(cells, series.Length)), forcedCode), point, out UtmPoint result);
            return result;
        }
    }

    public static void Run(ReadOnlySpan<double> series, ReadOnlySpan<GeoPoint> points, double forcedCode, Span<UtmPoint> results)
    {
        fixed (double* cells = series)
        {
            Batch.Run(new ToUtmKernel(new(new(cells, series.Length)), forcedCode), points, Check.RoomFor(points, results));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            V longitude = Degrees.Wrap(Degrees.Modest(row.B));
            row.H = forcedCode == OwnZone ? Zones.Standard(row.A, longitude) : forcedCode;
            Zones.Decode(row.H, out V meridian, out _);
            row.B = forcedCode == OwnZone ? longitude - meridian : Degrees.WrappedSum(longitude, -meridian);
        }

        ConformalSphere.FromGeodetic(table.Conformal, block);
        TransverseMercator.SumForward(table.Krueger, block);
        Finish(block);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Finish<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            TransverseMercator.Project(in row, out V east, out V north);
            Zones.Decode(row.H, out _, out V southern);
            V easting = V.MultiplyAdd(east, table.UtmUnit, Zones.FalseEasting);
            V northing = V.MultiplyAdd(north, table.UtmUnit, southern & Zones.FalseNorthingInSouth);
            V polar = Zones.IsPolar(row.H);
            if (V.Bits(polar) != 0)
            {
                PolarStereographic.FromSphere(row.A, row.B, LaneMath.NegatedBy(row.C, southern), row.D, out east, out north);
                easting = V.Select(polar, V.MultiplyAdd(east, table.UpsUnit, Zones.FalseAtPole), easting);
                northing = V.Select(polar, V.MultiplyAdd(LaneMath.NegatedBy(north, southern), table.UpsUnit, Zones.FalseAtPole), northing);
            }

            V known = V.Equal(northing, northing);
            row.Set(V.Select(known, row.H, Zones.Missing), V.Select(known, easting, double.NaN), V.Select(known, northing, double.NaN));
        }
    }
}
