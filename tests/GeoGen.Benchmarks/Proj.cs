using System.Runtime.InteropServices;

namespace GeoGen.Benchmarks;

/// <summary>The peer: PROJ's geodesic routines on WGS84, from Debian's libproj-dev.</summary>
internal static unsafe partial class Proj
{
    // More than the size of PROJ's struct geod_geodesic.
    private static readonly void* Wgs84 = NativeMemory.AllocZeroed(1024);

    static Proj() => Init(Wgs84, Ellipsoids.Wgs84.SemiMajorAxis, Ellipsoids.Wgs84.Flattening);

    public static double Distance(GeoPoint from, GeoPoint to)
    {
        double distance;
        Inverse(Wgs84, from.Latitude, from.Longitude, to.Latitude, to.Longitude, &distance, null, null);
        return distance;
    }

    public static Course Inverse(GeoPoint from, GeoPoint to)
    {
        double distance, start, end;
        Inverse(Wgs84, from.Latitude, from.Longitude, to.Latitude, to.Longitude, &distance, &start, &end);
        return new Course(distance, start, end);
    }

    public static Arrival Direct(GeoPoint from, double azimuth, double distance)
    {
        double latitude, longitude, end;
        Direct(Wgs84, from.Latitude, from.Longitude, azimuth, distance, &latitude, &longitude, &end);
        return new Arrival(new GeoPoint(latitude, longitude), end);
    }

    /// <summary>PROJ finds the perimeter too, whether or not it is asked to.</summary>
    public static double SignedArea(double[] latitudes, double[] longitudes)
    {
        double area;
        PolygonArea(Wgs84, latitudes, longitudes, latitudes.Length, &area, null);
        return area;
    }

    [LibraryImport("proj", EntryPoint = "geod_polygonarea")]
    private static partial void PolygonArea(
        void* ellipsoid, double[] latitudes, double[] longitudes, int count, double* area, double* perimeter);

    [LibraryImport("proj", EntryPoint = "geod_init")]
    private static partial void Init(void* ellipsoid, double semiMajorAxis, double flattening);

    [LibraryImport("proj", EntryPoint = "geod_inverse")]
    [SuppressGCTransition]
    private static partial void Inverse(
        void* ellipsoid,
        double latitude1,
        double longitude1,
        double latitude2,
        double longitude2,
        double* distance,
        double* azimuth1,
        double* azimuth2);

    [LibraryImport("proj", EntryPoint = "geod_direct")]
    [SuppressGCTransition]
    private static partial void Direct(
        void* ellipsoid,
        double latitude1,
        double longitude1,
        double azimuth1,
        double distance,
        double* latitude2,
        double* longitude2,
        double* azimuth2);
}
