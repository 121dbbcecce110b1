using GeoGen.Lanes;

namespace GeoGen;

/// <summary>Differences of longitudes and of directions, in degrees.</summary>
internal static class Compass
{
    /// <summary>The shorter turn from one direction to another, from −180 to 180.</summary>
    public static double Turn(double from, double to) => Degrees.Normalize(Degrees.Normalize(to) - Degrees.Normalize(from));

    /// <summary>The same point, with its longitude from −180 to 180.</summary>
    public static GeoPoint Wrapped(GeoPoint point) => new(point.Latitude, Degrees.Normalize(point.Longitude));
}
