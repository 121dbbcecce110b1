namespace GeoGen.Geometries.Tests;

public class DistanceTests
{
    private const double Micrometre = 1e-6 / 6378137;

    [Theory]
    [InlineData("Earth", "anywhere")]
    [InlineData("Earth", "antimeridian")]
    [InlineData("Earth", "pole")]
    [InlineData("Saturn", "anywhere")]
    public void Every_pair_of_types_is_within_a_micrometre_of_a_brute_force_search(string body, string region)
    {
        IEllipsoid e = Body(body);
        var scatter = new Scatter(e, seed: 1);
        int meeting = 0, cases = 3 * Scatter.Types * Scatter.Types;
        for (int i = 0; i < cases; i++)
        {
            double reach = e.SemiMajorAxis * scatter.Scale(1e-7, 0.8);
            GeoPoint center = scatter.Place(region), other = i % 3 > 0 ? scatter.Near(center, 1.2 * reach) : scatter.Place("anywhere");
            Geometry a = scatter.Geometry(i % Scatter.Types, center, reach, 6);
            Geometry b = scatter.Geometry(i / Scatter.Types % Scatter.Types, other, reach * scatter.Scale(0.05, 1), 6);

            double expected = BruteForce.Distance(e, a, b, (path, point) => BruteForce.Search(e, path, point));
            AssertDistance(e, expected, a, b);
            meeting += expected == 0 ? 1 : 0;
        }

        Assert.InRange(meeting, 8, cases / 2);
    }

    [Theory]
    [InlineData("Earth")]
    [InlineData("Flattest")]
    [InlineData("Sphere")]
    public void No_bound_loses_the_nearest_of_many_edges_from_close_by_to_the_antipodes(string body)
    {
        IEllipsoid e = Body(body);
        var scatter = new Scatter(e, seed: 2);
        for (int i = 0; i < 128; i++)
        {
            double reach = scatter.Scale(1, 2e6);
            GeoPoint center = scatter.Place("anywhere"), antipode = new(-center.Latitude, center.Longitude + 180);
            GeoPoint other = scatter.Near(i % 5 == 0 ? antipode : center, scatter.Scale(2 * reach, 2e7));
            Geometry a = scatter.Geometry(i % Scatter.Types, center, reach, 60);
            Geometry b = scatter.Geometry(i / Scatter.Types % Scatter.Types, other, reach, 60);

            AssertDistance(e, BruteForce.Distance(e, a, b, (path, point) => e.NearestOnPath(path, point).Offset), a, b);
        }
    }

    [Theory]
    [InlineData("Earth")]
    [InlineData("Flattest")]
    [InlineData("Sphere")]
    public void Near_ties_between_arcs_round_one_centre_are_told_apart(string body)
    {
        IEllipsoid e = Body(body);
        var scatter = new Scatter(e, seed: 3);
        for (int i = 0; i < 60; i++)
        {
            GeoPoint center = scatter.Place("anywhere");
            double radius = scatter.Scale(1e3, 6e6), gap = scatter.Scale(1e3, 1.2e7);
            double step = scatter.Scale(1e-5, 1), noise = scatter.Scale(1e-6, 1);
            LineString Arc(double distance) => Line(
                Enumerable.Range(0, 150).Select(n => e.Direct(center, i + step * n, distance + scatter.Between(0, noise)).Point));
            LineString a = Arc(radius), b = Arc(radius + gap);

            AssertDistance(e, BruteForce.Distance(e, a, b, (path, point) => e.NearestOnPath(path, point).Offset), a, b);
        }
    }

    [Theory]
    [InlineData("Earth")]
    [InlineData("Flattest")]
    public void Near_ties_between_parallels_are_told_apart(string body)
    {
        IEllipsoid e = Body(body);
        var scatter = new Scatter(e, seed: 4);
        for (int i = 0; i < 80; i++)
        {
            double step = scatter.Scale(1e-4, 0.3), noise = scatter.Scale(1e-11, 1e-5), shift = scatter.Between(-20, 20) * step;
            LineString Parallel(double latitude, double west) =>
                Line(Enumerable.Range(0, 150).Select(n => new GeoPoint(latitude + scatter.Between(0, noise), west + step * n)));
            LineString a = Parallel(scatter.Between(-89, 89), 179), b = Parallel(scatter.Between(-89, 89), 179 + shift);

            AssertDistance(e, BruteForce.Distance(e, a, b, (path, point) => e.NearestOnPath(path, point).Offset), a, b);
        }
    }

