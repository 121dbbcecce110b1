namespace GeoGen.Geometries.Tests;

public class DensifyTests
{
    [Fact]
    public void Every_type_keeps_its_vertices_its_length_and_its_area()
    {
        var scatter = new Scatter(Earth, seed: 7);
        for (int i = 0; i < 6 * Scatter.Types; i++)
        {
            Geometry g = scatter.Geometry(i % Scatter.Types, scatter.Place(i % 3 == 0 ? "pole" : "antimeridian"), 2e6, 12);
            string before = g.AsText();
            Geometry dense = Earth.Densify(g, 99_000);

            Assert.Equal(before, g.AsText());
            Assert.Equal(Parts(g).Append(g).Select(part => part.GetType()), Parts(dense).Append(dense).Select(part => part.GetType()));
            Assert.Subset(dense.Coordinates.ToHashSet(), g.Coordinates.ToHashSet());
            Assert.All(Paths(dense), path => Assert.DoesNotContain(path.Zip(path.Skip(1), Leg), length => length > 99_000));
            Assert.Equal(Earth.Length(g), Earth.Length(dense), 1e-6);
            Assert.Equal(Earth.Area(g), Earth.Area(dense), 0.4);
        }

        static double Leg(GeoPoint from, GeoPoint to) => Earth.Distance(from, to);
    }

    [Theory]
    [InlineData("LINESTRING ZM (0 0 10 1, 2 0 30 2)", "LINESTRING ZM (0 0 10 1, 1 0 20 1.5, 2 0 30 2)")]
    [InlineData("LINESTRING M (0 0 1, 2 0 2)", "LINESTRING M (0 0 1, 1 0 1.5, 2 0 2)")]
    [InlineData("MULTIPOINT Z ((0 0 1), (9 9 2))", "MULTIPOINT Z ((0 0 1), (9 9 2))")]
    [InlineData("LINESTRING (178.5 0, -178.5 0)", "LINESTRING (178.5 0, 179.5 0, -179.5 0, -178.5 0)")]
    [InlineData("LINESTRING (180 0, 182 0)", "LINESTRING (180 0, 181 0, 182 0)")]
    [InlineData("LINESTRING (180 -1, 180 1)", "LINESTRING (180 -1, 180 0, 180 1)")]
    [InlineData("LINESTRING (-180 -1, -180 1)", "LINESTRING (-180 -1, -180 0, -180 1)")]
    [InlineData("LINESTRING (0 0, 1 0, 1 0)", "LINESTRING (0 0, 1 0, 1 0)")]
    [InlineData("POLYGON EMPTY", "POLYGON EMPTY")]
    public void New_vertices_get_their_share_of_Z_and_M_and_the_spelling_of_their_edge(string text, string expected)
    {
        Geometry g = Wkt("SRID=4258;" + text);
        g.UserData = "A1";
        Geometry dense = Earth.Densify(g, 120_000);

        Assert.Equal((4258, "A1"), (dense.SRID, dense.UserData));
        Assert.Equal(Ordinates(Wkt(expected)), Ordinates(dense));

        static double[] Ordinates(Geometry g) =>
            [.. g.Coordinates.SelectMany(c => new[] { c.X, c.Y, c.Z, c.M }).Select(x => Math.Round(x, 11) + 0)];
    }

    [Theory]
    [InlineData("LINESTRING (-123 49, -95 49)")]
    [InlineData("LINESTRING (0 -30, 179.9 30)")]
    public void An_edge_gets_the_same_vertices_whichever_way_it_runs(string text) =>
        Assert.Equal(Earth.Densify(Wkt(text), 50_000).Coordinates, Earth.Densify(Wkt(text).Reverse(), 50_000).Reverse().Coordinates);

    [Theory]
    [InlineData(0, "positive")]
    [InlineData(-1, "positive")]
    [InlineData(double.NaN, "positive")]
    [InlineData(double.PositiveInfinity, "finite")]
    [InlineData(0.001, "20 million")]
    [InlineData(double.Epsilon, "20 million")]
    public void A_length_that_cannot_serve_is_refused(double length, string cause) => Assert.Contains(
        cause,
        Assert.Throws<ArgumentOutOfRangeException>("longestSegment", () => Earth.Densify(Wkt("LINESTRING (0 0, 1 1)"), length)).Message);
}
