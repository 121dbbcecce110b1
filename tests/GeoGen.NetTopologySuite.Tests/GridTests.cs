using GeoGen.Dynamic;

namespace GeoGen.Geometries.Tests;

public class GridTests
{
    private static BritishGridMapGrid Grid => MapGrids.BritishGrid;

    [Fact]
    public void Every_type_is_projected_vertex_by_vertex_and_comes_back()
    {
        var scatter = new Scatter(Earth, seed: 8);
        for (int type = 0; type < Scatter.Types; type++)
        {
            Geometry g = scatter.Geometry(type, new(53, -2), 200_000, 12), projected = Grid.FromWgs84(g), back = Grid.ToWgs84(projected);

            Assert.Equal(
                g.Coordinates.Select(c => Grid.FromWgs84(c.ToGeoPoint())),
                projected.Coordinates.Select(c => new GridPoint(c.X, c.Y)));
            Assert.All(Parts(projected).Append(projected), part => Assert.Equal((27700, 27700), (part.SRID, part.Factory.SRID)));
            Assert.All(Parts(back).Append(back), part => Assert.Equal(4326, part.SRID));
            Assert.True(back.EqualsExact(g, 1e-7));
        }
    }

    [Theory]
    [InlineData("LINESTRING ZM (-2 53 10 1, -1 54 20 2)")]
    [InlineData("POLYGON M ((-2 53 1, -1 54 2, -1 53 3, -2 53 4))")]
    [InlineData("POINT Z (-2 53 7)")]
    [InlineData("POINT EMPTY")]
    public void Z_and_M_and_the_user_s_data_stay(string text)
    {
        Geometry g = Wkt(text);
        g.UserData = "A1";
        Geometry back = Grid.ToWgs84(Grid.FromWgs84(g));

        Assert.Equal(g.Coordinates.Select(c => (c.GetType(), c.Z, c.M)), back.Coordinates.Select(c => (c.GetType(), c.Z, c.M)));
        Assert.Equal("A1", back.UserData);
    }

    [Fact]
    public void A_precision_of_whole_metres_does_not_round_degrees()
    {
        Point point = Grid.ToWgs84(new GeometryFactory(new PrecisionModel(1), 27700).CreatePoint(new Coordinate(530270, 179640)));

        Assert.True(point.PrecisionModel.IsFloating);
        Assert.Equal(Grid.ToWgs84(new GridPoint(530270, 179640)), point.ToGeoPoint());
    }

    [Fact]
    public void A_dynamic_grid_gives_its_code_as_the_SRID() =>
        Assert.Equal(3857, DynamicMapGrid.FromCode("EPSG:3857").FromWgs84(new Point(1, 2)).SRID);

    [Theory]
    [InlineData("SRID=3857;POINT (530270 179640)", "SRID 3857")]
    [InlineData("SRID=4326;POINT (-2 53)", "already")]
    [InlineData("POINT (1e9 0)", "cannot map the vertex X 1000000000, Y 0")]
    public void What_is_not_on_the_grid_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>("g", () => Grid.ToWgs84(Wkt(text))).Message);

    [Fact]
    public void Eastings_that_a_reader_marked_as_WGS_84_are_taken() =>
        Assert.Equal(51.5, Grid.ToWgs84(Wkt("SRID=4326;POINT (530270 179640)")).Coordinate.Y, 0.01);

    [Fact]
    public void A_vertex_that_the_projection_cannot_map_is_named() => Assert.Contains(
        "X 88, Y 0", Assert.Throws<ArgumentException>("g", () => Grid.FromWgs84(Wkt("LINESTRING (-2 53, 88 0)"))).Message);
}
