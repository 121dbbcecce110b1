using GeoGen.Shapes;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

/// <summary>Rings on which other libraries have failed, and those whose meaning is a matter of definition.</summary>
public class AreaCaseTests
{
    // 2πa² + πb²/e · ln((1 + e)/(1 − e)), at 30 digits.
    private const double Surface = 510065621724088.51;

    private const string Antarctica = "-77.7028294 180; -90 180; -90 -180; -77.7028294 -180; -77.7028294 -60; -77.7028294 60";

    [Theory]
    [InlineData("0 0; 0 90; 90 0", 63758202715511.05, 0.05)]
    [InlineData("0 0; 0 90; 90 -123", 63758202715511.05, 0.05)]
    [InlineData("80 0; 80 90; 80 180; 80 270", 2507270031169.9, 0.1)]
    [InlineData(Antarctica, -2483207568936.4, 0.1)]
    [InlineData("-1 179; -1 -179; 1 -179; 1 179", 49238887518.554, 0.001)]
    [InlineData("60 -180; 60.1 -180; 60.1 -179.9; 60 -179.9", -62074670.434, 0.001)]
    public void A_reported_ring_has_its_area_whichever_way_it_winds(string ring, double signedArea, double tolerance)
    {
        Assert.Equal(signedArea, Earth.SignedArea(Points(ring)), tolerance);
        Assert.Equal(-signedArea, Earth.SignedArea(Reversed(Points(ring))), tolerance);
        Assert.Equal(Math.Abs(signedArea), Earth.Area(Points(ring)), tolerance);
    }

    [Fact]
    public void A_corner_on_the_pole_has_the_reported_perimeter() =>
        Assert.Equal(30022685.630020, Earth.Perimeter(Points("0 0; 0 90; 90 0")), 1e-6);

    [Fact]
    public void A_hole_comes_off_however_either_ring_winds()
    {
        GeoPoint[] shell = Points("0 0; 0 2; 2 2; 2 0"), hole = Points("0.5 0.5; 1.5 0.5; 1.5 1.5; 0.5 1.5");
        Assert.Equal(36924174572.756, Earth.Area(shell) - Earth.Area(hole), 0.001);
        Assert.Equal(36924174572.756, Earth.Area(shell) - Earth.Area(Reversed(hole)), 0.001);
        Assert.Equal(36924174572.756, Earth.Area(Reversed(shell)) - Earth.Area(hole), 0.001);
    }

    [Fact]
    public void An_edge_is_not_a_parallel()
    {
        // The ring's southern edge joins two points at 23° N, and passes far north of a point at 42.7° N.
        GeoPoint point = new(42.71645, -67.079284);
        Assert.True(Earth.TryIntersect(new(23, -118), new(23, 34), point, point with { Latitude = 90 }, out GeoPoint crossing));
        Assert.InRange(crossing.Latitude, 57, 59);
    }

    [Fact]
    public void The_surface_has_its_closed_form()
    {
        Assert.Equal(Surface, Earth.SurfaceArea(), 0.07);
        Assert.Equal(4 * Math.PI * 6371000.0 * 6371000, Ellipsoids.Sphere.SurfaceArea(), 0.2);
    }

    [Theory]
    [InlineData("")]
    [InlineData("10 20")]
    [InlineData("10 20; -30 50")]
    [InlineData("10 20; -30 50; 10 20")]
    [InlineData("10 20; 10.5 20.5; 10 20")]
    [InlineData("10 20; 10 20; 10 380")]
    [InlineData("0 0; 0 1; 0 50; 0 7")]
    [InlineData("90 0; 90 120; 90 240")]
    [InlineData("30 0; -30 179.9; 30 0")]
    [InlineData("-30 0; 30 180; -30 0")]
    [InlineData("0 0; 0 179.9; 0 0")]
    [InlineData("90 0; -90 180; 90 0")]
    public void A_ring_with_no_inside_has_no_area(string ring) => Assert.Equal(0, Earth.Area(Points(ring)), 1e-15);

    [Fact]
    public void A_ring_of_two_points_runs_there_and_back()
    {
        Assert.Equal(0, Earth.Perimeter([]));
        Assert.Equal(0, Earth.Perimeter([new(1, 2)]));
        Assert.Equal(Math.PI * 6378137, Earth.Perimeter([new(0, 0), new(0, 90)]), 1e-8);
    }

    [Fact]
    public void Loops_that_wind_opposite_ways_cancel()
    {
        Assert.Equal(0, Earth.Area(Points("-1 -1; 1 1; -1 1; 1 -1")), 1e-3);
        double small = Earth.Area(Points("0 0; 1 -1; -1 -1")), large = Earth.Area(Points("0 0; 5 5; -5 5"));
        Assert.Equal(small - large, Earth.SignedArea(Points("0 0; 1 -1; -1 -1; 0 0; 5 5; -5 5")), 0.01);
    }

