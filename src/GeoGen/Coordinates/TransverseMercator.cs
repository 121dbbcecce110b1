using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>
/// Transverse Mercator by Krüger's series, after Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011).
/// Grid coordinates are degrees of the sphere whose meridian is as long as the ellipsoid's, and are NaN where the series would
/// err by a millimetre. The <see cref="CentralStrip"/> has a quicker form of the same, whose terms open each series.
/// </summary>
/// <remarks>
/// φ is the latitude, and λ the longitude off the central meridian.
/// ζ′ = ξ′ + iη′ is the northing and easting in the projection of the <see cref="ConformalSphere"/>, and ζ = ξ + iη the same in
/// that of the ellipsoid. The point of ζ′ on that sphere has the direction (cos ξ′, sinh η′, sin ξ′), of length cosh η′.
/// </remarks>
internal static unsafe class TransverseMercator
{
    /// <summary>From φ and a modest λ in A and B, to η and ξ in A and B. It uses A to E.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Forward<V>(Terms toSphere, Terms forward, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        if (CentralStrip.Forward(forward.First, block))
        {
            Detour.Run(new KruegerForward(toSphere, CentralStrip.After(forward)), block);
        }
    }

    /// <summary>From η and ξ in A and B, to φ and λ in A and B. It uses A to E.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Inverse<V>(Terms fromSphere, Terms inverse, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        if (CentralStrip.Inverse(inverse.First, block))
        {
            Detour.Run(new KruegerInverse(fromSphere, CentralStrip.After(inverse)), block);
        }
    }

    /// <summary>The scale and the convergence at η and ξ, on a grid whose degree is <paramref name="unitOverAxis"/> times a.</summary>
    public static GridScale Scale(Terms fromSphere, Terms inverse, double eccentricitySquared, double x, double y, double unitOverAxis) =>
        new KruegerInverse(fromSphere, CentralStrip.After(inverse)).Scale(eccentricitySquared, x, y, unitOverAxis);
}
