using System.Runtime.CompilerServices;

namespace GeoGen.Geometries;

/// <summary>Whether a polygon holds a path. One that crosses no ring lies wholly on one side of it, so its first point tells.</summary>
internal static class Containment
{
    public static bool EitherHolds(IEllipsoid ellipsoid, Figure a, Figure b) => Holds(ellipsoid, a, b) || Holds(ellipsoid, b, a);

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
            GeoBox box = RoughBounds(rings[0]) ?? ellipsoid.RingBounds(rings[0]);
            GeoFence? fence = null;
            int found = Array.BinarySearch(latitudes, Math.BitDecrement(box.South));
            for (int i = found < 0 ? ~found : found; i < probes.Length && latitudes[i] <= box.North; i++)
            {
                if (box.Contains(probes[i]) && (fence ??= Figure.Fence(ellipsoid, rings)).Contains(probes[i]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A box from the vertices alone, for a ring that spans under half of the longitudes and so goes round no pole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static GeoBox? RoughBounds(ReadOnlySpan<GeoPoint> ring)
    {
        double south = 90, north = -90, west = ring[0].Longitude, east = west, previous = west, widest = 0;
        foreach ((double latitude, double longitude) in ring)
        {
            double step = Math.Abs(longitude - previous);
            (south, north) = (latitude < south ? latitude : south, latitude > north ? latitude : north);
            (west, east) = (longitude < west ? longitude : west, longitude > east ? longitude : east);
            (widest, previous) = (step > widest ? step : widest, longitude);
        }

        // An edge bulges past its ends by fewer degrees of latitude than it spans of longitude.
        return east - west < 170 ? new GeoBox(Math.Max(-90, south - widest), west, Math.Min(90, north + widest), east) : null;
    }
}
