using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The direct problem of any line. DirectSteps.cs has the formulas.
/// A row holds the start, the azimuth and the distance on the way in, and the end and its azimuth on the way out.
/// </summary>
[SkipLocalsInit]
internal static unsafe class LongDirect<V>
    where V : unmanaged, ILanes<V>
{
    // Each pass cuts the rest to a seventh or less, so this is enough for the longest line on the flattest body.
    private const int MostPasses = 24;

    /// <summary>For a single call.</summary>
    [MethodImpl(NoInlining)]
    public static Arrival Solve(in GeodesicSeries series, double latitude, double longitude, double azimuth, double distance)
    {
        Unsafe.SkipInit(out DirectState<V> start);
        (start.Latitude, start.Longitude, start.Azimuth, start.Distance) = (latitude, longitude, azimuth, distance);
        Pace.InPlace<Start, SeriesPointer, DirectState<V>>(new(series), ref start);

        // Only the copy is passed on, so the steps above work in registers.
        Unsafe.SkipInit(out DirectState<V> line);
        (line.Latitude, line.Longitude, line.Azimuth, line.Distance, line.Arc) = (latitude, longitude, azimuth, start.Distance, start.Arc);
        line.Departure = start.Departure;
        line.Place = start.Place;
        int passes = 0;
        do
        {
            Pace.BackToBack<Pass, SeriesPointer, DirectState<V>>(new(series), ref line);
        }
        while (IsAnyFar(series, line) && Advance(series, ref line, ++passes));

        return FinishOne(series, line);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Solve(in GeodesicSeries series, Span<Row<V>> block)
    {
        DirectState<V>* room = stackalloc DirectState<V>[Block.MostRows + 1];
        Span<DirectState<V>> lines = new(Block.Aligned(room), block.Length);
        for (int row = 0; row < lines.Length; row++)
        {
            (lines[row].Latitude, lines[row].Longitude, lines[row].Azimuth, lines[row].Distance) = block[row];
        }

        Pace.StepByStep<Start, SeriesPointer, DirectState<V>>(new(series), lines);
        Pace.StepByStep<Pass, SeriesPointer, DirectState<V>>(new(series), lines);
        foreach (ref DirectState<V> line in lines)
        {
            for (int passes = 1; IsAnyFar(series, line) && Advance(series, ref line, passes); passes++)
            {
                Pace.StepByStep<Pass, SeriesPointer, DirectState<V>>(new(series), new(ref line));
            }
        }

        Pace.StepByStep<Finish, SeriesPointer, DirectState<V>>(new(series), lines);
        for (int row = 0; row < lines.Length; row++)
        {
            block[row].Set(lines[row].Latitude, lines[row].Longitude, lines[row].Azimuth);
        }
    }

    [MethodImpl(NoInlining)]
    private static Arrival FinishOne(in GeodesicSeries series, in DirectState<V> solved)
    {
        Unsafe.SkipInit(out DirectState<V> line);
        (line.Latitude, line.Longitude, line.Azimuth, line.Distance) = (solved.Latitude, solved.Longitude, solved.Azimuth, solved.Distance);
        line.Departure = solved.Departure;
        line.End = solved.End;
        line.Lag = solved.Lag;
        Pace.InPlace<Finish, SeriesPointer, DirectState<V>>(new(series), ref line);
        return SingleCall.Result<V, Arrival>(line.Latitude, line.Longitude, line.Azimuth);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsAnyFar(in GeodesicSeries series, in DirectState<V> line) => V.Bits(DirectSteps<V>.IsFar(series, line.Rest)) != 0;

    /// <summary>Takes Newton's step, unless the passes are used up. Lanes that are there already keep their σ, and so their bits.</summary>
    [MethodImpl(NoInlining)]
    private static bool Advance(in GeodesicSeries series, ref DirectState<V> line, int passes)
    {
        if (passes == MostPasses)
        {
            return false;
        }

        line.Arc = V.Select(DirectSteps<V>.IsFar(series, line.Rest), V.MultiplyAdd(line.Rest, Degrees.FromRadians, line.Arc), line.Arc);
        Degrees.SinCos(line.Arc, out V sinSigma, out V cosSigma);
        DirectSteps<V>.Travel(line.Departure, sinSigma, cosSigma, out line.Place);
        return true;
    }

    private struct Start : ISteps<SeriesPointer, DirectState<V>>
    {
        private Angle<V> _beta1;

        public static int Count => 2;

        [MethodImpl(AggressiveInlining)]
        public void Take(int step, bool isSingle, SeriesPointer constants, ref DirectState<V> state)
        {
            ref readonly GeodesicSeries series = ref constants.Value;
            switch (step)
            {
                case 0:
                    AuxiliarySphere.ParametricLatitude(series, state.Latitude, out _beta1);
                    DirectSteps<V>.Begin(series, ref state.Distance, out state.Arc);
                    break;
                case 1:
                    Twins.SinCos(isSingle, state.Azimuth, state.Arc, out V sinAlpha, out V cosAlpha, out V sinSigma, out V cosSigma);
                    DirectSteps<V>.Depart(_beta1, sinAlpha, cosAlpha, out Departure<V> departure);
                    DirectSteps<V>.Travel(departure, sinSigma, cosSigma, out state.Place);
                    state.Departure = departure;
                    break;
            }
        }
    }

    private struct Pass : ISteps<SeriesPointer, DirectState<V>>
    {
        private V _rate, _inverseSquare, _length, _lag, _step;

        public static int Count => 3;

        [MethodImpl(AggressiveInlining)]
        public void Take(int step, bool isSingle, SeriesPointer constants, ref DirectState<V> state)
        {
            ref readonly GeodesicSeries series = ref constants.Value;
            switch (step)
            {
                case 0:
                    DirectSteps<V>.FindRate(series, state.Place, out _rate, out _inverseSquare);
                    DirectSteps<V>.Measure(series, state.Departure, state.Arc, state.Place, out _length, out _lag);
                    break;
                case 1:
                    DirectSteps<V>.Revert(series, state.Place, state.Distance - _length, _rate, _inverseSquare, out state.Rest, out _step);
                    break;
                case 2:
                    DirectSteps<V>.Finish(state.Departure, state.Place, _step, out state.End);
                    state.Lag = DirectSteps<V>.FinishLag(series, state.Place, _rate, _inverseSquare, _step, _lag);
                    break;
            }
        }
    }

    private struct Finish : ISteps<SeriesPointer, DirectState<V>>
    {
        private Angle<V> _latitude, _heading, _omega;
        private V _endAzimuth, _omegaInDegrees;

        public static int Count => 4;

        [MethodImpl(AggressiveInlining)]
        public void Take(int step, bool isSingle, SeriesPointer constants, ref DirectState<V> state)
        {
            ref readonly GeodesicSeries series = ref constants.Value;
            switch (step)
            {
                case 0:
                    DirectSteps<V>.Arrive(series, state.Departure, state.End, out _latitude, out _heading, out _omega);
                    break;
                case 1:
                    Twins.Atan2(isSingle, _omega.Sin, _omega.Cos, _heading.Sin, _heading.Cos, out _omegaInDegrees, out _endAzimuth);
                    break;
                case 2:
                    state.Latitude = DirectSteps<V>.EndAngle(state, state.Latitude, Degrees.Atan2(_latitude.Sin, _latitude.Cos));
                    break;
                case 3:
                    state.Longitude = DirectSteps<V>.EndLongitude(state, _omegaInDegrees);
                    state.Azimuth = DirectSteps<V>.EndAngle(state, Degrees.Normalize(state.Azimuth), _endAzimuth);
                    break;
            }
        }
    }
}
