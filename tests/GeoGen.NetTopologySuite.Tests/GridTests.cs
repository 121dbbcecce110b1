using GeoGen.Dynamic;
using NetTopologySuite.Geometries.Implementation;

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

    [Theory]
    [InlineData(3, 0)]
    [InlineData(3, 1)]
    [InlineData(4, 1)]
    public void Z_and_M_of_packed_sequences_stay(int dimension, int measures)
    {
        double[] ordinates = [.. new double[] { -2, 53, 10, 1 }[..dimension], .. new double[] { -2, 54, 20, 3 }[..dimension]];
        LineString line = new(new PackedDoubleCoordinateSequence(ordinates, dimension, measures), GeometryFactory.Default);

        Assert.All([Grid.FromWgs84(line), Grid.ToWgs84(line), Earth.Densify(line, 60_000)], copy => Assert.Equal(
            line.Coordinates.Select(c => (c.Z, c.M)), new[] { copy.Coordinates[0], copy.Coordinates[^1] }.Select(c => (c.Z, c.M))));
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
    [InlineData("SRID=900913;POINT (530270 179640)", "SRID 900913")]
    [InlineData("SRID=102100;POINT (530270 179640)", "SRID 102100")]
    [InlineData("SRID=4258;POINT (-2 53)", "4258 is not a projected system")]
    [InlineData("SRID=4978;POINT (530270 179640)", "4978 is not a projected system")]
    [InlineData("SRID=4326;POINT (-2 53)", "already")]
    [InlineData("POINT (1e9 0)", "cannot map the vertex X 1000000000, Y 0")]
    public void What_is_not_on_the_grid_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>("g", () => Grid.ToWgs84(Wkt(text))).Message);

    [Theory]
    [InlineData(27700, 7405)]
    [InlineData(3857, 900913)]
    [InlineData(3857, 102100)]
    [InlineData(3857, 3785)]
    public void Another_code_of_the_same_grid_is_taken(int grid, int srid) =>
        Assert.Equal(4326, DynamicMapGrid.FromCode($"EPSG:{grid}").ToWgs84(new Point(530270, 179640) { SRID = srid }).SRID);

    [Theory]
    [InlineData(4277)] // OSGB36
    [InlineData(4267)] // NAD27
    [InlineData(4322)] // WGS 72
    [InlineData(4121)] // GGRS87, on the ellipsoid of ETRS89 but 300 m from it
    [InlineData(4807)] // NTF, from Paris
    [InlineData(7406)] // NAD27 with heights
    [InlineData(4978)] // Geocentric
    public void Degrees_on_another_datum_are_not_taken_for_WGS_84(int srid)
    {
        Geometry polygon = Wkt("POLYGON ((-2 53, -1 54, -1 53, -2 53))");
        polygon.SRID = srid;

        Assert.All(
            [polygon, new GeometryCollection([polygon])],
            g => Assert.Contains($"SRID {srid}", Assert.Throws<ArgumentException>(nameof(g), () => Grid.FromWgs84(g)).Message));
    }

    [Fact]
    public void Datums_that_coincide_with_WGS_84_and_unknown_codes_are_taken() => Assert.All(
        [0, -1, 4326, 4979, 4258, 4269, 4283, 4490, 4617, 5498, 6318, 7844, 9000, 9057, 9707, 990_001],
        srid => Assert.Equal(468748.556, Grid.FromWgs84(new Point(-1, 52) { SRID = srid }).X, 0.001));

    [Fact]
    public void Eastings_that_a_reader_marked_as_WGS_84_are_taken() =>
        Assert.Equal(51.5, Grid.ToWgs84(Wkt("SRID=4326;POINT (530270 179640)")).Coordinate.Y, 0.01);

    [Fact]
    public void A_vertex_that_the_projection_cannot_map_is_named() => Assert.Contains(
        "X 88, Y 0", Assert.Throws<ArgumentException>("g", () => Grid.FromWgs84(Wkt("LINESTRING (-2 53, 88 0)"))).Message);
}
