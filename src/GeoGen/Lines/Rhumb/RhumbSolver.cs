using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>The ways into the steps for rhumb lines. The series is the meridian's.</summary>
[SkipLocalsInit]
internal static unsafe class RhumbSolver
{
    [MethodImpl(NoInlining)]
    public static Course Inverse(ReadOnlySpan<double> series, double flattening, GeoPoint from, GeoPoint to)
    {
        fixed (double* terms = series)
        {
            SingleCall.Run(new InverseKernel(new(terms, series.Length), flattening, isSingle: true), new Pair(from, to), out Course course);
            return course;
        }
    }

    public static void Inverse(
        ReadOnlySpan<double> series, double flattening, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<Course> results)
    {
        fixed (double* terms = series)
        {
            Batch.Run(new InverseKernel(new(terms, series.Length), flattening, isSingle: false), from, to, results);
        }
    }

    [MethodImpl(NoInlining)]
    public static Arrival Direct(ReadOnlySpan<double> series, double flattening, GeoPoint from, double azimuth, double distance)
    {
        double* room = stackalloc double[6];
        fixed (double* terms = series)
        {
            var kernel = new DirectKernel(new(terms, series.Length), flattening, room, isSingle: true);
            SingleCall.Run(kernel, new Leg(from, azimuth, distance), out Arrival arrival);
            return arrival;
        }
    }

    public static void Direct(
        ReadOnlySpan<double> series,
        double flattening,
        ReadOnlySpan<GeoPoint> from,
        ReadOnlySpan<double> azimuths,
        ReadOnlySpan<double> distances,
        Span<Arrival> results)
    {
        double* room = stackalloc double[6];
        fixed (double* terms = series)
        {
            Batch.Run(new DirectKernel(new(terms, series.Length), flattening, room, isSingle: false), from, azimuths, distances, results);
        }
    }

    private readonly record struct Pair(GeoPoint From, GeoPoint To);

    private readonly record struct Leg(GeoPoint From, double Azimuth, double Distance);

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct InverseKernel(Terms meridian, double flattening, bool isSingle) : IKernel
    {
        private readonly RhumbSeries _series = new(meridian, flattening);

        [MethodImpl(AggressiveInlining)]
        public void Solve<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V>
        {
            Pace.Run<RhumbInverse<V>, RhumbSeries, Row<V>>(isSingle, _series, block);
            Pace.Run<RhumbTriangle<V>, RhumbSeries, Row<V>>(isSingle, _series, block);
        }
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct DirectKernel(Terms meridian, double flattening, double* room, bool isSingle) : IKernel
    {
        private readonly RectifyingSeries _rectifying = new(meridian, flattening, room);
        private readonly RhumbSeries _series = new(meridian, flattening);

        [MethodImpl(AggressiveInlining)]
        public void Solve<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V>
        {
            Pace.Run<RhumbLatitude<V>, RectifyingSeries, Row<V>>(isSingle, _rectifying, block);
            Pace.Run<RhumbLongitude<V>, RhumbSeries, Row<V>>(isSingle, _series, block);
        }
    }
}
