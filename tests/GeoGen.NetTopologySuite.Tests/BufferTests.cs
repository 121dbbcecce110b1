using NetTopologySuite.Algorithm.Locate;

namespace GeoGen.Geometries.Tests;

public class BufferTests
{
    private const string Antarctica = "POLYGON ((180 -77, 180 -90, -180 -90, -180 -77, -90 -77, 0 -77, 90 -77, 180 -77))";

    [Theory]
    [InlineData("Earth", "anywhere")]
    [InlineData("Earth", "antimeridian")]
    [InlineData("Earth", "pole")]
    [InlineData("Saturn", "anywhere")]
    public void The_buffer_of_every_type_is_valid_and_within_half_a_percent(string body, string region)
    {
        IEllipsoid e = Body(body);
        var scatter = new Scatter(e, seed: 4);
        for (int i = 0; i < 5 * Scatter.Types; i++)
        {
            double reach = e.SemiMajorAxis * scatter.Scale(1e-6, 0.16);
            double distance = Math.Min(reach * scatter.Scale(0.003, 100), 0.16 * e.SemiMajorAxis);
            AssertBuffer(e, scatter.Geometry(i % Scatter.Types, scatter.Near(scatter.Place(region), reach), reach, 30), distance);
        }
    }

    [Theory]
    [InlineData("anywhere")]
    [InlineData("antimeridian")]
    [InlineData("pole")]
    public void A_negative_distance_shrinks_polygons(string region)
    {
        var scatter = new Scatter(Earth, seed: 5);
        for (int i = 0; i < 20; i++)
        {
            double reach = scatter.Scale(10, 2e6);
            Geometry g = scatter.Geometry(i % 2 == 0 ? 3 : 6, scatter.Near(scatter.Place(region), reach), reach, 30);
            AssertBuffer(Earth, g, -reach * scatter.Scale(0.003, 0.3));
        }
    }

    [Theory]
    [InlineData("POINT (0 90)", 1e6)]
    [InlineData("POINT (180 0)", 0.001)]
    [InlineData("POINT (-180 -89.99)", 1116.94)]
    [InlineData("POINT (10 20)", 9e6)]
    [InlineData("LINESTRING (3 4, 3 4, 3 4)", 100)]
    [InlineData("LINESTRING (0 0, 1 1, 0 0)", 100)]
    [InlineData("LINESTRING (0 85, 180 85)", 10)]
    [InlineData("LINESTRING (180 0, 180 5)", 1000)]
    [InlineData("LINESTRING (0 50, 14 50)", 1)]
    [InlineData("LINESTRING (20 -90, 20 0, 20 90)", 1e6)]
    [InlineData("LINESTRING (0 30, 90 30, 180 30, 270 30, 360 30)", 5e5)]
    [InlineData("POLYGON ((0 0, 90 0, 0 90, 0 0))", 1e6)]
    [InlineData("POLYGON ((0 0, 90 0, 0 90, 0 0))", -1e6)]
    [InlineData("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", 5000)]
    [InlineData("POLYGON ((0 0, 0 0, 0 0, 0 0))", 5000)]
    [InlineData("POLYGON ((10 0, 90 80, 180 70, -90 80, -10 0, -90 -80, 180 -70, 90 -80, 10 0))", 1e5)]
    [InlineData(Antarctica, 1e5)]
    public void Awkward_geometries_are_buffered_as_well(string text, double distance) => AssertBuffer(Earth, Wkt(text), distance);

    [FactNeeding("../shared/" + CountriesFile)]
    public void So_is_every_country()
    {
        foreach ((int index, Geometry country) in Countries().Index())
        {
            AssertBuffer(Earth, country, index % 2 == 0 ? 22_224 : 370_400);
        }
    }

    [Fact]
    public void It_is_cut_at_the_antimeridian_and_keeps_its_SRID()
    {
        var buffer = Assert.IsType<MultiPolygon>(Earth.Buffer(new Point(179.9, 10) { SRID = 4269 }, 50_000));

        Assert.Equal([4269, 4269], buffer.Geometries.Select(half => half.SRID));
        Assert.Equal((4269, -180, 180), (buffer.SRID, buffer.EnvelopeInternal.MinX, buffer.EnvelopeInternal.MaxX));
        Assert.All(buffer.Geometries, half => Assert.True(((Polygon)half).Shell.IsCCW && half.EnvelopeInternal.Width < 1));
    }

    [Theory]
    [InlineData(180, 10)]
    [InlineData(40, 88)]
    [InlineData(0, -90)]
    public void A_cut_is_no_border_to_shrink_from(double longitude, double latitude)
    {
        var center = new Point(longitude, latitude);
        Geometry shrunk = Earth.Buffer(Earth.Buffer(center, 500_000), -100_000);

        Assert.Equal(1, Earth.Area(shrunk) / (Math.PI * 4e5 * 4e5), 0.005);
    }

