namespace GeoGen.Geometries;

/// <summary>A polygon that was cut at the antimeridian runs along the cut twice. That is no border to shrink from.</summary>
internal static class Seams
{
    /// <summary>The rings as paths, less each stretch of the antimeridian that they run along an even number of times.</summary>
    public static List<ArraySegment<GeoPoint>> Without(List<ArraySegment<GeoPoint>> rings)
    {
        List<ArraySegment<GeoPoint>> paths = [];
        List<double> ends = [];
        foreach (ArraySegment<GeoPoint> ring in rings)
        {
            int start = 0;
            for (int i = 1; i <= ring.Count; i++)
            {
                bool isSeam = i < ring.Count && IsOnAntimeridian(ring[i - 1]) && IsOnAntimeridian(ring[i]);
                if (isSeam)
                {
                    ends.AddRange([ring[i - 1].Latitude, ring[i].Latitude]);
                }

                if (isSeam || i == ring.Count)
                {
                    paths.Add(ring[start..i]);
                    start = i;
                }
            }
        }

        paths.RemoveAll(path => path.Count < 2);
        ends.Sort();
        IEnumerable<double[]> borders = ends.Chunk(2).Where(pair => pair[1] - pair[0] > Positions.Rounding);
        paths.AddRange(borders.Select(pair => new ArraySegment<GeoPoint>([new(pair[0], 180), new(pair[1], 180)])));
        return paths;
    }

    private static bool IsOnAntimeridian(GeoPoint point) =>
        Math.Abs(point.Latitude) == 90 || Math.Abs(Math.IEEERemainder(point.Longitude - 180, 360)) <= Positions.Rounding;
}
