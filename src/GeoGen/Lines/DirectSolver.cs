using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>Runs the stages of the direct problem on checked arguments.</summary>
[SkipLocalsInit]
internal static class DirectSolver
{
    // The first σ errs by up to f/2, and each pass takes an error x to f·x²/2. The last step must stay under 2e-8.
    private const double FlattestForTwoPasses = 1.0 / 200;
    private const double FlattestForThreePasses = 1.0 / 9;

    [MethodImpl(AggressiveOptimization)]
    public static Arrival Solve(in GeodesicSeries series, GeoPoint from, double azimuth, double distance)
    {
        Unsafe.SkipInit(out DirectState<Lanes128> line);
        SolveBlock(series, new Span<DirectState<Lanes128>>(ref line), new(in from), new(in azimuth), new(in distance));
        return new Arrival(new GeoPoint(line.Latitude.First, line.Longitude.First), line.Azimuth.First);
    }

    /// <summary><paramref name="from"/> and <paramref name="azimuths"/> may each hold one item for all.</summary>
    public static void Solve(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances, Span<Arrival> results)
    {
        if (Lanes512.IsAccelerated)
        {
            Solve<Lanes512>(series, from, azimuths, distances, results);
        }
        else if (Lanes256.IsAccelerated)
        {
            Solve<Lanes256>(series, from, azimuths, distances, results);
        }
        else
        {
            Solve<Lanes128>(series, from, azimuths, distances, results);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static unsafe void Solve<V>(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances, Span<Arrival> results)
        where V : unmanaged, ILanes<V>
    {
        DirectState<V>* room = stackalloc DirectState<V>[Batch<V>.VectorsPerBlock + 1];
        for (int at = 0; at < results.Length;)
        {
            int length = Math.Min(Batch<V>.BlockLength, results.Length - at);
            Span<DirectState<V>> block = Batch<V>.Aligned(room, Batch<V>.VectorsFor(length));
            SolveBlock(series, block, Batch<V>.Part(from, at, length), Batch<V>.Part(azimuths, at, length), distances.Slice(at, length));
            foreach (ref DirectState<V> line in block)
            {
                for (int i = 0; i < V.Count && (uint)at < (uint)results.Length; i++, at++)
                {
                    // An arctangent is a valid latitude, so the point needs no check.
                    ref double cells = ref Unsafe.As<Arrival, double>(ref results[at]);
                    cells = Lane(ref line.Latitude, i);
                    Unsafe.Add(ref cells, 1) = Lane(ref line.Longitude, i);
                    Unsafe.Add(ref cells, 2) = Lane(ref line.Azimuth, i);
                }
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void SolveBlock<V>(in GeodesicSeries series, Span<DirectState<V>> block, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances)
        where V : unmanaged, ILanes<V>
    {
        DirectStages<V>.Start(series, block, from, azimuths, distances);
        for (int passes = series.Flattening <= FlattestForTwoPasses ? 2 : series.Flattening <= FlattestForThreePasses ? 3 : 4; passes > 0; passes--)
        {
            DirectStages<V>.Advance(series, block);
        }

        DirectStages<V>.FindLongitude(block);
        DirectStages<V>.FindLatitudeAndAzimuth(series, block);
    }
}
