using GeoGen.Geometries;
using NetTopologySuite.Geometries;

namespace GeoGen;

/// <summary>
/// Metres for geometries whose X is longitude and Y latitude. Their edges are geodesics, and each ring encloses the smaller of its
/// two sides. Z plays no part in any measure. A geometry in a projected system throws <see cref="ArgumentException"/>.
/// </summary>
public static class GeodesicGeometries
{
    // No call of the core may become ambiguous. So Distance infers the type of a geometry, which new(…) does not give. Area and
    // CreateFence extend the interface, which for null, default and new(…) is a worse match than the core's T.

    /// <summary>The length of a geometry's lines and of its polygons' rings, in metres.</summary>
    public static double Length<T>(this T ellipsoid, Geometry g)
        where T : IEllipsoid
    {
        using var figure = new Figure(g, nameof(g));
        return figure.Length(ellipsoid);
    }

    /// <summary>The area of a geometry's polygons less their holes, in m², whichever way the rings wind.</summary>
    public static double Area(this IEllipsoid ellipsoid, Geometry g)
    {
        using var figure = new Figure(g, nameof(g));
        return figure.Area(ellipsoid);
    }

    /// <summary>The least distance between two geometries in metres, within 1 µm on Earth.</summary>
    /// <returns>0 where they meet or one holds the other, and NaN if either is empty or has a NaN coordinate.</returns>
    public static double Distance<T, TGeometry>(this T ellipsoid, TGeometry a, Geometry b)
        where T : IEllipsoid
        where TGeometry : Geometry
    {
        if (a is Point from && b is Point to)
        {
            return ellipsoid.Distance(Positions.Of(from, nameof(a)), Positions.Of(to, nameof(b)));
        }

        using Figure first = new(a, nameof(a)), second = new(b, nameof(b));
        return Separation.Least(ellipsoid, first, second);
    }

    /// <summary>Whether <c>Distance</c> is at most <paramref name="distance"/> metres. It stops as soon as it knows.</summary>
    /// <returns>False if either geometry is empty, or anything is NaN.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative or infinite.</exception>
    public static bool IsWithinDistance<T>(this T ellipsoid, Geometry a, Geometry b, double distance)
        where T : IEllipsoid
    {
        if (distance is < 0 or double.PositiveInfinity)
        {
            throw new ArgumentOutOfRangeException(nameof(distance), distance, "A distance cannot be negative or infinite.");
        }

        if (a is Point && b is Point)
        {
            return ellipsoid.Distance(a, b) <= distance;
        }

        using Figure first = new(a, nameof(a)), second = new(b, nameof(b));
        return Separation.IsAtMost(ellipsoid, first, second, distance);
    }

    /// <summary>All that lies within a distance of a geometry, in metres. A negative distance shrinks its polygons instead.</summary>
    /// <returns>
    /// A valid polygon or multipolygon with the geometry's SRID, cut at the antimeridian. Its boundary is within 0.5 % of the distance,
    /// whether its edges are read as geodesics or as straight in longitude and latitude.
    /// </returns>
    /// <exception cref="ArgumentOutOfRangeException">The distance is not finite, or too long or too short to draw.</exception>
    /// <exception cref="ArgumentException">A coordinate is NaN, or the outline would enclose more than half of the globe.</exception>
    public static Geometry Buffer<T>(this T ellipsoid, Geometry g, double distance)
        where T : IEllipsoid => Buffering.Of(ellipsoid, g, distance);

    /// <summary>A copy in which each edge is cut into equal parts along its geodesic, none longer than so many metres.</summary>
    /// <remarks>The vertices stay as they are. Those between them get Z and M in proportion to their distance along the edge.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The length is not positive and finite, or adds over 20 million vertices.</exception>
    public static Geometry Densify<T>(this T ellipsoid, Geometry g, double longestSegment)
        where T : IEllipsoid => Densifier.Of(ellipsoid, g, longestSegment);

    /// <summary>A fence of the rings of all a geometry's polygons. Where two polygons overlap, the overlap is outside.</summary>
    /// <exception cref="ArgumentException">The geometry has only points and lines, or a NaN coordinate.</exception>
    public static GeoFence CreateFence(this IEllipsoid ellipsoid, Geometry polygons)
    {
        using var figure = new Figure(polygons, nameof(polygons));
        if (figure.Polygons.Count == 0 && !figure.IsEmpty)
        {
            throw new ArgumentException(
                $"A fence needs polygons, but this {polygons.GeometryType} has none. Pass its Buffer instead.", nameof(polygons));
        }

        figure.RefuseMissing("A fence", nameof(polygons));
        return Figure.Fence(ellipsoid, figure.Polygons.SelectMany(rings => rings));
    }
}
