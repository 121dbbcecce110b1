using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Steps = GeoGen.Lines.DirectSteps<GeoGen.Lanes.Lanes128>;

namespace GeoGen.Lines;

/// <summary>Runs the steps of the direct problem back to back, as <see cref="InverseSolver"/> does.</summary>
[SkipLocalsInit]
internal static class DirectSolver
{
    // Each pass cuts the rest to a seventh or less, so this is enough for the longest line on the flattest body.
    private const int MostPasses = 24;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static Arrival Solve(in GeodesicSeries series, GeoPoint from, double azimuth, double distance)
    {
        Unsafe.SkipInit(out DirectState<Lanes128> line);
        Start(series, from.Latitude, Degrees.Modest(from.Longitude), Degrees.Modest(azimuth), distance, ref line);
        Pass(series, ref line);
        if (double.IsNegative(Steps.IsFar(series, line.Rest).First))
        {
            Iterate(series, ref line, lanes: 1);
        }

        Steps.Arrive(series, line.Departure, line.End, out Angle<Lanes128> latitude, out Angle<Lanes128> heading, out Angle<Lanes128> omega);
        Lanes128 angles = Degrees.Atan2(Lanes128.Pack(omega.Sin, heading.Sin), Lanes128.Pack(omega.Cos, heading.Cos));
        Lanes128 endLatitude = Steps.EndAngle(line, line.Latitude, Degrees.Atan2(latitude.Sin, latitude.Cos));
        return new Arrival(
            new GeoPoint(endLatitude.First, Steps.EndLongitude(line, angles).First),
            Steps.EndAngle(line, Degrees.Normalize(line.Azimuth), angles.Swapped()).First);
    }

    /// <summary>Newton's method, until the rest is short. Lanes that are there already keep their σ, and so their bits.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Iterate<V>(in GeodesicSeries series, ref DirectState<V> line, uint lanes)
        where V : unmanaged, ILanes<V>
    {
        for (int pass = 1; pass < MostPasses; pass++)
        {
            V isFar = DirectSteps<V>.IsFar(series, line.Rest);
            if ((V.Bits(isFar) & lanes) == 0)
            {
                break;
            }

            line.Arc = V.Select(isFar, V.MultiplyAdd(line.Rest, Degrees.FromRadians, line.Arc), line.Arc);
            Degrees.SinCos(line.Arc, out V sinSigma, out V cosSigma);
            DirectSteps<V>.Travel(line.Departure, sinSigma, cosSigma, out line.Place);
            Pass(series, ref line);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Start(in GeodesicSeries series, double latitude, double longitude, double azimuth, double distance, ref DirectState<Lanes128> line)
    {
        AuxiliarySphere.ParametricLatitude<Lanes128>(series, latitude, out Angle<Lanes128> beta);
        Steps.Begin(series, latitude, longitude, azimuth, distance, out line.Distance, out Lanes128 arc);
        Degrees.SinCos(Lanes128.Pack(azimuth, arc), out Lanes128 sines, out Lanes128 cosines);
        line.Latitude = latitude;
        line.Longitude = longitude;
        line.Azimuth = azimuth;
        line.Arc = arc;

        // From here on only the first lane counts.
        Steps.Depart(beta, sines, cosines, out Departure<Lanes128> departure);
        Steps.Travel(departure, sines.Swapped(), cosines.Swapped(), out line.Place);
        line.Departure = departure;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Pass<V>(in GeodesicSeries series, ref DirectState<V> line)
        where V : unmanaged, ILanes<V>
    {
        DirectSteps<V>.FindRate(series, line.Place, out V rate, out V inverseSquare);
        DirectSteps<V>.Measure(series, line.Departure, line.Arc, line.Place, out V length, out V lag);
        DirectSteps<V>.Revert(series, line.Place, line.Distance - length, rate, inverseSquare, out line.Rest, out V step);
        DirectSteps<V>.Finish(line.Departure, line.Place, step, out line.End);
        line.Lag = DirectSteps<V>.FinishLag(series, line.Place, rate, inverseSquare, step, lag);
    }
}