    [Theory]
    [InlineData("0 0; 0 120; 0 240", 1, -1)]
    [InlineData("0 0; 0 1; 0 2.3; 0 111.1; 0 -170.7; 0 -33", 1, -1)]
    [InlineData("40 10; 0 100; -40 -170; 0 -80", 1, -1)]
    [InlineData("17.3 10.5; -61 77; 5 140; -17.3 190.5; 61 257; -5 320", 1, -1)]
    [InlineData("0 0; 90 0; 0 180; -90 0", 1, 1)]
    [InlineData("0 33; 90 -71; 0 -147; -90 5", 1, 1)]
    [InlineData("40 10.1; 40 -169.9; -40 -169.9; -40 10.1", 1, 1)]
    public void A_ring_that_halves_the_surface_encloses_the_north_pole_or_else_its_left(string ring, int sign, int signReversed)
    {
        GeoPoint[] points = Points(ring);
        for (int start = 0; start < points.Length; start++)
        {
            GeoPoint[] turned = [.. points[start..], .. points[..start]];
            Assert.Equal(sign * Surface / 2, Earth.SignedArea(turned), 0.2);
            Assert.Equal(signReversed * Surface / 2, Earth.SignedArea(Reversed(turned)), 0.2);
        }
    }

    [Theory]
    [InlineData("80 0; 80 120; 80 240", 1, 0)]
    [InlineData("-80 0; -80 120; -80 240", 0, -1)]
    [InlineData("-1e-9 0; -1e-9 120; -1e-9 240", 0, -1)]
    [InlineData("0 0; 0 -120; 0 -240", -1, 0)]
    [InlineData("10 10; 10 20; 20 20", 0, 0)]
    [InlineData("80 90; 80 180; 80 270; 80 350; -80 350; -80 270; -80 180; -80 90; -80 10; 80 10", 1, 1)]
    public void A_ring_winds_about_the_poles_on_its_smaller_side(string ring, int north, int south)
    {
        var enclosure = Enclosure.Of(Earth, Points(ring));
        Assert.Equal((north, south), (enclosure.NorthWinding, enclosure.SouthWinding));
    }

    [Theory]
    [InlineData("30 0; -30 179.9")]
    [InlineData("-30 0; 30 179.9")]
    [InlineData("-30 20; 30 -160")]
    [InlineData("0 0; 0 179.8")]
    [InlineData("0 179.8; 0 0")]
    [InlineData("-0 179.8; 0 0")]
    [InlineData("0 -179.8; -0 0")]
    [InlineData("0 100; 0 -80")]
    [InlineData("-90 20; 90 70")]
    [InlineData("-90 0; 90 180")]
    [InlineData("90 0; -90 540")]
    public void Of_two_shortest_lines_an_edge_takes_that_from_its_northern_end(string edge)
    {
        GeoPoint[] ends = Points(edge), fromNorth = [.. ends.OrderByDescending(end => end.Latitude).ThenBy(end => end.Longitude)];
        Course line = Earth.Inverse(fromNorth[0], fromNorth[1]);
        GeoPoint middle = Earth.Direct(fromNorth[0], line.StartAzimuth, line.Distance / 2).Point, third = new(12, -77);

        Assert.Equal(Earth.SignedArea([ends[0], middle, ends[1], third]), Earth.SignedArea([.. ends, third]), 1.0);
        Assert.Equal(0, Earth.Distance(middle, Earth.AlongPath(ends, line.Distance / 2).Point), 1e-7);
        Assert.Equal(0, Earth.NearestOnPath(ends, middle).Offset, 1e-7);
        Assert.Equal(0, Earth.CrossTrack(ends[0], ends[1], middle).Across, 1e-7);
        Assert.True(Earth.TryIntersect(ends[0], ends[1], middle, third, out _));
        Assert.True(Earth.PathBounds(ends).Contains(middle));
    }

    [Fact]
    public void Longitudes_may_have_any_spelling()
    {
        GeoPoint[] plain = Points("10 16; 10 17; 50 32; 11 16");
        double[] turns = [-720, 360 * 1e6, 360 * Math.Pow(2, 40), 360];
        GeoPoint[] spelled = [.. plain.Zip(turns, (point, turn) => point with { Longitude = point.Longitude + turn })];
        Assert.Equal(Earth.SignedArea(plain), Earth.SignedArea(spelled));
        Assert.Equal(Earth.Area([new(10, 1e300 % 360), new(11, 0), new(12, 3)]), Earth.Area([new(10, 1e300), new(11, 0), new(12, 3)]));
    }

    [Theory]
    [InlineData(1, 1e3)]
    [InlineData(2, 1e3)]
    [InlineData(70, 1e3)]
    [InlineData(70, 2e6)]
    public void NaN_in_any_place_gives_NaN(int count, double step)
    {
        for (int i = 0; i < 2 * count; i++)
        {
            GeoPoint[] ring = Walk(Earth, new(40, 10), count, step, 90);
            ring[i / 2] = i % 2 == 0 ? ring[i / 2] with { Latitude = double.NaN } : ring[i / 2] with { Longitude = double.NaN };
            Assert.All([Earth.Area(ring), Earth.SignedArea(ring), Earth.Perimeter(ring)], result => Assert.Equal(double.NaN, result));
            Assert.Equal(new PathPoint(Missing.Point, double.NaN, -1, double.NaN), Earth.NearestOnPath(ring, new(40, 10)));
            Assert.Equal(new Arrival(Missing.Point, double.NaN), Earth.AlongPath(ring, 0));
            Assert.All([Earth.PathBounds(ring), Earth.RingBounds(ring)], box => Assert.Equal(Missing.Box, box));
        }
    }
}