    [Theory]
    [InlineData("LINESTRING (179 -1, -179 1)", "LINESTRING (179 1, -179 -1)")]
    [InlineData("LINESTRING (0 80, 180 80)", "LINESTRING (90 80, -90 80)")]
    [InlineData("LINESTRING (0 0, 2 0)", "LINESTRING (1 0, 3 0)")]
    [InlineData("LINESTRING (5 53, 6 53)", "POINT (6 53)")]
    [InlineData("POLYGON ((179 -1, -179 -1, -179 1, 179 1, 179 -1))", "POINT (-180 0.5)")]
    [InlineData("POLYGON ((0 80, 90 80, 180 80, 270 80, 0 80))", "LINESTRING (10 89, -170 88)")]
    [InlineData("POLYGON ((0 -80, 90 -80, 180 -80, 270 -80, 0 -80))", "POINT (33 -90)")]
    [InlineData("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))", "MULTIPOLYGON (((20 0, 21 0, 21 1, 20 0)), ((4 4, 5 4, 5 5, 4 4)))")]
    [InlineData("GEOMETRYCOLLECTION (POLYGON ((0 0, 9 0, 9 9, 0 0)), POLYGON ((0 0, 9 0, 9 8, 0 0)))", "POINT (7 2)")]
    public void Geometries_that_meet_or_hold_each_other_are_at_no_distance(string a, string b) => AssertDistance(Earth, 0, Wkt(a), Wkt(b));

    [Fact]
    public void A_point_in_a_hole_is_as_far_as_the_hole_s_edge()
    {
        Geometry holed = Wkt("POLYGON ((-9 -9, 9 -9, 9 9, -9 9, -9 -9), (-1 -3, 2 -3, 2 3, -1 3, -1 -3))");

        AssertDistance(Earth, 6378137 * Math.PI / 180, holed, new Point(0, 0));
    }

    [Fact]
    public void A_point_under_the_bulge_of_an_edge_is_inside() =>
        AssertDistance(Earth, 0, Wkt("POLYGON ((-123 49, -123 45, -95 45, -95 49, -123 49))"), new Point(-109, 49.8));

    [Fact]
    public void Points_have_the_bits_of_the_core() =>
        Assert.Equal(Earth.Distance(new(40.6, -73.8), new(1.4, 104)), Earth.Distance(new Point(-73.8, 40.6), new Point(104, 1.4)));

    [Fact]
    public void Many_copies_of_one_point_are_measured_like_one()
    {
        LineString Copies(GeoPoint point) => Line(Enumerable.Repeat(point, 100_000));

        AssertDistance(Earth, 6378137 * Math.PI / 180, Copies(new(0, 0)), Copies(new(0, 1)));
    }

    [Theory]
    [InlineData("POINT EMPTY")]
    [InlineData("POLYGON EMPTY")]
    [InlineData("GEOMETRYCOLLECTION (LINESTRING EMPTY, POINT EMPTY)")]
    [InlineData("LINESTRING (0 0, 1 NaN)")]
    public void What_is_empty_or_has_NaN_is_at_the_distance_NaN(string text)
    {
        Assert.Equal(double.NaN, Earth.Distance(Wkt(text), new Point(0, 0)));
        Assert.Equal(double.NaN, Earth.Distance(Wkt("POLYGON ((-1 -1, 1 -1, 0 1, -1 -1))"), Wkt(text)));
        Assert.False(Earth.IsWithinDistance(new Point(0, 0), Wkt(text), 1e9));
    }

    [Fact]
    public void A_limit_that_is_no_length_is_refused_and_NaN_holds_nothing()
    {
        Geometry line = Wkt("LINESTRING (0 0, 1 1)");

        Assert.False(Earth.IsWithinDistance(line, line, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("distance", () => Earth.IsWithinDistance(line, line, -1));
        Assert.Throws<ArgumentOutOfRangeException>("distance", () => Earth.IsWithinDistance(line, line, double.PositiveInfinity));
    }

    private static void AssertDistance(IEllipsoid e, double expected, Geometry a, Geometry b)
    {
        double tolerance = expected == 0 ? 0 : Micrometre * e.SemiMajorAxis, distance = e.Distance(a, b);
        Assert.Equal(expected, distance, tolerance);
        Assert.Equal(expected, e.Distance(b, a), tolerance);
        Assert.True(e.IsWithinDistance(a, b, distance) && e.IsWithinDistance(b, a, 1.001 * distance));
        Assert.False(distance > 0 && e.IsWithinDistance(a, b, Math.BitDecrement(distance)));
        Assert.False(distance > 0 && e.IsWithinDistance(b, a, 0.999 * distance));
    }
}
