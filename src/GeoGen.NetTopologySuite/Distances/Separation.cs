namespace GeoGen.Geometries;

/// <summary>The distance between two figures: 0 if one holds a part of the other, and else that between their edges.</summary>
internal static class Separation
{
    // From one point to so few paths, trees cost more than they save.
    private const int FewPaths = 4;

    public static double Least(IEllipsoid ellipsoid, Figure a, Figure b)
    {
        if (!AreMeasurable(a, b))
        {
            return double.NaN;
        }

        return Containment.EitherHolds(ellipsoid, a, b) ? 0
            : IsPointAndFewPaths(a, b) ? FromPoint(ellipsoid, a, b)
            : IsPointAndFewPaths(b, a) ? FromPoint(ellipsoid, b, a)
            : BetweenEdges(ellipsoid, a, b);
    }

    public static bool IsAtMost(IEllipsoid ellipsoid, Figure a, Figure b, double distance)
    {
        if (!AreMeasurable(a, b) || double.IsNaN(distance))
        {
            return false;
        }

        if (!IsPointAndFewPaths(a, b) && !IsPointAndFewPaths(b, a))
        {
            using var search = new EdgeSearch(ellipsoid, a, b);
            double margin = 2 * search.Tolerance, limit = distance + 2 * margin, enough = Math.Max(0, distance - margin);
            double found = search.Run(limit, enough);

            // A close call is left to the full search, so that the two agree to the last bit.
            if (found <= enough || found >= limit)
            {
                return found <= enough || Containment.EitherHolds(ellipsoid, a, b);
            }
        }

        return Least(ellipsoid, a, b) <= distance;
    }

    private static bool AreMeasurable(Figure a, Figure b) => !(a.IsEmpty || b.IsEmpty || a.HasMissing || b.HasMissing);

    private static bool IsPointAndFewPaths(Figure point, Figure other) => point.Points.Count == 1 && other.Paths.Count <= FewPaths;

    private static double BetweenEdges(IEllipsoid ellipsoid, Figure a, Figure b)
    {
        using var search = new EdgeSearch(ellipsoid, a, b);
        return search.Run(double.PositiveInfinity, 0);
    }

    /// <summary>A point that only rounding keeps off an edge touches it, as in the search of edges.</summary>
    private static double FromPoint(IEllipsoid ellipsoid, Figure point, Figure other)
    {
        double least = other.Paths.Min(path => ellipsoid.NearestOnPath(path, point.Points[0]).Offset);
        return least <= new Curvature(ellipsoid).Slack ? 0 : least;
    }
}
