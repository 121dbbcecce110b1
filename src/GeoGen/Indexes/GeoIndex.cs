using GeoGen.Indexes;

namespace GeoGen;

/// <summary>
/// Finds the nearest of many points, from <c>CreateIndex</c>. It gives just what a full scan with <c>Distance</c> would:
/// the nearest first, and the lower index of two that are equally near. It is immutable, and serves many threads at once.
/// </summary>
public sealed class GeoIndex
{
    private readonly IndexTree _tree;

    internal GeoIndex(IndexTree tree) => _tree = tree;

    /// <summary>The nearest point. If the index is empty or the point is NaN, the match has the index −1 and the distance NaN.</summary>
    public GeoMatch Nearest(GeoPoint point)
    {
        var nearest = new GeoMatch(-1, double.NaN);
        KNearest(point, new(ref nearest));
        return nearest;
    }

    /// <summary>The nearest point to each of many.</summary>
    /// <exception cref="ArgumentException">The results span is too short, or partly overlaps the input.</exception>
    public void Nearest(ReadOnlySpan<GeoPoint> points, Span<GeoMatch> results)
    {
        results = Check.RoomFor(points, results);
        for (int i = 0; i < points.Length; i++)
        {
            results[i] = Nearest(points[i]);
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
}
