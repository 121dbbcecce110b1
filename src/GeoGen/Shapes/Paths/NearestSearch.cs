using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Shapes;

/// <summary>
/// Finds the nearest point of a path. Batches of exact distances rule out nearly all of it: first whole runs of edges, by the distances
/// of their ends, and then single edges, by <see cref="EdgeSieve"/>. Only what is left gets a perpendicular.
/// </summary>
[SkipLocalsInit]
internal struct NearestSearch<T>(T ellipsoid, GeoPoint point)
    where T : IEllipsoid
{
    private const int RunLength = EdgeSieve.Count, MostRuns = 63, Chunk = RunLength * MostRuns;

    // Measuring so many runs costs about as much as narrowing a whole chunk.
    private const int FewRuns = 6;

    // In radians of arc. Nearer ranges are short lines, and cheap to measure.
    private const double Afar = 0.01;

    private readonly double _tie = Blur.OfTie * ellipsoid.SemiMajorAxis;

    // What a distance may err by. It is less than a tie, so that a place that was already found rules out its own repeats.
    private readonly double _slack = 1.5 * Blur.OfLine * ellipsoid.SemiMajorAxis;

    // The least distance of any place so far seen, and the last vertex that had it.
    private double _least = double.PositiveInfinity;
    private GeoPoint _nearVertex;

    // The answer so far, and the ends of its edge.
    private PathPoint _best = new(default, double.MaxValue, -1, 0);
    private (GeoPoint, GeoPoint) _bestEnds;

    // The edge that starts at the best place, if that is a vertex.
    private int _onward = -1;

    /// <summary>Returns null if the path holds NaN.</summary>
    public PathPoint? Run(ReadOnlySpan<GeoPoint> path)
    {
        if (path is [GeoPoint only])
        {
            return Run([only, only]);
        }

        Span<double> legs = stackalloc double[Chunk], ranges = stackalloc double[Chunk + 1];
        if (path.Length > Chunk + 1)
        {
            // A first look at all of it, or a path that comes ever closer would have a best place in every chunk.
            Sample(path, path.Length / MostRuns + 1, ranges);
        }

        CarefulSum<Lanes64> travelled = default;
        for (int first = 0, count; first < path.Length - 1; first += count)
        {
            count = Math.Min(Chunk, path.Length - 1 - first);
            ellipsoid.Distance(path.Slice(first, count), path.Slice(first + 1, count), legs);
            SearchChunk(path.Slice(first, count + 1), first, legs[..count], ranges, ref travelled);
        }

        return double.IsNaN(travelled.Value) ? null : _best;
    }

    [MethodImpl(AggressiveInlining)]
    private static double Sum(ReadOnlySpan<double> legs)
    {
        double sum = 0;
        foreach (double leg in legs)
        {
            sum += leg;
        }

        return sum;
    }

    private static Range RunOf(int run, int edges) => (run * RunLength)..Math.Min((run + 1) * RunLength, edges);

    [MethodImpl(AggressiveOptimization)]
    private void SearchChunk(
        ReadOnlySpan<GeoPoint> points, int first, ReadOnlySpan<double> legs, Span<double> ranges, ref CarefulSum<Lanes64> travelled)
    {
        Span<double> ends = stackalloc double[MostRuns + 1], starts = stackalloc double[MostRuns];
        int runs = Sample(points, RunLength, ends) - 1;
        ulong open = 0;
        for (int run = 0; run < runs; run++)
        {
            double length = Sum(legs[RunOf(run, legs.Length)]);
            open |= IsOutOfReach(ends[run], ends[run + 1], length, _least + _tie + RunLength * _slack) ? 0 : 1UL << run;
            starts[run] = travelled.Value;
            travelled.Add(length);
        }

        if (double.IsNaN(travelled.Value))
        {
            return;
        }

        if (ulong.PopCount(open) > FewRuns && _least > Afar * ellipsoid.SemiMajorAxis)
        {
            open = Narrow(open, points, legs, ranges);
        }

        // Open runs that follow each other make one batch.
        for (ulong rest = open; rest != 0;)
        {
            int run = (int)ulong.TrailingZeroCount(rest), after = run + (int)ulong.TrailingZeroCount(~(rest >> run));
            int from = run * RunLength, to = Math.Min(after * RunLength, legs.Length);
            Measure(points[from..(to + 1)], ranges[from..]);
            rest &= ulong.MaxValue << after;
        }

        for (ulong rest = open; rest != 0; rest &= rest - 1)
        {
            int run = (int)ulong.TrailingZeroCount(rest);
            Range edges = RunOf(run, legs.Length);
            SearchRun(points[edges.Start..], first + edges.Start.Value, legs[edges], ranges[edges.Start..], starts[run]);
        }
    }

    /// <summary>
    /// A path that scribbles over one spot leaves all its runs open, and from afar their ranges cost much more than their legs.
    /// This closes those runs that are out of reach even at the least ranges that they can have.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly ulong Narrow(ulong open, ReadOnlySpan<GeoPoint> points, ReadOnlySpan<double> legs, Span<double> floors)
    {
        if (RangeFloor.About(ellipsoid, _nearVertex, point) is not RangeFloor floor)
        {
            return open;
        }

        floor.Fill(points, floors);
        for (ulong rest = open; rest != 0; rest &= rest - 1)
        {
            int run = (int)ulong.TrailingZeroCount(rest);
            Range edges = RunOf(run, legs.Length);
            open &= EdgeSieve.Sift(ellipsoid, legs[edges], floors[edges.Start..], _least + _tie, 2 * _slack) == 0 ? ~(1UL << run) : open;
        }

        return open;
    }

    [MethodImpl(AggressiveOptimization)]
    private void SearchRun(ReadOnlySpan<GeoPoint> points, int first, ReadOnlySpan<double> legs, ReadOnlySpan<double> ranges, double start)
    {
        for (int i = 0; i < legs.Length; i++)
        {
            if (first + i != _onward)
            {
                // A later place takes over only if it is nearer by more than a tie.
                double limit = Math.Min(_least + _tie, _best.Offset - _tie);
                i += (int)uint.TrailingZeroCount(limit < 0 ? 0 : EdgeSieve.Sift(ellipsoid, legs, ranges, limit, _slack) >> i);
            }

            if (i >= legs.Length)
            {
                return;
            }

            if (first + i == _onward && legs[i] == 0)
            {
                _onward++;
            }
            else
            {
                Try(points[i], points[i + 1], first + i, start + Sum(legs[..i]));
            }
        }
    }

    private void Try(GeoPoint from, GeoPoint to, int segment, double start)
    {
        // A path that runs in laps, or to and fro, comes no nearer the second time.
        if (_best.Segment >= 0 && (_bestEnds == (from, to) || _bestEnds == (to, from)))
        {
            return;
        }

        var edge = Edge.Between(ellipsoid, from, to);
        Sighting foot = new Perpendicular<T>(ellipsoid, edge, point).OnSegment();

        // A foot a centimetre past a vertex may be closer by less than a tie. But the path is still closing in, so the vertex is no rival.
        bool carriesOn = segment == _onward && foot.Along > 0;
        if (foot.Distance < _best.Offset + (carriesOn ? _tie : -_tie))
        {
            _best = new PathPoint(foot.Place, foot.Distance, segment, start + foot.Along);
            _bestEnds = (from, to);
            _least = Math.Min(_least, foot.Distance);
            _onward = foot.Along == edge.Length ? segment + 1 : -1;
        }
    }

    /// <summary>By the triangle inequality, no place on a run comes nearer than half of range₁ + range₂ − length.</summary>
    private static bool IsOutOfReach(double range1, double range2, double length, double limit) => range1 + range2 - length > 2 * limit;

    /// <summary>Measures the first point, the last, and those at every <paramref name="stride"/> between. Returns how many.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int Sample(ReadOnlySpan<GeoPoint> points, int stride, Span<double> ranges)
    {
        Span<GeoPoint> samples = stackalloc GeoPoint[MostRuns + 1];
        int count = 0;
        for (long i = 0; i < points.Length - 1; i += stride)
        {
            samples[count++] = points[(int)i];
        }

        samples[count++] = points[^1];
        Measure(samples[..count], ranges);
        return count;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Measure(ReadOnlySpan<GeoPoint> points, Span<double> ranges)
    {
        ellipsoid.Distance(point, points, ranges);
        double least = _least;
        for (int i = 0; i < points.Length; i++)
        {
            if (ranges[i] < least)
            {
                _least = least = ranges[i];
                _nearVertex = points[i];
            }
        }
    }
}
