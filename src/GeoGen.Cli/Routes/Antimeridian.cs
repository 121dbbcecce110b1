namespace GeoGen.Cli.Routes;

internal static class Antimeridian
{
    /// <summary>Enough to pin a point of any leg to the last bit.</summary>
    private const int Halvings = 60;

    /// <summary>The route as lines that do not cross the antimeridian, and that meet it on their own side.</summary>
    public static List<List<GeoPoint>> Cut(Passage passage)
    {
        List<List<GeoPoint>> parts = [];
        foreach ((GeoPoint from, GeoPoint to) in passage.Legs.SelectMany(leg => Pieces(passage, leg)))
        {
            if (parts.Count == 0 || parts[^1][^1] != from)
            {
                parts.Add([from]);
            }

            parts[^1].Add(to);
        }

        return parts;
    }

    private static (GeoPoint From, GeoPoint To)[] Pieces(Passage passage, RouteLeg leg)
    {
        (GeoPoint from, GeoPoint to) = Passage.OnChart(leg.From, leg.To);
        if (Math.Abs(to.Longitude - from.Longitude) <= 180)
        {
            return [(from, to)];
        }

        double edge = Math.CopySign(180, from.Longitude);
        if (from.Longitude == edge)
        {
            return [(new(from.Latitude, -edge), to)];
        }

        if (to.Longitude == -edge)
        {
            return [(from, new(to.Latitude, edge))];
        }

        double latitude = CrossingLatitude(passage, leg, edge);
        return [(from, new(latitude, edge)), (new(latitude, -edge), to)];
    }

    private static double CrossingLatitude(Passage passage, RouteLeg leg, double edge)
    {
        double before = 0, after = leg.Distance;
        GeoPoint point = leg.From;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (before + after) / 2;
            point = passage.Ellipsoid.RhumbDirect(leg.From, leg.Azimuth, middle).Point;
            (before, after) = point.Longitude * edge > 0 ? (middle, after) : (before, middle);
        }

        return point.Latitude;
    }
}
