using GeoGen.Geometries;
using NetTopologySuite.Geometries;

namespace GeoGen;

/// <summary>
/// Takes geometries to and from a map grid, vertex by vertex. The copies keep Z, M and <c>UserData</c>.
/// An edge is straight on the grid, so <c>Densify</c> long ones first.
/// </summary>
public static class GridGeometries
{
    /// <summary>Projects a geometry in longitude and latitude on WGS 84. The copy's SRID is the grid's EPSG code, or else 0.</summary>
    /// <exception cref="ArgumentException">The geometry is projected or on another datum, or the grid cannot map a vertex.</exception>
    public static TGeometry FromWgs84<T, TGeometry>(this T grid, TGeometry g)
        where T : IWgs84MapGrid
        where TGeometry : Geometry
    {
        ArgumentNullException.ThrowIfNull(g);
        Srids.RefuseUnlessOnWgs84(g, nameof(g));
        return (TGeometry)Copies.Of(g, grid.Srid, sequence =>
        {
            var points = new GridPoint[sequence.Count];
            grid.FromWgs84(Positions.Of(sequence, nameof(g)), points);
            return Moved(sequence, i => (points[i].Easting, points[i].Northing), grid, nameof(g));
        });
    }

    /// <summary>A copy in longitude and latitude on WGS 84, with the SRID 4326, of a geometry whose X is easting and Y northing.</summary>
    /// <exception cref="ArgumentException">The geometry's SRID is another system's, or the grid cannot map a vertex.</exception>
    public static TGeometry ToWgs84<T, TGeometry>(this T grid, TGeometry g)
        where T : IWgs84MapGrid
        where TGeometry : Geometry
    {
        ArgumentNullException.ThrowIfNull(g);
        Srids.RefuseUnlessOn(grid, g, nameof(g));
        return (TGeometry)Copies.Of(g, Srids.Wgs84, sequence =>
        {
            var points = new GeoPoint[sequence.Count];
            grid.ToWgs84([.. Enumerable.Range(0, sequence.Count).Select(i => new GridPoint(sequence.GetX(i), sequence.GetY(i)))], points);
            return Moved(sequence, i => (points[i].Longitude, points[i].Latitude), grid, nameof(g));
        });
    }

    private static CoordinateSequence Moved(CoordinateSequence sequence, Func<int, (double X, double Y)> place, IMapGrid grid, string name)
    {
        CoordinateSequence moved = Copies.Like(sequence, sequence.Count);
        for (int i = 0; i < sequence.Count; i++)
        {
            (double x, double y) = place(i);
            if (double.IsNaN(x + y) && !double.IsNaN(sequence.GetX(i) + sequence.GetY(i)))
            {
                string vertex = Positions.Text(sequence.GetX(i), sequence.GetY(i));
                throw new ArgumentException($"{grid.Name} cannot map the vertex {vertex}.", name);
            }

            Copies.Vertex(sequence, i, moved, i);
            moved.SetX(i, x);
            moved.SetY(i, y);
        }

        return moved;
    }
}
