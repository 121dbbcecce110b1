using System.Runtime.CompilerServices;
using GeoGen.Shapes;

namespace GeoGen;

/// <summary>
/// Areas and perimeters of rings, whose points are joined by geodesics. A ring closes itself, and repeating its first point changes
/// nothing. It encloses the smaller of its two sides, whichever way it winds. NaN in any point gives NaN.
/// </summary>
[SkipLocalsInit]
public static class GeodesicAreas
{
    private const int ClosingBatch = 32;

    /// <summary>The area that a ring encloses, in m². It is never negative, and fewer than three points have none.</summary>
    /// <remarks>
    /// On Earth it errs by at most 15 nm times the perimeter, and by at most 0.2 m². Where a ring crosses itself, loops that wind
    /// opposite ways cancel.
    /// </remarks>
    public static double Area<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid => Math.Abs(Enclosure.Of(ellipsoid, ring).SignedArea);

    /// <summary>The area that a ring encloses, in m²: positive where it runs anticlockwise about that area, seen from above.</summary>
    /// <remarks>A ring that halves the surface encloses the north pole or, if it runs through that pole, the side on its left.</remarks>
    public static double SignedArea<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid => Enclosure.Of(ellipsoid, ring).SignedArea;

    /// <summary>The length of a ring in metres, with the edge from its last point back to its first.</summary>
    public static double Perimeter<T>(this T ellipsoid, ReadOnlySpan<GeoPoint> ring)
        where T : IEllipsoid
    {
        // A ring that is given closed is opened, so that it has the same bits either way.
        ring = ring.Length > 1 && ring[0] == ring[^1] ? ring[..^1] : ring;
        if (ring.IsEmpty)
        {
            return 0;
        }

        // The closing edge shares a batch with the last few, which for a parcel are all that there are.
        int lastFew = Math.Max(0, ring.Length - ClosingBatch);
        Span<GeoPoint> closing = stackalloc GeoPoint[ClosingBatch + 1];
        ring[lastFew..].CopyTo(closing);
        closing[ring.Length - lastFew] = ring[0];
        double length = ellipsoid.PathLength(closing[..(ring.Length - lastFew + 1)]);
        return lastFew == 0 ? length : length + ellipsoid.PathLength(ring[..(lastFew + 1)]);
    }

    /// <summary>The area of the whole ellipsoid, in m².</summary>
    public static double SurfaceArea<T>(this T ellipsoid)
        where T : IEllipsoid => AreaIntegral.InSquareMetres(ellipsoid.AreaSeries, Enclosure.Surface, 0);
}