    [Fact]
    public void Antarctica_shrinks_only_from_its_coast()
    {
        Geometry uncut = Wkt("POLYGON ((180 -77, -90 -77, 0 -77, 90 -77, 180 -77))");

        Assert.Equal(1, Earth.Area(Earth.Buffer(Wkt(Antarctica), -1e5)) / Earth.Area(Earth.Buffer(uncut, -1e5)), 1e-4);
    }

    [Theory]
    [InlineData("POLYGON ((179 -1, -179 -1, -179 1, 179 1, 179 -1))")]
    [InlineData(Antarctica)]
    public void A_distance_of_zero_keeps_the_area(string text)
    {
        Geometry same = Earth.Buffer(Wkt(text), 0);

        Assert.True(same.IsValid);
        Assert.Equal(1, Earth.Area(same) / Earth.Area(Wkt(text)), 1e-7);
    }

    [Theory]
    [InlineData("POINT (1 2)", 0)]
    [InlineData("LINESTRING (1 2, 3 4)", -5)]
    [InlineData("POLYGON ((0 0, 1 0, 1 1, 0 0))", -40_000)]
    [InlineData("POLYGON ((0 0, 1 0, 1 1, 0 0))", -1e9)]
    [InlineData("GEOMETRYCOLLECTION EMPTY", 5)]
    public void Where_nothing_is_left_the_result_is_an_empty_polygon(string text, double distance)
    {
        var nothing = Assert.IsType<Polygon>(Earth.Buffer(Wkt("SRID=4326;" + text), distance));

        Assert.Equal((true, 4326), (nothing.IsEmpty, nothing.SRID));
    }

    [Theory]
    [InlineData("POINT (1 2)", double.NaN, "finite")]
    [InlineData("POINT (1 2)", double.NegativeInfinity, "finite")]
    [InlineData("POINT (1 2)", 1.5e7, "half of the globe")]
    [InlineData("LINESTRING (0 0, 100 0)", 8e6, "half of the globe")]
    [InlineData("POINT (1 2)", 1e-9, "too coarse")]
    [InlineData("LINESTRING (0 0, 100 50)", 0.001, "millions of vertices")]
    [InlineData("LINESTRING (0 0, NaN 1)", 5, "index 1 is NaN")]
    public void What_cannot_be_done_is_refused_with_its_cause(string text, double distance, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => Earth.Buffer(Wkt(text), distance)).Message);

    private static void AssertBuffer(IEllipsoid e, Geometry g, double distance)
    {
        Geometry buffer = e.Buffer(g, distance);
        Assert.True(buffer.IsValid && buffer is IPolygonal, $"{distance} m of {g}");
        Assert.True(buffer.IsEmpty || new Envelope(-180, 180, -90, 90).Covers(buffer.EnvelopeInternal));

        GeoPoint[][] paths = Paths(g);
        GeoFence[] fences = FencesOf(e, g);
        double Signed(GeoPoint point) =>
            paths.Min(path => e.NearestOnPath(path, point).Offset) * (fences.Any(fence => fence.Contains(point)) ? -1 : 1);
        foreach (GeoPoint point in Outline(e, buffer))
        {
            double share = Signed(point) / distance;
            Assert.True(Math.Abs(share - 1) <= 0.005, $"{point} is at {share} of {distance} m from {g}");
        }

        // It holds what it should, both as NetTopologySuite reads it and as GeoGen does.
        var scatter = new Scatter(e, seed: 6);
        (GeoFence fence, IndexedPointInAreaLocator planar) = (e.CreateFence(buffer), new(buffer));
        foreach (GeoPoint vertex in paths.SelectMany(path => path).Take(50))
        {
            GeoPoint[] probes = [scatter.Near(vertex, 1.5 * Math.Abs(distance)), scatter.Near(vertex, e.Length(g) / 8), scatter.Place("")];
            foreach (GeoPoint probe in probes.Where(probe => Math.Abs(Signed(probe) / distance - 1) > 0.005))
            {
                bool isInside = Signed(probe) < distance;
                Assert.True(
                    isInside == fence.Contains(probe) && isInside == (planar.Locate(At(probe)) != Location.Exterior),
                    $"{probe} and {distance} m of {g}");
            }
        }
    }

    /// <summary>The ends of up to 300 edges of each ring, and their middles by both readings. A cut is no part of the outline.</summary>
    private static IEnumerable<GeoPoint> Outline(IEllipsoid e, Geometry buffer) =>
        from ring in Paths(buffer)
        from i in Enumerable.Range(1, ring.Length - 1)
        let a = ring[i - 1]
        let b = ring[i]
        where i % (ring.Length / 300 + 1) == 0 && !(IsOnFrame(a) && IsOnFrame(b))
        let straight = new GeoPoint((a.Latitude + b.Latitude) / 2, (a.Longitude + b.Longitude) / 2)
        from point in new[] { a, straight, e.AlongPath([a, b], e.Distance(a, b) / 2).Point }
        select point;

    private static bool IsOnFrame(GeoPoint point) => Math.Abs(point.Longitude) == 180 || Math.Abs(point.Latitude) == 90;
}
