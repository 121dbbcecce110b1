namespace GeoGen.Tests.Lines;

public class PathTests
{
    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    [Fact]
    public void A_path_of_fewer_than_two_points_has_no_length()
    {
        Assert.Equal(0, Earth.PathLength([]));
        Assert.Equal(0, Earth.PathLength([new(1, 2)]));
    }

    [Fact]
    public void A_million_legs_round_the_equator_add_up_to_its_length()
    {
        GeoPoint[] path = [.. Enumerable.Range(0, 1_000_001).Select(i => new GeoPoint(0, i * 360e-6))];
        Assert.Equal(Math.Tau * 6378137, Earth.PathLength(path), 1e-7);
    }

    [Theory]
    [InlineData(40.08, 116.585, 33.943, -118.408, 2)]
    [InlineData(40.08, 116.585, 33.943, -118.408, 65)]
    [InlineData(3.44, -76.52, -3.79, 103.54, 200)]
    [InlineData(90, 10, -30, 50, 7)]
    [InlineData(12, 34, 12, 34, 3)]
    public void Waypoints_divide_the_shortest_line_evenly_and_end_exactly(
        double latitude1, double longitude1, double latitude2, double longitude2, int count)
    {
        GeoPoint from = new(latitude1, longitude1), to = new(latitude2, longitude2);
        var points = new GeoPoint[count];
        double leg = Earth.Distance(from, to) / (count - 1);

        Earth.Waypoints(from, to, points);

        Assert.Equal((from, to), (points[0], points[^1]));
        Assert.All(points, (point, i) =>
        {
            Assert.Equal(leg * i, Earth.Distance(from, point), 30e-9);
            Assert.Equal(leg * (count - 1 - i), Earth.Distance(point, to), 30e-9);
        });
    }
}
