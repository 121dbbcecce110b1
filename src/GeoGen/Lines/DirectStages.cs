using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;
using static GeoGen.Lines.AuxiliarySphere;

namespace GeoGen.Lines;

/// <summary>The direct problem, by Newton's method on σ, in stages like <see cref="InverseStages{V}"/>.</summary>
[SkipLocalsInit]
internal static class DirectStages<V>
    where V : unmanaged, ILanes<V>
{
    // Moves a start off the pole, and a course off the equator, so that both are limits of ordinary lines. Its fourth power is still a double.
    private const double Tiny = 1e-70;

    // Added and taken away, it rounds off what Tiny leaves in a result.
    private const double Sweep = 1e-40;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Start(in GeodesicSeries series, Span<DirectState<V>> block, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances)
    {
        int at = 0;
        foreach (ref DirectState<V> line in block)
        {
            Batch<V>.LoadPoints(from, at, out line.Latitude, out line.Longitude);
            line.Azimuth = Degrees.Modest(Batch<V>.Load(azimuths, at));
            V distance = line.Distance = V.MultiplyAdd(line.Latitude + line.Longitude + line.Azimuth, 0, Batch<V>.Load(distances, at));
            ParametricLatitude(series, line.Latitude, out V sinBeta1, out V cosBeta1);
            Degrees.SinCos(line.Azimuth, out V sinAlpha1, out V cosAlpha1);
            cosBeta1 += Tiny;
            cosAlpha1 += Tiny;
            V north1 = cosBeta1 * cosAlpha1, u = V.MultiplyAdd(sinBeta1, sinBeta1, north1 * north1);
            line.SinBeta1 = sinBeta1;
            line.SinAlpha1 = sinAlpha1;
            line.CosAlpha1 = cosAlpha1;
            line.SinAlpha0 = cosBeta1 * sinAlpha1;
            line.North1 = north1;
            line.U = u;

            // Start from the mean length of a degree on this line, which holds for any number of circuits.
            Integrate(series, Degrees.ToRadians, u, 0, 0, 0, 0, out V degree, out _);
            line.Arc = distance / degree;
            line.Step = 0;
            at += V.Count;
        }
    }

    /// <summary>Takes the last step, and finds the next.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Advance(in GeodesicSeries series, Span<DirectState<V>> block)
    {
        double eccentricitySquared = series.Flattening * (2 - series.Flattening);
        foreach (ref DirectState<V> line in block)
        {
            V arc = line.Arc = V.MultiplyAdd(line.Step, Degrees.FromRadians, line.Arc);
            Degrees.SinCos(Degrees.Modest(arc), out line.SinSigma, out line.CosSigma);
            FindEnd(line, line.SinSigma, line.CosSigma, out V sinBeta2, out V north2);
            IntegrateBetween(series, arc * Degrees.ToRadians, line.U, line.SinBeta1, line.North1, sinBeta2, north2, out V distance, out V lag);
            V rate = V.Sqrt(V.MultiplyAdd(sinBeta2 * sinBeta2, eccentricitySquared, 1 - eccentricitySquared));
            V step = line.Step = (line.Distance - distance) * (1 / (rate * series.SemiMajorAxis));
            line.Lag = V.MultiplyAdd(step, eccentricitySquared / (1 + rate), lag);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void FindLongitude(Span<DirectState<V>> block)
    {
        foreach (ref DirectState<V> line in block)
        {
            // The last step is so small that its square is lost in rounding, unless the distance is so vast that it is mere noise.
            V step = line.Step & (V.Abs(line.Step) < 1e-3);
            V sinSigma = V.MultiplyAdd(line.CosSigma, step, line.SinSigma), cosSigma = V.MultiplyAdd(line.SinSigma, -step, line.CosSigma);
            FindEnd(line, sinSigma, cosSigma, out V sinBeta2, out V north2);
            line.SinBeta2 = sinBeta2;

            // A line that ends on a pole has not yet crossed it.
            north2 = line.North2 = V.MultiplyAdd(line.North1, Tiny, north2);

            // Taken from the same north₂ as the azimuth is, so that the two agree next to a pole.
            V omega = Degrees.Atan2(line.SinAlpha1 * line.U * sinSigma, V.MultiplyAdd(line.SinAlpha0 * line.SinAlpha1 * line.SinBeta1, sinBeta2, north2 * line.CosAlpha1));
            V lambda = omega - Degrees.Modest(line.SinAlpha0 * Degrees.FromRadians * line.Lag);
            line.Longitude = WithPlainNaN(Degrees.Normalize(Degrees.WrappedSum(line.Longitude, lambda)) + Sweep - Sweep);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void FindLatitudeAndAzimuth(in GeodesicSeries series, Span<DirectState<V>> block)
    {
        foreach (ref DirectState<V> line in block)
        {
            V cosBeta2 = V.Sqrt(V.MultiplyAdd(line.SinAlpha0, line.SinAlpha0, line.North2 * line.North2));
            V latitude = Degrees.Atan2(line.SinBeta2, V.MultiplyAdd(cosBeta2, -series.Flattening, cosBeta2));
            V azimuth = Degrees.Atan2(V.MultiplyAdd(line.Distance, 0, line.SinAlpha0), line.North2);
            V stays = V.Equal(line.Distance, 0);
            line.Latitude = WithPlainNaN(V.Select(stays, line.Latitude, latitude + Sweep - Sweep));
            line.Azimuth = WithPlainNaN(V.Select(stays, Degrees.Normalize(line.Azimuth), azimuth + Sweep - Sweep));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void FindEnd(in DirectState<V> line, V sinSigma, V cosSigma, out V sinBeta2, out V north2)
    {
        sinBeta2 = V.MultiplyAdd(line.SinBeta1, cosSigma, line.North1 * sinSigma);
        north2 = V.MultiplyAdd(line.North1, cosSigma, -line.SinBeta1 * sinSigma);
    }
}
