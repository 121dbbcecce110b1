using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The formulas of the direct problem. It measures the line to a trial σ, and covers the rest by a reverted Taylor series.
/// See AuxiliarySphere.cs for the notation.
/// </summary>
internal static class DirectSteps<V>
    where V : unmanaged, ILanes<V>
{
    // Moves a start off the pole, and a course off the equator, so that both are limits of ordinary lines.
    // Its fourth power is still a double.
    private const double Tiny = 1e-70;

    // Added and taken away, it rounds off what Tiny leaves in a result.
    private const double Sweep = 1e-30;

    // Beyond this many radians a double no longer counts whole circuits exactly, and its last bit is kilometres.
    private const double LongestArc = 1L << 44;

    /// <summary>Takes the first σ from the mean radius of all geodesics, so that its sine need not wait for the start's.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Begin(in GeodesicSeries series, ref V distance, out V arc)
    {
        V longest = series.SemiMajorAxis * LongestArc;
        V bounded = V.Select(V.Abs(distance) > longest, NegatedBy(longest, distance), distance);
        distance = bounded;
        arc = bounded * series.MeanArcPerMetre;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Depart(in Angle<V> beta1, V sinAlpha1, V cosAlpha1, out Departure<V> departure)
    {
        V cosBeta = beta1.Cos + Tiny, cosAlpha = cosAlpha1 + Tiny, north = cosBeta * cosAlpha;
        departure.Alpha1.Sin = sinAlpha1;
        departure.Alpha1.Cos = cosAlpha;
        departure.SinBeta1 = beta1.Sin;
        departure.SinAlpha0 = cosBeta * sinAlpha1;
        departure.North1 = north;
        departure.U = V.MultiplyAdd(north, north, beta1.Sin * beta1.Sin);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Travel(in Departure<V> departure, V sinSigma, V cosSigma, out Place<V> place)
    {
        place.SinBeta = V.MultiplyAdd(departure.North1, sinSigma, departure.SinBeta1 * cosSigma);
        place.North = V.MultiplyAdd(departure.North1, cosSigma, departure.SinBeta1 * -sinSigma);
    }

    /// <summary>The distance's integrand in units of a, and the reciprocal of its square.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FindRate(in GeodesicSeries series, in Place<V> place, out V rate, out V inverseSquare)
    {
        V eccentricitySquared = series.EccentricitySquared;
        V square = V.MultiplyAdd(place.SinBeta * place.SinBeta, eccentricitySquared, 1 - eccentricitySquared);
        rate = V.Sqrt(square);
        inverseSquare = 1 / square;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Measure(in GeodesicSeries series, in Departure<V> departure, V arc, in Place<V> place, out V length, out V lag)
    {
        V sigma = arc * Degrees.ToRadians;
        AuxiliarySphere.IntegrateBetween(
            series, sigma, departure.U, departure.SinBeta1, departure.North1, place.SinBeta, place.North, out length, out lag);
    }

    /// <summary>The change in σ that covers a shortfall in length: to first order, and to fourth.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Revert(in GeodesicSeries series, in Place<V> place, V shortfall, V rate, V inverseSquare, out V rest, out V step)
    {
        // The first two derivatives of t along the line, each times d(ln rate)/dt.
        V scale = inverseSquare * series.EccentricitySquared;
        V rise = place.SinBeta * place.North * scale, curve = (place.North - place.SinBeta) * (place.North + place.SinBeta) * scale;
        V x = shortfall * (rate * (inverseSquare * series.InverseAxis)), x2 = x * x;
        V third = V.MultiplyAdd(rise * (2.0 / 3), rise, curve * (-1.0 / 6)), fourth = rise * V.MultiplyAdd(curve, 13.0 / 24, 1.0 / 6);
        rest = x;
        step = V.MultiplyAdd(x2, V.MultiplyAdd(fourth, x2, V.MultiplyAdd(third, x, rise * -0.5)), x);
    }

    /// <summary>
    /// The lanes whose rest is too long for the series. Their neglected terms go as (f·rest)³ and rest⁵.
    /// On Earth that takes over half a circuit.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsFar(in GeodesicSeries series, V rest) => V.Abs(rest) * Math.Max(series.Flattening, 1.0 / 300) > 1.3e-5;

    [MethodImpl(AggressiveInlining)]
    public static void Finish(in Departure<V> departure, in Place<V> place, V step, out Place<V> end)
    {
        V sin = SmallAngles.Sin(step), cosLessOne = SmallAngles.CosLessOne(step);
        end.SinBeta = V.MultiplyAdd(place.North, sin, V.MultiplyAdd(place.SinBeta, cosLessOne, place.SinBeta));

        // Tiny keeps a direction for a line that ends on a pole to the last bit.
        V north = V.MultiplyAdd(departure.North1, Tiny, place.North);
        end.North = V.MultiplyAdd(-place.SinBeta, sin, V.MultiplyAdd(place.North, cosLessOne, north));
    }

    /// <summary>Carries the lag over the step, with its integrand taken as a straight line in t.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V FinishLag(in GeodesicSeries series, in Place<V> place, V rate, V inverseSquare, V step, V lag)
    {
        V integrand = series.EccentricitySquared / (1 + rate), slope = integrand * integrand * (rate * inverseSquare * -0.5);
        V rise = place.SinBeta * place.North, curve = (place.North - place.SinBeta) * (place.North + place.SinBeta);
        return V.MultiplyAdd(step, V.MultiplyAdd(slope * step, V.MultiplyAdd(curve * (1.0 / 3), step, rise), integrand), lag);
    }

    /// <summary>The three angles at the end, each as a multiple of its sine and cosine.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Arrive(
        in GeodesicSeries series,
        in Departure<V> departure,
        in Place<V> end,
        out Angle<V> latitude,
        out Angle<V> azimuth,
        out Angle<V> omega)
    {
        V sinAlpha0 = departure.SinAlpha0, cosBeta = V.Sqrt(V.MultiplyAdd(end.North, end.North, sinAlpha0 * sinAlpha0));
        latitude.Sin = end.SinBeta;
        latitude.Cos = V.MultiplyAdd(cosBeta, -series.Flattening, cosBeta);
        azimuth.Sin = sinAlpha0;
        azimuth.Cos = end.North;

        // From the same north as the azimuth, so that the two agree next to a pole.
        omega.Sin = departure.Alpha1.Sin * (end.SinBeta * departure.North1 - departure.SinBeta1 * end.North);
        omega.Cos = V.MultiplyAdd(sinAlpha0 * departure.Alpha1.Sin * departure.SinBeta1, end.SinBeta, end.North * departure.Alpha1.Cos);
    }

    [MethodImpl(AggressiveInlining)]
    public static V EndLongitude(in DirectState<V> line, V omega)
    {
        V start = Degrees.Normalize(line.Longitude);
        V end = Degrees.WrappedSum(start, V.MultiplyAdd(line.Departure.SinAlpha0 * -Degrees.FromRadians, line.Lag, omega));
        return EndAngle(line, start, Degrees.Clamp(end));
    }

    /// <summary>A line of no length ends exactly as it starts, and missing data gives NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V EndAngle(in DirectState<V> line, V atStart, V atEnd) =>
        V.Select(V.Abs(line.Distance) > 0, atEnd + Sweep - Sweep, V.Select(V.Equal(line.Distance, 0), atStart, double.NaN));
}
