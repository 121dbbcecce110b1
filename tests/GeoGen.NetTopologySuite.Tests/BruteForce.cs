namespace GeoGen.Geometries.Tests;

/// <summary>Distances with no tree and no bounds.</summary>
internal static class BruteForce
{
    public static double Distance(IEllipsoid e, Geometry a, Geometry b, Func<GeoPoint[], GeoPoint, double> toPath)
    {
        GeoPoint[][] pathsA = Paths(a), pathsB = Paths(b);
        bool meet = Holds(e, a, pathsB) || Holds(e, b, pathsA)
            || Edges(pathsA).Any(p => Edges(pathsB).Any(q => e.TryIntersect(p.From, p.To, q.From, q.To, out _)));
        return meet ? 0 : Math.Min(Least(pathsA, pathsB), Least(pathsB, pathsA));

        double Least(GeoPoint[][] points, GeoPoint[][] paths) =>
            points.SelectMany(path => path).Min(point => paths.Min(path => toPath(path, point)));
    }

    /// <summary>Samples each edge, and narrows the best stretch by thirds. It uses only the direct and inverse problems.</summary>
    public static double Search(IEllipsoid e, GeoPoint[] path, GeoPoint point) => Edges([[path[0], .. path]]).Min(edge =>
    {
        Course course = e.Inverse(edge.From, edge.To);
        double Range(double along) => e.Distance(e.Direct(edge.From, course.StartAzimuth, along).Point, point);
        double step = course.Distance / 8, best = Enumerable.Range(0, 9).Select(i => i * step).MinBy(Range);
        double low = Math.Max(0, best - step), high = Math.Min(course.Distance, best + step);
        while (high - low > 2e-14 * e.SemiMajorAxis)
        {
            double third = (high - low) / 3;
            (low, high) = Range(low + third) < Range(high - third) ? (low, high - third) : (low + third, high);
        }

        return Math.Min(Range(best), Range((low + high) / 2));
    });

    private static bool Holds(IEllipsoid e, Geometry g, GeoPoint[][] paths) =>
        FencesOf(e, g).Any(fence => paths.SelectMany(path => path).Any(fence.Contains));

    private static IEnumerable<(GeoPoint From, GeoPoint To)> Edges(GeoPoint[][] paths) => paths.SelectMany(path => path.Zip(path.Skip(1)));
}
