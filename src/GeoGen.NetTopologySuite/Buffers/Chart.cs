using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoGen.Geometries;

/// <summary>
/// Draws polygons with geodesic edges on the rectangle of longitude and latitude, to a tolerance in metres. There an edge is straight,
/// the antimeridian is the left and right sides, and the poles are the top and bottom.
/// </summary>
internal sealed class Chart(IEllipsoid ellipsoid, double tolerance)
{
    private static Geometry World => Regions.Factory.ToGeometry(new Envelope(-180, 180, -90, 90));

    /// <summary>Whether the inside of a ring on the chart is the larger of its two sides on the globe.</summary>
    public static bool IsLargerSide(IEllipsoid ellipsoid, Coordinate[] ring)
    {
        // This is the signed share of a sphere. Only near a half is that too rough.
        double share = ring.Zip(ring.Skip(1), (a, b) => (a.X - b.X) * (double.SinPi(a.Y / 180) + double.SinPi(b.Y / 180))).Sum() / 1440;
        return Math.Abs(share) is > 0.25 and < 0.75
            ? share * ellipsoid.SignedArea(Array.ConvertAll(ring, place => new GeoPoint(place.Y, place.X))) < 0
            : Math.Abs(share) > 0.5;
    }

    /// <summary>A valid region, from closed rings of which the first is the shell.</summary>
    public Geometry Polygon(ArraySegment<GeoPoint>[] rings) =>
        Regions.Difference(Inside(rings[0]), Regions.Union(rings.Skip(1).Select(Inside)));

    private static Geometry Valid(Coordinate[] ring)
    {
        Polygon polygon = ring.Length < 4 ? Regions.None : Regions.Factory.CreatePolygon(ring);
        return polygon.IsValid ? polygon : GeometryFixer.Fix(polygon);
    }

    private Geometry Inside(ArraySegment<GeoPoint> ring)
    {
        List<GeoPoint> points = [];
        for (int i = 1; i < ring.Count; i++)
        {
            AddEdge(ring[i - 1], ring[i], points);
        }

        var outline = new Outline(points);
        Geometry inside = outline.FirstSheet == outline.LastSheet
            ? Valid(outline.OnSheet(outline.FirstSheet))
            : Regions.Union(Enumerable.Range(outline.FirstSheet, outline.LastSheet - outline.FirstSheet + 1)
                .Select(sheet => Regions.Intersection(Valid(outline.OnSheet(sheet)), World)));
        return IsLargerSide(ellipsoid, outline.OnSheet(0)) ? Regions.Difference(World, inside) : inside;
    }

    /// <summary>Adds an edge's start, and as many points after it as its bend on the chart needs.</summary>
    private void AddEdge(GeoPoint from, GeoPoint to, List<GeoPoint> points)
    {
        // A straight line on the chart turns by at most 2·Δλ·sin φ, so it strays by at most an eighth of that times its length.
        double length = ellipsoid.Distance(from, to), turn = Math.Abs(Math.IEEERemainder(to.Longitude - from.Longitude, 360));
        double latitude = double.DegreesToRadians(Math.Max(Math.Abs(from.Latitude), Math.Abs(to.Latitude)));
        double sine = Math.Min(1, latitude + length / ellipsoid.SemiMinorAxis), stray = length * double.DegreesToRadians(turn) * sine / 4;
        if (stray <= tolerance)
        {
            points.Add(from);
            return;
        }

        // Each part strays by the square of its share. But near a pole only some parts bend much, so they are judged afresh.
        double parts = Math.Min(4, Math.Ceiling(Math.Sqrt(stray / tolerance)));
        GeoPoint[] corners = Densifier.Of(ellipsoid, [from, to], length / (parts - 0.5));
        for (int i = 1; i < corners.Length; i++)
        {
            AddEdge(corners[i - 1], corners[i], points);
        }
    }
}
