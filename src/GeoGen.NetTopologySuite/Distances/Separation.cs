namespace GeoGen.Geometries;

/// <summary>The distance between two figures: 0 if a polygon of one holds a part of the other, and else that between their edges.</summary>
internal static class Separation
{
    public static double Least(IEllipsoid ellipsoid, Figure a, Figure b) =>
        !AreMeasurable(a, b) ? double.NaN
        : Holds(ellipsoid, a, b) || Holds(ellipsoid, b, a) ? 0
        : new EdgeSearch(ellipsoid, a, b).Run(double.PositiveInfinity, 0);

    public static bool IsAtMost(IEllipsoid ellipsoid, Figure a, Figure b, double distance)
    {
        if (!AreMeasurable(a, b) || double.IsNaN(distance))
        {
            return false;
        }

        var search = new EdgeSearch(ellipsoid, a, b);
        double margin = 2 * search.Tolerance, limit = distance + 2 * margin, enough = Math.Max(0, distance - margin);
        double found = search.Run(limit, enough);

        // In a close call, the answer must be that of the full search to the last bit.
        return found <= enough || (found < limit ? Least(ellipsoid, a, b) <= distance : Holds(ellipsoid, a, b) || Holds(ellipsoid, b, a));
    }

    private static bool AreMeasurable(Figure a, Figure b) => !(a.IsEmpty || b.IsEmpty || a.HasMissing || b.HasMissing);

    /// <summary>A path that crosses no ring lies wholly on one side of it, so one point of each path tells.</summary>
    private static bool Holds(IEllipsoid ellipsoid, Figure outer, Figure inner)
    {
        if (outer.Polygons.Count == 0)
        {
            return false;
        }

        GeoPoint[] probes = [.. inner.Paths.Select(path => path[0])];
        double[] latitudes = Array.ConvertAll(probes, probe => probe.Latitude);
        Array.Sort(latitudes, probes);
        foreach (ArraySegment<GeoPoint>[] rings in outer.Polygons)
        {
            // Polygons may overlap, so each has a fence of its own, if any point is near enough to need it.
            GeoBox box = ellipsoid.RingBounds(rings[0]);
            GeoFence? fence = null;
            int found = Array.BinarySearch(latitudes, Math.BitDecrement(box.South));
            for (int i = found < 0 ? ~found : found; i < probes.Length && latitudes[i] <= box.North; i++)
            {
                if (box.Contains(probes[i]) && (fence ??= ellipsoid.CreateFence(rings.Select(ring => ring.AsEnumerable()))).Contains(probes[i]))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
