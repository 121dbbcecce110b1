using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>Runs the steps of the direct problem over blocks of vectors, as <see cref="InverseBatch"/> does.</summary>
[SkipLocalsInit]
internal static class DirectBatch
{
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

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static unsafe void Solve<V>(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances, Span<Arrival> results)
        where V : unmanaged, ILanes<V>
    {
        DirectState<V>* room = stackalloc DirectState<V>[Batch<V>.VectorsPerBlock + 1];
        Span<GeoPoint> spareFrom = stackalloc GeoPoint[Batch<V>.BlockLength];
        Span<double> spareAzimuths = stackalloc double[Batch<V>.BlockLength], spareDistances = stackalloc double[Batch<V>.BlockLength];
        for (int start = 0, length; start < results.Length; start += length)
        {
            length = Math.Min(Batch<V>.BlockLength, results.Length - start);
            Span<DirectState<V>> block = Batch<V>.Aligned(room, Batch<V>.VectorsFor(length));
            Load(block, Batch<V>.Vectors(from, start, length, spareFrom), Batch<V>.Vectors(azimuths, start, length, spareAzimuths));
            Start(series, block, Batch<V>.Vectors(distances, start, length, spareDistances));
            Batch<V>.PrefetchNext(from, start);
            Batch<V>.PrefetchNext(azimuths, start);
            Batch<V>.PrefetchNext(distances, start);
            Pass(series, block);
            Batch<V>.PrefetchNext<Arrival>(results, start);
            for (int i = 0; i < block.Length; i++)
            {
                if (V.Bits(DirectSteps<V>.IsFar(series, block[i].Rest)) != 0)
                {
                    DirectSolver.Iterate(series, ref block[i], Batch<V>.AllLanes);
                }
            }

            Arrive(series, block);
            Store(block, results.Slice(start, length));
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Load<V>(Span<DirectState<V>> block, ReadOnlySpan<V> from, ReadOnlySpan<V> azimuths)
        where V : unmanaged, ILanes<V>
    {
        V enormous = 0;
        for (int i = 0; i < block.Length; i++)
        {
            ref DirectState<V> line = ref block[i];
            V.Unzip(from[2 * i], from[2 * i + 1], out line.Latitude, out line.Longitude);
            line.Azimuth = azimuths[i];
            enormous |= Degrees.IsEnormous(line.Longitude) | Degrees.IsEnormous(line.Azimuth);
        }

        for (int i = V.Bits(enormous) == 0 ? block.Length : 0; i < block.Length; i++)
        {
            Degrees.MakeModest(ref block[i].Longitude);
            Degrees.MakeModest(ref block[i].Azimuth);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Start<V>(in GeodesicSeries series, Span<DirectState<V>> block, ReadOnlySpan<V> distances)
        where V : unmanaged, ILanes<V>
    {
        for (int i = 0; i < block.Length; i++)
        {
            ref DirectState<V> line = ref block[i];
            AuxiliarySphere.ParametricLatitude(series, line.Latitude, out line.Beta1);
            DirectSteps<V>.Begin(series, line.Latitude, line.Longitude, line.Azimuth, distances[i], out line.Distance, out line.Arc);
        }

        foreach (ref DirectState<V> line in block)
        {
            Degrees.SinCos(line.Azimuth, out V sinAlpha, out V cosAlpha);
            DirectSteps<V>.Depart(line.Beta1, sinAlpha, cosAlpha, out line.Departure);
        }

        foreach (ref DirectState<V> line in block)
        {
            Degrees.SinCos(line.Arc, out V sinSigma, out V cosSigma);
            DirectSteps<V>.Travel(line.Departure, sinSigma, cosSigma, out line.Place);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Pass<V>(in GeodesicSeries series, Span<DirectState<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref DirectState<V> line in block)
        {
            DirectSteps<V>.FindRate(series, line.Place, out line.Rate, out line.InverseSquare);
            DirectSteps<V>.Measure(series, line.Departure, line.Arc, line.Place, out line.Length, out line.TrialLag);
        }

        foreach (ref DirectState<V> line in block)
        {
            DirectSteps<V>.Revert(series, line.Place, line.Distance - line.Length, line.Rate, line.InverseSquare, out line.Rest, out line.Step);
        }

        foreach (ref DirectState<V> line in block)
        {
            DirectSteps<V>.Finish(line.Departure, line.Place, line.Step, out line.End);
            line.Lag = DirectSteps<V>.FinishLag(series, line.Place, line.Rate, line.InverseSquare, line.Step, line.TrialLag);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Arrive<V>(in GeodesicSeries series, Span<DirectState<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref DirectState<V> line in block)
        {
            DirectSteps<V>.Arrive(series, line.Departure, line.End, out line.EndLatitude, out line.EndAzimuth, out line.Omega);
        }

        foreach (ref DirectState<V> line in block)
        {
            line.Latitude = DirectSteps<V>.EndAngle(line, line.Latitude, Degrees.Atan2(line.EndLatitude.Sin, line.EndLatitude.Cos));
        }

        foreach (ref DirectState<V> line in block)
        {
            line.Azimuth = DirectSteps<V>.EndAngle(line, Degrees.Normalize(line.Azimuth), Degrees.Atan2(line.EndAzimuth.Sin, line.EndAzimuth.Cos));
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Store<V>(Span<DirectState<V>> block, Span<Arrival> results)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref DirectState<V> line in block)
        {
            line.OmegaInDegrees = Degrees.Atan2(line.Omega.Sin, line.Omega.Cos);
        }

        // An arctangent is a valid latitude, so the points need no check.
        Span<double> cells = MemoryMarshal.Cast<Arrival, double>(results);
        for (int i = 0; i < block.Length; i++)
        {
            ref DirectState<V> line = ref block[i];
            Batch<V>.StoreTriples(cells, i, line.Latitude, DirectSteps<V>.EndLongitude(line, line.OmegaInDegrees), line.Azimuth);
        }
    }
}
