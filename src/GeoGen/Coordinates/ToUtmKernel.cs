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
        // UPS starts again from the point in F and G. Meanwhile it passes as a point near a central meridian, which is quick.
        if (forcedCode == OwnZone)
        {
            foreach (ref Row<V> row in block)
            {
                V latitude = row.F = row.A, longitude = row.G = Degrees.Modest(row.B);
                row.H = Zones.Standard(latitude, longitude, out V meridian);
                row.B = longitude - meridian;
            }
        }
        else
        {
            Force<V>(forcedCode, block);
        }

        TransverseMercator.Forward(table.Conformal, table.Transverse, block);
        V unit = table.UtmUnit;
        foreach (ref Row<V> row in block)
        {
            Zones.Decode(row.H, out _, out V southern);
            row.C = V.MultiplyAdd(row.B, unit, southern & Zones.FalseNorthingInSouth);
            row.B = V.MultiplyAdd(row.A, unit, Zones.FalseEasting);
            row.A = row.H;
            if (V.Bits(V.AndNot(V.Equal(row.C, row.C), Zones.IsPolar(row.H))) != LaneMath.AllBits<V>())
            {
                FinishPolarAndMissing(table, ref row);
            }
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Force<V>(V code, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        Zones.Decode(code, out V meridian, out _);
        foreach (ref Row<V> row in block)
        {
            (row.F, row.G, row.H) = (row.A, Degrees.Modest(row.B), code);
            row.B = V.AndNot(Longitudes.Offset(meridian, row.G), Zones.IsPolar(code));
        }
    }

    [MethodImpl(NoInlining)]
    private static void FinishPolarAndMissing<V>(UtmTable table, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        (V code, V easting, V northing) = row;
        V polar = Zones.IsPolar(code);
        if (V.Bits(polar) != 0)
        {
            Zones.Decode(code, out _, out V southern);
            row.Set(LaneMath.NegatedBy(row.F, southern), row.G);
            PolarStereographic.Forward(table.Conformal.Span, new Span<Row<V>>(ref row));
            easting = V.Select(polar, V.MultiplyAdd(row.A, table.UpsUnit, Zones.FalseAtPole), easting);
            northing = V.Select(polar, V.MultiplyAdd(LaneMath.NegatedBy(row.B, southern), table.UpsUnit, Zones.FalseAtPole), northing);
        }

        V known = V.Equal(northing, northing);
        row.Set(V.Select(known, code, Zones.Missing), V.Select(known, easting, double.NaN), V.Select(known, northing, double.NaN));
    }
}
