using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>Adds vertices along geodesics.</summary>
internal static class Densifier
{
    private const double MostAdded = 20e6;

    public static Geometry Of(IEllipsoid ellipsoid, Geometry g, double longestSegment)
    {
        using var figure = new Figure(g, nameof(g));
        if (!(longestSegment > 0 && double.IsFinite(longestSegment)))
        {
            throw new ArgumentOutOfRangeException(nameof(longestSegment), longestSegment, "The length must be positive and finite.");
        }

        if (figure.Paths.Sum(path => Parts(ellipsoid, path, longestSegment).Sum(parts => parts - 1)) > MostAdded)
        {
            throw new ArgumentOutOfRangeException(
                nameof(longestSegment), longestSegment, "This would add over 20 million vertices. The length is in metres, not degrees.");
        }

        return Copies.Of(g, g.SRID, sequence => Of(ellipsoid, sequence, longestSegment));
    }

    /// <summary>The path with points added, so that no edge is longer than a length.</summary>
    public static GeoPoint[] Of(IEllipsoid ellipsoid, ReadOnlySpan<GeoPoint> path, double longest) =>
        Divide(ellipsoid, path, Parts(ellipsoid, path, longest));

    /// <summary>Into how many parts each edge must be cut. One with a NaN end stays whole.</summary>
    private static double[] Parts(IEllipsoid ellipsoid, ReadOnlySpan<GeoPoint> path, double longest)
    {
        var parts = new double[path.Length - 1];
        ellipsoid.Distance(path[..^1], path[1..], parts);
        foreach (ref double length in parts.AsSpan())
        {
            length = length > longest ? Math.Ceiling(length / longest) : 1;
        }

        return parts;
    }

    private static GeoPoint[] Divide(IEllipsoid ellipsoid, ReadOnlySpan<GeoPoint> path, double[] parts)
    {
        var points = new GeoPoint[(int)parts.Sum() + 1];
        for (int edge = 0, start = 0; edge < parts.Length; start += (int)parts[edge++])
        {
            if (parts[edge] > 1)
            {
                Fill(ellipsoid, path[edge], path[edge + 1], points.AsSpan(start, (int)parts[edge] + 1));
            }

            points[start] = path[edge];
        }

        points[^1] = path[^1];
        return points;
    }

    /// <summary>Always starts from the northern end. That picks one of two shortest lines, and gives neighbours the same border.</summary>
    private static void Fill(IEllipsoid ellipsoid, GeoPoint from, GeoPoint to, Span<GeoPoint> points)
    {
        if (from.Latitude == to.Latitude ? from.Longitude <= to.Longitude : from.Latitude > to.Latitude)
        {
            ellipsoid.Waypoints(from, to, points);
        }
        else
        {
            ellipsoid.Waypoints(to, from, points);
            points.Reverse();
        }
    }

    private static CoordinateSequence Of(IEllipsoid ellipsoid, CoordinateSequence sequence, double longest)
    {
        if (sequence.Count == 0)
        {
            return Copies.Like(sequence, 0);
        }

        GeoPoint[] path = Positions.Of(sequence, nameof(sequence));
        double[] parts = Parts(ellipsoid, path, longest);
        GeoPoint[] points = Divide(ellipsoid, path, parts);
        CoordinateSequence dense = Copies.Like(sequence, points.Length);
        for (int edge = 0, start = 0; edge < parts.Length; start += (int)parts[edge++])
        {
            Copies.Vertex(sequence, edge, dense, start);
            for (int i = 1; i < parts[edge]; i++)
            {
                dense.SetX(start + i, Spelled(points[start + i].Longitude, path[edge].Longitude, path[edge + 1].Longitude));
                dense.SetY(start + i, points[start + i].Latitude);
                for (int ordinate = 2; ordinate < dense.Dimension; ordinate++)
                {
                    double first = sequence.GetOrdinate(edge, ordinate), last = sequence.GetOrdinate(edge + 1, ordinate);
                    dense.SetOrdinate(start + i, ordinate, first + (last - first) * (i / parts[edge]));
                }
            }
        }

        Copies.Vertex(sequence, sequence.Count - 1, dense, dense.Count - 1);
        return dense;
    }

    /// <summary>Puts a longitude between those of its edge's ends, as for 179 to 181, unless the edge jumps across the map.</summary>
    private static double Spelled(double longitude, double first, double last)
    {
        double between = longitude + 360 * Math.Round(((first + last) / 2 - longitude) / 360);
        return Math.Abs(last - first) > 180 ? longitude : Math.Clamp(between, Math.Min(first, last), Math.Max(first, last));
    }
}
