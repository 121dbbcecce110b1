using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Lines;

/// <summary>Lines of many points, solved in batches through a little scratch space.</summary>
[SkipLocalsInit]
internal static class Paths
{
    private const int Chunk = 64;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Length(in GeodesicSeries series, ReadOnlySpan<GeoPoint> path)
    {
        if (path is [var only] && double.IsNaN(only.Latitude + only.Longitude))
        {
            return double.NaN;
        }

        Span<double> scratch = stackalloc double[Chunk];
        CarefulSum<Lanes64> sum = default;
        while (path.Length > 1)
        {
            Span<double> legs = scratch[..Math.Min(Chunk, path.Length - 1)];
            InverseSolver.Distances(series, path[..legs.Length], path.Slice(1, legs.Length), legs);
            foreach (double leg in legs)
            {
                sum.Add(leg);
            }

            path = path[legs.Length..];
        }

        return sum.Value;
    }

    public static void Waypoints(in GeodesicSeries series, GeoPoint from, GeoPoint to, Span<GeoPoint> points)
    {
        (double length, double azimuth, _) = InverseSolver.Inverse(series, from, to);
        Span<double> distances = stackalloc double[Chunk];
        Span<Arrival> arrivals = stackalloc Arrival[Chunk];
        for (int start = 0, count; start < points.Length; start += count)
        {
            count = Math.Min(Chunk, points.Length - start);
            for (int i = 0; i < count; i++)
            {
                distances[i] = length * (start + i) / (points.Length - 1);
            }

            DirectSolver.Solve(series, new(in from), new(in azimuth), distances[..count], arrivals[..count]);
            for (int i = 0; i < count; i++)
            {
                points[start + i] = arrivals[i].Point;
            }
        }

        if (!double.IsNaN(length))
        {
            points[^1] = to.Normalized();
        }
    }
}
