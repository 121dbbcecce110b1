namespace GeoGen.Geometries;

/// <summary>
/// A polygon that was cut to fit a map runs along the cut twice. That is no border to shrink from. A cut lies on the antimeridian,
/// or on a meridian that is spelled in two ways, such as 0 and 360.
/// </summary>
internal static class Seams
{
    /// <summary>The rings as paths, less each stretch of a cut that they run along an even number of times.</summary>
    public static List<ArraySegment<GeoPoint>> Without(IEllipsoid ellipsoid, List<ArraySegment<GeoPoint>> rings)
    {
        double[][] meridians = [.. rings.Select(ring => ring.Zip(ring.Skip(1), (from, to) => MeridianOf(ellipsoid, from, to)).ToArray())];
        Cut[] cuts = [.. CutsAmong(meridians.SelectMany(ring => ring)).Select(longitude => new Cut(longitude, []))];
        List<ArraySegment<GeoPoint>> paths = [];
        foreach ((ArraySegment<GeoPoint> ring, double[] ofEdges) in rings.Zip(meridians))
        {
            int start = 0;
            for (int i = 1; i < ring.Count; i++)
            {
                Cut? cut = Array.Find(cuts, each => AreOneMeridian(each.Longitude, ofEdges[i - 1]));
                cut?.Ends.AddRange([ring[i - 1].Latitude, ring[i].Latitude]);
                if (cut is not null || (IsPole(ring[i]) && ring[i].Latitude == ring[i - 1].Latitude))
                {
                    paths.Add(ring[start..i]);
                    start = i;
                }
            }

            paths.Add(ring[start..]);
        }

        return [.. paths.Where(path => path.Count > 1), .. cuts.SelectMany(cut => cut.Borders())];
    }

    /// <summary>The longitude that an edge runs along, or NaN. A pole's own longitude counts only on the way to the other pole.</summary>
    private static double MeridianOf(IEllipsoid ellipsoid, GeoPoint from, GeoPoint to) => (IsPole(from), IsPole(to)) switch
    {
        (true, true) when from.Latitude == to.Latitude => double.NaN,
        (true, false) => to.Longitude,
        (false, true) => from.Longitude,
        _ when AreOneMeridian(from.Longitude, to.Longitude) => from.Longitude,
        (true, true) => ellipsoid.AlongPath([from, to], ellipsoid.SemiMinorAxis).Point.Longitude,
        _ => double.NaN,
    };

    private static IEnumerable<double> CutsAmong(IEnumerable<double> meridians)
    {
        double[] sorted = [.. meridians.Where(double.IsFinite).OrderBy(longitude => Math.IEEERemainder(longitude, 360))];
        return sorted.Zip(sorted.Skip(1))
            .Where(pair => AreOneMeridian(pair.First, pair.Second) && Math.Abs(pair.First - pair.Second) > 180)
            .Select(pair => Math.IEEERemainder(pair.First, 360))
            .Prepend(180)
            .Distinct();
    }

    private static bool IsPole(GeoPoint point) => Math.Abs(point.Latitude) == 90;

    private static bool AreOneMeridian(double one, double other) => Math.Abs(Math.IEEERemainder(one - other, 360)) <= Positions.Rounding;

    /// <summary>A meridian, and the latitudes at which the edges along it start and end.</summary>
    private sealed record Cut(double Longitude, List<double> Ends)
    {
        public IEnumerable<ArraySegment<GeoPoint>> Borders() => Ends.Order().Chunk(2)
            .Where(pair => pair[1] - pair[0] > Positions.Rounding)
            .Select(pair => new ArraySegment<GeoPoint>([new(pair[0], Longitude), new(pair[1], Longitude)]));
    }
}
