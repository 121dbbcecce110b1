using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;

namespace GeoGen.Indexes;

/// <summary>What a chord, in semi-major axes, tells of its geodesic, in metres, and the other way round.</summary>
internal static class Chords
{
    // In semi-major axes: several times what a distance and the positions of its ends can err by together.
    private const double Slack = 2e-14;

    /// <summary>More than the squared chord of any geodesic up to a length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Limit(in GeodesicSeries series, double length) => Square(LongestChord(series, length) + Slack);

    /// <summary>A length in the form of a squared chord: it is below the <see cref="Limit"/> of that length and of any greater.</summary>
    public static double Rank(in GeodesicSeries series, double length) => Square(LongestChord(series, length));

    /// <summary>More than the geodesic of any chord up to a length.</summary>
    public static double LongestGeodesic(in GeodesicSeries series, double chord)
    {
        // Stretching the body into a sphere lengthens the chord by at most 1/(1 − f), and shortens no line.
        double halfChord = Math.Min(1, (chord + Slack) / (2 * series.AxisRatio));
        return series.SemiMajorAxis * (2 * Math.Asin(halfChord) + Slack);
    }

    /// <summary>Roughly the squared chord beyond which the doubt in a distance exceeds the size of a run of points.</summary>
    public static double TooLongFor(in GeodesicSeries series, double radius)
    {
        // The doubt comes from the range of the curvature, and grows as the cube of the chord.
        return Square(Math.Cbrt(radius * series.InverseAxis / (series.Flattening + 0.001)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LongestChord(in GeodesicSeries series, double length)
    {
        // The surface is nowhere flatter than at the poles, where its radius is ρ = a/(1 − f). So the body holds every arc of that
        // radius between two of its points, and no way round is shorter: chord ≤ 2ρ sin(length/2ρ). The sine's series errs upwards.
        double arc = Math.Min(length * series.InverseAxis, Math.PI), square = Square(arc * series.AxisRatio / 2);
        return arc * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
    }

    private static double Square(double x) => x * x;
}
