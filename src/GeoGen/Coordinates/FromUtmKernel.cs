using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>From a <see cref="UtmPoint"/> to a <see cref="GeoPoint"/>.</summary>
[SkipLocalsInit]
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct FromUtmKernel(UtmTable table) : IKernel
{
    [MethodImpl(NoInlining)]
    public static GeoPoint Run(ReadOnlySpan<double> series, UtmPoint point)
    {
        fixed (double* cells = series)
        {
            SingleCall.Run(new FromUtmKernel(new(new(cells, series.Length))), point, out GeoPoint result);
            return result;
        }
    }

    public static void Run(ReadOnlySpan<double> series, ReadOnlySpan<UtmPoint> points, Span<GeoPoint> results)
    {
        fixed (double* cells = series)
        {
            Batch.Run(new FromUtmKernel(new(new(cells, series.Length))), points, Check.RoomFor(points, results));
        }
    }

    public static GridScale Scale(ReadOnlySpan<double> series, double axis, double eccentricitySquared, UtmPoint point)
    {
        fixed (double* cells = series)
        {
            var table = new UtmTable(new(cells, series.Length));
            Lanes64 code = Zones.Code(point.Zone, point.IsNorth), x, y;
            if (point.Zone > Zones.Polar)
            {
                InUtmUnits(table, code, point.Easting, point.Northing, out x, out y);
                double unit = 1 / (table.UtmUnit * axis);
                return TransverseMercator.Scale(table.Conformal, table.Transverse, eccentricitySquared, x.First, y.First, unit);
            }

            InUpsUnits(table, code, point.Easting, point.Northing, out x, out y);
            (double scale, double convergence) =
                PolarStereographic.Scale(table.Conformal.Span, eccentricitySquared, x.First, y.First, 1 / (table.UpsUnit * axis));
            return new(scale, (point.IsNorth ? convergence : -convergence) + 0);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            // UPS starts again from the point in F and G. Meanwhile it passes as the origin, which is quick.
            (V code, V easting, V northing) = row;
            (row.F, row.G, row.H) = (easting, northing, code);
            InUtmUnits(table, code, easting, northing, out V east, out V north);
            row.Set(V.AndNot(east, Zones.IsPolar(code)), V.AndNot(north, Zones.IsPolar(code)));
        }

        TransverseMercator.Inverse(table.Conformal, table.Transverse, block);
        foreach (ref Row<V> row in block)
        {
            Zones.Decode(row.H, out V meridian, out _);
            row.B = Longitudes.Sum(meridian, row.B);
            if (V.Bits(V.AndNot(V.Equal(row.B, row.B), Zones.IsPolar(row.H))) != LaneMath.AllBits<V>())
            {
                FinishPolarAndMissing(table, ref row);
            }
        }
    }

    /// <summary>The coordinates of <see cref="TransverseMercator"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void InUtmUnits<V>(UtmTable table, V code, V easting, V northing, out V east, out V north)
        where V : unmanaged, ILanes<V>
    {
        Zones.Decode(code, out _, out V southern);
        east = (easting - Zones.FalseEasting) * table.UtmUnit;
        north = (northing - (southern & Zones.FalseNorthingInSouth)) * table.UtmUnit;
    }

    /// <summary>The coordinates of <see cref="PolarStereographic"/>, where the south is mirrored. Missing data has NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void InUpsUnits<V>(UtmTable table, V code, V easting, V northing, out V east, out V north)
        where V : unmanaged, ILanes<V>
    {
        Zones.Decode(code, out _, out V southern);
        V unit = V.Select(code < Zones.Polar, double.NaN, table.UpsUnit);
        east = (easting - Zones.FalseAtPole) * unit;
        north = LaneMath.NegatedBy((northing - Zones.FalseAtPole) * unit, southern);
    }

    [MethodImpl(NoInlining)]
    private static void FinishPolarAndMissing<V>(UtmTable table, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        (V latitude, V longitude) = row;
        V polar = Zones.IsPolar(row.H);
        if (V.Bits(polar) != 0)
        {
            InUpsUnits(table, row.H, row.F, row.G, out row.A, out row.B);
            PolarStereographic.Inverse(table.Conformal.Span, new Span<Row<V>>(ref row));
            Zones.Decode(row.H, out _, out V southern);
            latitude = V.Select(polar, LaneMath.NegatedBy(row.A, southern) + 0, latitude);
            longitude = V.Select(polar, row.B, longitude);
        }

        row.Set(LaneMath.WithPlainNaN(latitude), LaneMath.WithPlainNaN(longitude));
    }
}
