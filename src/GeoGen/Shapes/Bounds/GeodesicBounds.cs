using System.Runtime.CompilerServices;
using GeoGen.Shapes;

namespace GeoGen;

/// <summary>
/// Circles, and the tightest boxes about circles, paths and rings. Lengths are metres. An empty path, or NaN in any input, gives NaN.
/// </summary>
[SkipLocalsInit]
public static class GeodesicBounds
{
    private const int Chunk = 64;

    /// <summary>Fills a span with points at one distance from a centre, at even steps of azimuth, anticlockwise from north.</summary>
    /// <remarks>The first point is not repeated at the end.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The radius is negative or infinite.</exception>
    public static void Circle<T>(this T ellipsoid, GeoPoint center, double radius, Span<GeoPoint> ring)
        where T : IEllipsoid
    {
        Span<GeoPoint> centers = stackalloc GeoPoint[Chunk];
        Span<double> azimuths = stackalloc double[Chunk], radii = stackalloc double[Chunk];
        Span<Arrival> arrivals = stackalloc Arrival[Chunk];
        centers.Fill(center);
        radii.Fill(CheckRadius(radius));
        for (int start = 0, count; start < ring.Length; start += count)
        {
            count = Math.Min(Chunk, ring.Length - start);
            for (int i = 0; i < count; i++)
            {
                // From −180 to 180, which keeps the most digits and makes the two halves mirror images.
                long step = start + i;
                azimuths[i] = 360.0 * (2 * step < ring.Length ? -step : ring.Length - step) / ring.Length;
            }

            ellipsoid.Direct(centers[..count], azimuths[..count], radii[..count], arrivals);
            for (int i = 0; i < count; i++)
            {
                ring[start + i] = arrivals[i].Point;
            }
        }
    }

    /// <summary>The box about all that lies within a distance of a centre. If that reaches a pole, the box has every longitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The radius is negative or infinite.</exception>
    public static GeoBox CircleBounds<T>(this T ellipsoid, GeoPoint center, double radius)
        where T : IEllipsoid =>
        double.IsNaN(CheckRadius(radius)) || Missing.Is(center) ? Missing.Box : CircleBox.Of(ellipsoid, center, radius);

    /// <summary>The box about a path, with the bulge of each geodesic. A path straight over a pole has every longitude.</summary>
    public static GeoBox PathBounds<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> path)
        where T : IEllipsoid => path.IsEmpty || Missing.AnyOf(path) ? Missing.Box : PathBox.OfPath(ellipsoid, path);

    /// <summary>The box about a ring and the smaller of its two sides. If that side holds a pole, the box has every longitude.</summary>
    public static GeoBox RingBounds<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid => ring.IsEmpty || Missing.AnyOf(ring) ? Missing.Box : PathBox.OfRing(ellipsoid, ring);

    private static double CheckRadius(double radius)
    {
        if (Check.NotInfinite(radius) < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(radius), radius, "A radius must not be negative.");
        }

        return radius;
    }
}
