using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>The ways into the inverse problem. Each line takes the short series or the long method, by its own ends alone.</summary>
[SkipLocalsInit]
internal static unsafe class InverseSolver
{
    [MethodImpl(AggressiveInlining)]
    public static double Distance(in GeodesicSeries series, GeoPoint from, GeoPoint to) =>
        Width.HasVectors ? Distance<Lanes128>(series, from, to) : Distance<Lanes64>(series, from, to);

    [MethodImpl(AggressiveInlining)]
    public static Course Inverse(in GeodesicSeries series, GeoPoint from, GeoPoint to) =>
        Width.HasVectors ? Inverse<Lanes128>(series, from, to) : Inverse<Lanes64>(series, from, to);

    public static void Distances(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> results)
    {
        if (!ColdStart.Admits(results.Length))
        {
            Batch.Run(new DistanceKernel(new(series)), from, to, results);
            return;
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Distance(series, from[i], to[i]);
        }
    }

    public static void Courses(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<Course> results)
    {
        if (!ColdStart.Admits(results.Length))
        {
            Batch.Run(new CourseKernel(new(series)), from, to, results);
            return;
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Inverse(series, from[i], to[i]);
        }
    }

    public static void Matrix(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> results)
    {
        if (!ColdStart.Admits(results.Length))
        {
            MatrixOfDistances.Fill(series, from, to, results);
            return;
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Distance(series, from[i / to.Length], to[i % to.Length]);
        }
    }

    public static void DistancesOfColumns(
        in GeodesicSeries series,
        ReadOnlySpan<double> latitudes1,
        ReadOnlySpan<double> longitudes1,
        ReadOnlySpan<double> latitudes2,
        ReadOnlySpan<double> longitudes2,
        Span<double> results)
    {
        int count = results.Length;
        fixed (double* a = latitudes1, b = longitudes1, c = latitudes2, d = longitudes2)
        {
            ReadOnlySpan<Column> columns = [Column.Of(a, count), Column.Of(b, count), Column.Of(c, count), Column.Of(d, count)];
            Batch.Run(new DistanceKernel(new(series)), columns, results);
        }
    }

    [MethodImpl(NoInlining)]
    private static double Distance<V>(in GeodesicSeries series, GeoPoint from, GeoPoint to)
        where V : unmanaged, ILanes<V>
    {
        if (Degrees.IsEitherEnormous(from.Longitude, to.Longitude))
        {
            return DistanceOfEnormous(series, from, to);
        }

        Unsafe.SkipInit(out Row<V> row);
        row.Set(from.Latitude, from.Longitude, to.Latitude, to.Longitude);
        if (V.Bits(InverseRows<V>.Prepare(series, ref row)) == 0)
        {
            return LongInverse<V>.Distance(series, row.A.First, row.B.First, row.C.First);
        }

        Pace.InPlace<ShortDistance<V>, SeriesPointer, Row<V>>(new(series), ref row);
        return row.A.First;
    }

    [MethodImpl(NoInlining)]
    private static Course Inverse<V>(in GeodesicSeries series, GeoPoint from, GeoPoint to)
        where V : unmanaged, ILanes<V>
    {
        if (Degrees.IsEitherEnormous(from.Longitude, to.Longitude))
        {
            return InverseOfEnormous(series, from, to);
        }

        Unsafe.SkipInit(out Row<V> row);
        row.Set(from.Latitude, from.Longitude, to.Latitude, to.Longitude);
        if (V.Bits(InverseRows<V>.Prepare(series, ref row)) == 0)
        {
            return LongInverse<V>.Inverse(series, row.A.First, row.B.First, row.C.First);
        }

        Pace.InPlace<ShortCourse<V>, SeriesPointer, Row<V>>(new(series), ref row);
        return ShortAzimuths<V>.OfOne(row.A.First, row.B.First, row.C.First, row.D.First, row.E.First);
    }

    // These stand apart, since a call before the formulas would make the JIT keep their inputs in memory.
    [MethodImpl(NoInlining)]
    private static double DistanceOfEnormous(in GeodesicSeries series, GeoPoint from, GeoPoint to) =>
        Distance(series, Modest(from), Modest(to));

    [MethodImpl(NoInlining)]
    private static Course InverseOfEnormous(in GeodesicSeries series, GeoPoint from, GeoPoint to) =>
        Inverse(series, Modest(from), Modest(to));

    // The point was checked when it was made, and a second check would add to every app's size.
    [MethodImpl(AggressiveInlining)]
    private static GeoPoint Modest(GeoPoint point)
    {
        Unsafe.Add(ref Unsafe.As<GeoPoint, double>(ref point), 1) = Degrees.Modest(point.Longitude);
        return point;
    }
}
