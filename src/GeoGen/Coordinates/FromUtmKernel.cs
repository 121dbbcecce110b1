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
            double code = Zones.Code(point.Zone, point.IsNorth);
            new FromUtmKernel(table).InUnits<Lanes64>(code, point.Easting, point.Northing, out Lanes64 x, out Lanes64 y);
            if (point.Zone > Zones.Polar)
            {
                double unit = 1 / (table.UtmUnit * axis);
                return TransverseMercator.Scale(table.Conformal, table.Krueger, eccentricitySquared, x.First, y.First, unit);
            }

            // Seen from the south pole, the map is the mirror image of the northern one.
            double mirror = point.IsNorth ? 1 : -1, polarUnit = 1 / (table.UpsUnit * axis);
            (double scale, double convergence) =
                PolarStereographic.Scale(table.Conformal, eccentricitySquared, x.First, mirror * y.First, polarUnit);
            return new(scale, mirror * convergence + 0);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            row.H = row.A;
            InUnits(row.A, row.B, row.C, out V east, out V north);
            row.Set(east, north);
            (row.E, row.F) = (east, north);
        }

        TransverseMercator.ToSphere(table.Krueger, block);
        Finish(block);
    }

    /// <summary>The coordinates in the units of the point's own projection, from its true origin.</summary>
    [MethodImpl(AggressiveInlining)]
    private void InUnits<V>(V code, V easting, V northing, out V east, out V north)
        where V : unmanaged, ILanes<V>
    {
        Zones.Decode(code, out _, out V southern);
        V polar = Zones.IsPolar(code), unit = V.Select(polar, V.Select(code < Zones.Polar, double.NaN, table.UpsUnit), table.UtmUnit);
        east = (easting - V.Select(polar, Zones.FalseAtPole, Zones.FalseEasting)) * unit;
        north = (northing - V.Select(polar, Zones.FalseAtPole, southern & Zones.FalseNorthingInSouth)) * unit;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Finish<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            V polar = Zones.IsPolar(row.H);
            Zones.Decode(row.H, out row.G, out V southern);
            if (V.Bits(polar) != 0)
            {
                PolarStereographic.ToSphere(row.E, LaneMath.NegatedBy(row.F, southern), out V x, out V y, out V z, out V radius);
                z = LaneMath.NegatedBy(z, southern);
                row.Set(V.Select(polar, x, row.A), V.Select(polar, y, row.B), V.Select(polar, z, row.C), V.Select(polar, radius, row.D));
            }
        }

        ConformalSphere.ToGeodetic(table.Conformal, block);
        foreach (ref Row<V> row in block)
        {
            row.Set(LaneMath.WithPlainNaN(row.A), LaneMath.WithPlainNaN(Longitudes.Sum(row.G, row.B)));
        }
    }
}
