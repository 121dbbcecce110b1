using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

/// <summary>Every method of paths and rings, on input that is empty, too short or NaN.</summary>
public class MissingDataTests
{
    private static readonly GeoPoint[] Holes = [new(double.NaN, 5), new(5, double.NaN), new(90, double.NaN), new(double.NaN, double.NaN)];

    [Fact]
    public void An_empty_path_has_no_places_and_no_box_and_an_empty_ring_measures_0()
    {
        AssertNoPlaces([]);
        Assert.Equal((0, 0, 0), (Earth.Area([]), Earth.SignedArea([]), Earth.Perimeter([])));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(9)]
    [InlineData(1100)]
    public void NaN_anywhere_in_a_path_gives_NaN_in_every_result(int length) => Assert.All(Holes, hole =>
        Assert.All([0, length / 2, length - 1], place =>
        {
            GeoPoint[] path = Walk(Earth, new(10, 20), length, 1000, 30);
            path[place] = hole;

            AssertNoPlaces(path);
            AssertNaN(Earth.Area(path), Earth.SignedArea(path), Earth.Perimeter(path));
        }));

    [Fact]
    public void A_NaN_point_gives_NaN_in_every_result() => Assert.All(Holes, hole =>
    {
        GeoPoint a = new(0, 0), b = new(90, 0), c = new(5, -5), d = new(5, 5);
        var ring = new GeoPoint[1];
        Earth.Circle(hole, 0, ring);
        (double south, double west, double north, double east) = Earth.CircleBounds(hole, 0);

        AssertNaN(ring[0].Latitude, ring[0].Longitude, south, west, north, east);
        AssertNone(Earth.NearestOnPath([a, b], hole));
        Assert.All(
            [Earth.CrossTrack(hole, b, c), Earth.CrossTrack(a, hole, c), Earth.CrossTrack(a, b, hole)],
            offset => AssertNaN(offset.Along, offset.Across));
        for (int place = 0; place < 4; place++)
        {
            GeoPoint[] ends = [a, b, c, d];
            ends[place] = hole;
            Assert.False(Earth.TryIntersect(ends[0], ends[1], ends[2], ends[3], out GeoPoint crossing));
            AssertNaN(crossing.Latitude, crossing.Longitude);
        }
    });

    [Theory]
    [InlineData("10 20")]
    [InlineData("10 20; 50 70")]
    [InlineData("10.3 20.7; 10.31 20.71")]
    [InlineData("80 0; 70 180")]
    [InlineData("30 0; -30 180")]
    [InlineData("0 0; 0 179.9")]
    [InlineData("0 0; 0 180")]
    [InlineData("90 10; -90 70")]
    public void A_ring_of_fewer_than_three_points_has_no_area_whether_closed_or_not(string text)
    {
        GeoPoint[] open = Points(text), closed = [.. open, open[0]];

        Assert.Equal((0, 0), (Earth.SignedArea(open), Earth.SignedArea(closed)));
        Assert.Equal(Earth.RingBounds(open), Earth.RingBounds(closed));
        Assert.DoesNotContain(Seeded.Draw(Anywhere, 100), Earth.CreateFence(closed).Contains);
    }

    private static void AssertNoPlaces(GeoPoint[] path)
    {
        AssertNone(Earth.NearestOnPath(path, new(10, 20)));
        Assert.All(
            [Earth.AlongPath(path, 0), Earth.AlongPath(path, 1e9)],
            place => AssertNaN(place.Point.Latitude, place.Point.Longitude, place.Azimuth));
        Assert.All([Earth.PathBounds(path), Earth.RingBounds(path)], box => AssertNaN(box.South, box.West, box.North, box.East));
    }

    private static void AssertNone(PathPoint nearest)
    {
        Assert.Equal(-1, nearest.Segment);
        AssertNaN(nearest.Point.Latitude, nearest.Point.Longitude, nearest.Offset, nearest.Along);
    }

    private static void AssertNaN(params double[] results) => Assert.All(results, result => Assert.Equal(double.NaN, result));
}
