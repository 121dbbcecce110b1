using static GeoGen.Tests.Search.Scenes;

namespace GeoGen.Tests.Search;

public class FenceTilingTests
{
    private const int Rows = 5, Columns = 8;

    [Theory]
    [InlineData("Wgs84", 0, true)]
    [InlineData("Wgs84", 0, false)]
    [InlineData("Wgs84", 8, true)]
    [InlineData("Wgs84", 8, false)]
    [InlineData("Wgs84", 1e-13, true)]
    [InlineData("Saturn", 8, true)]
    [InlineData("Sphere", 0, true)]
    public void Every_point_is_in_just_one_tile_of_the_globe(string body, double jitter, bool polesAreCorners)
    {
        IEllipsoid e = Bodies.Named(body);
        GeoPoint[][] tiles = [.. Tiles(jitter, polesAreCorners).Select((tile, i) => i % 3 == 0 ? tile.Backwards() : tile)];
        GeoFence[] fences = Array.ConvertAll(tiles, tile => e.CreateFence(tile));
        GeoPoint[] special = [.. tiles.SelectMany(Edges).SelectMany(edge => Along(e, edge.From, edge.To)), new(90, 12), new(-90, -34)];
        GeoPoint[] points = [.. special.Distinct().SelectMany(WithNeighbours), .. Seeded.Draw(Anywhere, 2000)];

        var counts = new int[points.Length];
        var inside = new bool[points.Length];
        foreach (GeoFence fence in fences)
        {
            fence.Contains(points, inside);
            for (int i = 0; i < points.Length; i++)
            {
                counts[i] += inside[i] ? 1 : 0;
            }
        }

        Assert.Empty(points.Zip(counts).Where(point => point.Second != 1).Take(5).ToArray());
    }

    [Fact]
    public void A_pole_is_in_the_same_tile_at_any_longitude()
    {
        GeoFence[] fences = [.. Tiles(8, polesAreCorners: true).Select(tile => Ellipsoids.Wgs84.CreateFence(tile))];
        foreach (double pole in new[] { 90, -90 })
        {
            int TileAt(int longitude) => Array.FindIndex(fences, fence => fence.Contains(new(pole, longitude)));
            Assert.Single(Enumerable.Range(-400, 800).Select(TileAt).Distinct());
        }
    }

    /// <summary>Triangles on a grid. Those at the antimeridian spell their corners in two ways, and those at a pole in many.</summary>
    private static IEnumerable<GeoPoint[]> Tiles(double jitter, bool polesAreCorners)
    {
        // Whole multiples of 2⁻⁴⁴, so that a turn can be added exactly.
        double[] shifts = [.. Seeded.Draw(Seeded.Between(-jitter, jitter), 2 * Rows * Columns).Select(shift => shift + 400 - 400)];
        GeoPoint At(int row, int column)
        {
            int cell = 2 * (row * Columns + column % Columns);
            return new(30 * row - 60 + shifts[cell], 45 * column - 180 + shifts[cell + 1]);
        }

        foreach ((int row, int pole) in new[] { (0, -90), (Rows - 1, 90) })
        {
            IEnumerable<int> columns = Enumerable.Range(0, Columns);
            GeoPoint[][] cap = polesAreCorners
                ? [.. columns.Select(column => new[] { At(row, column), At(row, column + 1), new(pole, 100 * column) })]
                : [[.. columns.Select(column => At(row, column))]];
            foreach (GeoPoint[] tile in cap)
            {
                yield return tile;
            }
        }

        for (int row = 0; row < Rows - 1; row++)
        {
            for (int column = 0; column < Columns; column++)
            {
                yield return [At(row, column), At(row, column + 1), At(row + 1, column + 1)];
                yield return [At(row, column), At(row + 1, column + 1), At(row + 1, column)];
            }
        }
    }

    private static IEnumerable<GeoPoint> Along(IEllipsoid e, GeoPoint from, GeoPoint to) =>
        new[] { 1e-15, 1e-14, 1e-13, 0.3, 0.5 }.Select(share => Beside(e, from, to, share, 0)).Append(from);

    /// <summary>A point, and those one bit away from it.</summary>
    private static IEnumerable<GeoPoint> WithNeighbours(GeoPoint point)
    {
        static double[] Nearby(double value) => [Math.BitDecrement(value), value, Math.BitIncrement(value)];
        return from latitude in Nearby(point.Latitude)
               from longitude in Nearby(point.Longitude)
               where Math.Abs(latitude) <= 90
               select new GeoPoint(latitude, longitude);
    }
}
