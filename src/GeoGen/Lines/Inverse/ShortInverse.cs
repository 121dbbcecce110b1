using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

// The inverse problem of short lines, by a series about the mean latitude, as Gauss, Jordan and Hubeny solved it. These variables are
// smooth across the poles, and vanish with the line or the flattening, so that few terms are needed:
//
//   h       the haversine of the angle between the normals at the ends
//   middle  (sin φ₁ + sin φ₂)/2          rise  (sin φ₂ − sin φ₁)/2
//   w       1/(1 − e²·middle²)           r = w·rise²          m = w·middle²
//
//   distance² = w·Distance(h, r, m)
//
// An azimuth is that on the sphere of the normals, with cos φ·w·(rise·(Odd − 2e²) ± middle·Even) added to its northward part.
// Each row holds φ₁, the difference of longitude λ, and φ₂.

/// <summary>The steps to a short line's length. They treat the two ends alike, so it has the same bits both ways.</summary>
internal struct ShortDistance<V> : ISteps<SeriesPointer, Row<V>>
    where V : unmanaged, ILanes<V>
{
    public V CosMean, SinHalfLambda, SinHalfGap, H, R, M, W;

    public static int Count => 3;

    /// <summary>The lanes whose line is within the series' range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsInRange(in GeodesicSeries series, V latitude1, V lambda, V latitude2) =>
        SpanSquared(latitude2 - latitude1, lambda, ParallelScale(V.Abs(latitude1 + latitude2))) < series.ShortRangeSquared;

    /// <summary>What the range limits, in square degrees. <paramref name="scale"/> shortens the degrees of longitude.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V SpanSquared(V north, V lambda, V scale)
    {
        V east = lambda * scale;
        return V.MultiplyAdd(north, north, east * east);
    }

    /// <summary>No line in range that starts at this latitude has a smaller scale.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V LeastScaleInRange(V latitude) =>
        V.Max(ParallelScale(V.MultiplyAdd(V.Abs(latitude), 2, 2 * SmallAngles.Largest * Degrees.FromRadians)), 0);

    /// <summary>Half the difference of latitude, in radians.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V HalfGap(in Row<V> row) => (row.C - row.A) * (Degrees.ToRadians / 2);

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, SeriesPointer constants, ref Row<V> state)
    {
        ref readonly GeodesicSeries series = ref constants.Value;
        switch (step)
        {
            case 0:
                FindSines(isSingle, state);
                break;
            case 1:
                FindVariables(series);
                break;
            case 2:
                state.A = Length(series);
                break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void FindSines(bool isSingle, in Row<V> row)
    {
        Twins.SinOfAcute(isSingle, Degrees.MeanFromPole(row.A, row.C), V.Abs(row.B) * 0.5, out CosMean, out SinHalfLambda);
        SinHalfGap = SmallAngles.Sin(HalfGap(row));
    }

    [MethodImpl(AggressiveInlining)]
    public void FindVariables(in GeodesicSeries series)
    {
        V cosSquared = CosMean * CosMean, gapSquared = SinHalfGap * SinHalfGap;
        V middleSquared = (1 - cosSquared) * (1 - gapSquared);
        V w = 1 / V.MultiplyAdd(middleSquared, -series.EccentricitySquared, 1);
        H = V.MultiplyAdd(cosSquared - gapSquared, SinHalfLambda * SinHalfLambda, gapSquared);
        R = cosSquared * gapSquared * w;
        M = middleSquared * w;
        W = w;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly V Length(in GeodesicSeries series) => V.Sqrt(W * ShortLineTerms.Of(series).Distance.At(H, R, M));

    /// <summary>The mean latitude's angle from the pole is a bound on its cosine.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V ParallelScale(V twiceMean) => V.Min(V.MultiplyAdd(twiceMean, -Degrees.ToRadians / 2, Math.PI / 2), 1);
}

/// <summary>The steps to a short line's length, and to the headings that <see cref="ShortAzimuths{V}"/> takes.</summary>
internal struct ShortCourse<V> : ISteps<SeriesPointer, Row<V>>
    where V : unmanaged, ILanes<V>
{
    private ShortDistance<V> _line;
    private V _sinMean, _cosHalfLambda, _length, _odd, _even;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public void Take(int step, bool isSingle, SeriesPointer constants, ref Row<V> state)
    {
        ref readonly GeodesicSeries series = ref constants.Value;
        switch (step)
        {
            case 0:
                _line.FindSines(isSingle, state);
                V mean = (state.A + state.C) * 0.5, restOfHalf = V.MultiplyAdd(V.Abs(state.B), -0.5, 90);
                Twins.SinOfAcute(isSingle, mean, restOfHalf, out _sinMean, out _cosHalfLambda);
                break;
            case 1:
                _line.FindVariables(series);
                break;
            case 2:
                ref readonly ShortLineTerms terms = ref ShortLineTerms.Of(series);
                _odd = _line.W * (terms.Odd.At(_line.H, _line.R, _line.M) - 2 * series.EccentricitySquared);
                _even = _line.W * terms.Even.At(_line.H, _line.R, _line.M);
                _length = _line.Length(series);
                break;
            case 3:
                FindHeadings(ref state);
                break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void FindHeadings(ref Row<V> row)
    {
        V sinHalfGap = _line.SinHalfGap, cosHalfGap = SmallAngles.CosLessOne(ShortDistance<V>.HalfGap(row)) + 1;
        V middle = _sinMean * cosHalfGap, rise = _line.CosMean * sinHalfGap;

        // At a pole the cosine must be exactly 0, for the azimuth at the other end to be that of a meridian.
        V meanCos = _line.CosMean * cosHalfGap, fall = _sinMean * sinHalfGap;
        V cos1 = (meanCos + fall) & (V.Abs(row.A) < 90), cos2 = (meanCos - fall) & (V.Abs(row.C) < 90);

        V odd = rise * _odd, even = middle * _even;
        V chord = _line.SinHalfLambda + _line.SinHalfLambda, versine = chord * _line.SinHalfLambda;
        V sinLambda = NegatedBy(chord * _cosHalfLambda, row.B), sinGap = (sinHalfGap + sinHalfGap) * cosHalfGap;
        V north1 = V.MultiplyAdd(odd + even, cos1, V.MultiplyAdd((middle - rise) * cos2, versine, sinGap));
        V north2 = V.MultiplyAdd(odd - even, cos2, V.MultiplyAdd((middle + rise) * cos1, -versine, sinGap));
        row.Set(_length, cos2 * sinLambda, north1, cos1 * sinLambda, north2);
    }
}
