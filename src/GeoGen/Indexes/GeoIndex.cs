using GeoGen.CompilerServices;
using GeoGen.Indexes;
using GeoGen.Search;

namespace GeoGen;

/// <summary>
/// Finds the nearest of many points, from <c>CreateIndex</c>. It gives just what a full scan with <c>Distance</c> would:
/// the nearest first, and the lower index of two that are equally near. It is immutable, and serves many threads at once.
/// </summary>
public sealed class GeoIndex
{
    private readonly IndexTree _tree;
    private readonly int _count;

    internal GeoIndex(IndexTree tree) => (_tree, _count) = (tree, tree.Count);

    private static GeoMatch NoMatch => new() { Trusted = (-1, double.NaN) };

    /// <summary>The nearest point. If the index is empty or the point is NaN, the match has the index −1 and the distance NaN.</summary>
    public GeoMatch Nearest(GeoPoint point)
    {
        GeoMatch nearest = NoMatch;
        KNearest(point, new(ref nearest));
        return nearest;
    }

    /// <summary>The nearest point to each of many.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public void Nearest(ReadOnlySpan<GeoPoint> points, Span<GeoMatch> results)
    {
        results = Check.RoomFor(points, results);
        GeodesicSeries series = _tree.Ellipsoid.GeodesicSeries;
        Span<Position> positions = stackalloc Position[Scouts.Most];
        var scouts = new Scouts(_tree);
        for (int start = 0, count; start < points.Length; start += count)
        {
            count = Math.Min(Scouts.Most, points.Length - start);
            for (int i = 0; i < count; i++)
            {
                positions[i] = Position.OnEllipsoid(series, points[start + i]);
            }

            scouts.Send(positions[..count]);
            for (int i = 0; i < count; i++)
            {
                GeoMatch nearest = NoMatch;
                IndexSearch.Run(_tree, series, points[start + i], positions[i], new Shortlist(new(ref nearest)));
                results[start + i] = nearest;
            }
        }
    }

    /// <summary>Writes as many of the nearest points as fit, nearest first.</summary>
    /// <returns>How many it wrote, which is fewer than fit only if the index has no more, or 0 if the point is NaN.</returns>
    public int KNearest(GeoPoint point, Span<GeoMatch> nearest) =>
        nearest.IsEmpty ? 0 : IndexSearch.Run(_tree, point, new Shortlist(nearest));

    /// <summary>Finds the points that are at most a radius away, in metres, and writes the nearest that fit, nearest first.</summary>
    /// <returns>How many there are, which may be more than fit; or 0 if the point or the radius is NaN.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The radius is negative or infinite.</exception>
    public int Within(GeoPoint point, double radius, Span<GeoMatch> matches)
    {
        if (Check.NotInfinite(radius) < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(radius), radius, "A radius cannot be negative.");
        }

        return double.IsNaN(radius) ? 0 : IndexSearch.Run(_tree, point, new Shortlist(matches, radius));
    }

    /// <summary>Says how many points the index can find.</summary>
    public override string ToString() => $"{nameof(GeoIndex)} of {_count} {(_count == 1 ? "point" : "points")}";
}
