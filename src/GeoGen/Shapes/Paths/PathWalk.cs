using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>Follows a path that has a point and no NaN.</summary>
[SkipLocalsInit]
internal static class PathWalk
{
    private const int Chunk = 128;

    public static Arrival To<T>(T ellipsoid, ReadOnlySpan<GeoPoint> path, double distance)
        where T : IEllipsoid
    {
        Span<double> scratch = stackalloc double[Chunk];
        CarefulSum<Lanes64> travelled = default;

        // A repeated point has no direction, so the ends take their azimuths from the outermost segments that have a length.
        int last = -1;
        for (int start = 0; start < path.Length - 1; start += Chunk)
        {
            Span<double> legs = scratch[..Math.Min(Chunk, path.Length - 1 - start)];
            ellipsoid.Distance(path.Slice(start, legs.Length), path.Slice(start + 1, legs.Length), legs);
            for (int i = 0; i < legs.Length; i++)
            {
                double before = travelled.Value;
                travelled.Add(legs[i]);
                last = legs[i] > 0 ? start + i : last;
                if (distance < travelled.Value && last >= 0)
                {
                    var edge = Edge.Between(ellipsoid, path[last], path[last + 1]);
                    return distance > before ? edge.At(ellipsoid, distance - before) : edge.Start;
                }
            }
        }

        return last < 0 ? new Arrival(path[0].Normalized(), 0) : Edge.Between(ellipsoid, path[last], path[last + 1]).End;
    }
}
