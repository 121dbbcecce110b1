using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace GeoGen.Geometries;

/// <summary>NetTopologySuite's robust overlay of polygons in the plane, without the lines and points that it may leave over.</summary>
internal static class Regions
{
    public static GeometryFactory Factory { get; } = Copies.Factory(0);

    public static Polygon None => Factory.CreatePolygon();

    public static Polygon[] PolygonsOf(Geometry g) => [.. PolygonExtracter.GetPolygons(g).Where(part => !part.IsEmpty).Cast<Polygon>()];

    public static Geometry Union(IEnumerable<Geometry> regions)
    {
        Geometry[] parts = [.. regions.Where(region => !region.IsEmpty)];
        return parts.Length > 1 ? OverlayNGRobust.Union(parts) : parts.FirstOrDefault() ?? None;
    }

    public static Geometry Difference(Geometry a, Geometry b) => b.IsEmpty ? a : Overlay(a, b, SpatialFunction.Difference);

    public static Geometry Intersection(Geometry a, Geometry b) => Overlay(a, b, SpatialFunction.Intersection);

    private static MultiPolygon Overlay(Geometry a, Geometry b, SpatialFunction function) =>
        Factory.CreateMultiPolygon(PolygonsOf(OverlayNGRobust.Overlay(a, b, function)));
}
