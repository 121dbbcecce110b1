using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Implementation;

namespace GeoGen.Geometries;

/// <summary>Makes the geometries that are handed back. They have full precision, since a caller's may be meant for another unit.</summary>
internal static class Copies
{
    public static GeometryFactory Factory(int srid) =>
        NtsGeometryServices.Instance.CreateGeometryFactory(PrecisionModel.Floating.Value, srid, CoordinateArraySequenceFactory.Instance);

    /// <summary>A geometry of the same structure, with new vertices for each point, line and ring.</summary>
    public static Geometry Of(Geometry g, int srid, Func<CoordinateSequence, CoordinateSequence> edit)
    {
        GeometryFactory factory = Factory(srid);
        return Copy(g);

        T[] Each<T>(IEnumerable<Geometry> parts) => [.. parts.Select(Copy).Cast<T>()];

        Geometry Copy(Geometry part)
        {
            Geometry copy = part switch
            {
                Point point => factory.CreatePoint(edit(point.CoordinateSequence)),
                LinearRing ring => factory.CreateLinearRing(edit(ring.CoordinateSequence)),
                LineString line => factory.CreateLineString(edit(line.CoordinateSequence)),
                Polygon polygon => factory.CreatePolygon((LinearRing)Copy(polygon.Shell), Each<LinearRing>(polygon.Holes)),
                MultiPoint points => factory.CreateMultiPoint(Each<Point>(points.Geometries)),
                MultiLineString lines => factory.CreateMultiLineString(Each<LineString>(lines.Geometries)),
                MultiPolygon polygons => factory.CreateMultiPolygon(Each<Polygon>(polygons.Geometries)),
                GeometryCollection members => factory.CreateGeometryCollection(Each<Geometry>(members.Geometries)),
                _ => throw Figure.UnknownType(part, nameof(g)),
            };
            copy.UserData = part.UserData;
            return copy;
        }
    }

    /// <summary>Room for vertices with the ordinates of a sequence.</summary>
    public static CoordinateSequence Like(CoordinateSequence sequence, int count) =>
        CoordinateArraySequenceFactory.Instance.Create(count, sequence.Dimension, sequence.Measures);

    public static void Vertex(CoordinateSequence source, int from, CoordinateSequence target, int to)
    {
        for (int ordinate = 0; ordinate < target.Dimension; ordinate++)
        {
            target.SetOrdinate(to, ordinate, source.GetOrdinate(from, ordinate));
        }
    }
}
