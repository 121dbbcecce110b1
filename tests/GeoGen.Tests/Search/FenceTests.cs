using GeoGen.Tests.Lines;
using static GeoGen.Tests.Search.Scenes;

namespace GeoGen.Tests.Search;

/// <summary>Which side a ring holds, and what a fence makes of its input.</summary>
public class FenceTests
{
    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    /// <summary>A ring, some points inside it and some outside, each as latitudes and longitudes in turn.</summary>
    public static TheoryData<string, double[], double[], double[]> Rings => new()
    {
        { "a corner on the pole", [0, 0, 0, 90, 90, 0], [45, 45, 89.999, 89, 1e-9, 1e-9], [45, -1, 89.999, 91, -1, 45, -90, 0] },
        { "round the pole", [80, 0, 80, 90, 80, 180, 80, 270], [90, 0, 90, 123, 85, -180, 81, 0], [81, 45, 0, 0, -90, 0] },
        { "round the south pole", [-80, 0, -80, 90, -80, 180, -80, 270], [-90, 7, -81, 180], [-81, 45, 0, 0, 90, 0] },
        {
            "down the antimeridian to the pole and back",
            [-77.7028294, 180, -90, 180, -90, -180, -77.7028294, -180, -77.7028294, -60, -77.7028294, 60],
            [-90, 0, -90, 180, -89, 0, -80, 180, -80, -180], [-80, 0, -77, 180, 0, 0, 90, 0]
        },
        { "the antimeridian", [-1, 179, -1, -179, 1, -179, 1, 179], [0.5, 179.5, 0, 180, 0, -180, 0, 540.5], [0, 0, 0, 178, 2, 180] },
        { "clockwise", [60, -180, 60.1, -180, 60.1, -179.9, 60, -179.9], [60.05, -179.95, 60.05, 180.05], [60.05, 179.95, 0, 0, 90, 0] },
        { "edges that are no parallels", [60, -118, 23, -118, 23, 34, 60, 34], [70, -42], [42.71645, -67.079284] },
        { "an edge over the pole", [60, 10, 60, -170, 50, 100], [89, 100, 70, 11], [89, -80, 70, 9, -90, 0] },
        { "an edge over the south pole", [-60, 10, 50, -170, 0, 100], [-89, 100, 0, 150], [-89, -80, 0, -150, 90, 0] },
        { "an edge between antipodes", [-10, 0, 10, 180, 20, 90], [80, 90, 30, 1], [80, -90, -80, 90, 30, -1] },
        { "an edge from pole to pole", [90, 0, -90, 60, 0, 100], [0, 31, 80, 99, -80, 65], [0, 29, 0, 101, 0, -120] },
        { "a band that holds neither pole", Band(10, 170), [0, 0, 9, 169, -9, -169], [0, 180, 20, 0, 90, 0, -90, 0] },
        { "the rest of the globe beside a wide band", Band(70, 170), [90, 0, -90, 0, 0, 180, 80, 0], [0, 0, 60, 169] },
        { "the equator", [0, 0, 0, 120, 0, -120], [90, 0, 1e-9, 50], [-90, 0, -1e-9, 50] },
        { "a little south of the equator", [-1e-3, 0, -1e-3, 120, -1e-3, -120], [-90, 0, -1, 50], [90, 0, 0, 50] },
        { "a figure of eight", [0, 0, 2, 4, 0, 4, 2, 0], [1, 0.5, 1, 3.5], [0.2, 2, 1.8, 2, 1, 5] },
        { "there and back", [10, 10, 20, 170], [], [10, 10, 20, 170, 50, 90, 90, 0, -90, 0] },
        { "there and back over the pole", [10, 10, 20, -170], [], [50, 100, 50, -80, 90, 0, -90, 0] },
        { "one point", [90, 10], [], [90, 10, 0, 0] },
    };

    [Theory]
    [MemberData(nameof(Rings))]
    public void A_ring_holds_its_smaller_side_however_it_is_written(string kind, double[] corners, double[] inside, double[] outside)
    {
        GeoPoint[] ring = Ring(corners);
        GeoPoint[][] spellings =
            [ring, ring.Backwards(), [.. ring, ring[0]], [.. ring[1..], ring[0]], [.. ring.SelectMany(c => new[] { c, c })]];
        foreach (GeoFence fence in spellings.Select(spelling => Earth.CreateFence(spelling)))
        {
            Assert.All(Ring(inside), point => Assert.True(fence.Contains(point), kind));
            Assert.All(Ring(outside), point => Assert.False(fence.Contains(point), kind));
        }
    }

    [Fact]
    public void A_ring_through_the_poles_that_halves_the_globe_holds_its_left()
    {
        foreach (GeoPoint[] ring in new[] { Ring(0, 20, 90, 0, 0, -160, -90, 77), Ring(-30, 20, 60, 20, 10, -160, -70, -160) })
        {
            Assert.Equal([true, false], Ring(0, -70, 0, 110).Select(Earth.CreateFence(ring).Contains));
            Assert.Equal([false, true], Ring(0, -70, 0, 110).Select(Earth.CreateFence(ring.Backwards()).Contains));
        }
    }

    [Theory]
    [InlineData("Wgs84")]
    [InlineData("Saturn")]
    public void The_smaller_side_is_that_of_less_area_however_close_the_two_are(string body)
    {
        // A band's share of the surface follows from its authalic latitude. The bulges of its edges add under 0.3 %.
        IEllipsoid e = Bodies.Named(body);
        foreach (int latitude in Enumerable.Range(25, 20))
        {
            double share = double.SinPi(e.AuthalicLatitude(latitude) / 180) * 340 / 360;
            bool holdsBand = e.CreateFence(Ring(Band(latitude, 170))).Contains(new(0, 0));
            Assert.True(Math.Abs(share - 0.4985) < 0.0015 || holdsBand == share < 0.5, $"{latitude}° holds {share}");
        }
    }

    [Fact]
    public void Holes_and_islands_alternate_in_any_order_and_winding()
    {
        GeoPoint[] land = Ring(0, 0, 0, 2, 2, 2, 2, 0), lake = Ring(0.5, 0.5, 1.5, 0.5, 1.5, 1.5, 0.5, 1.5);
        GeoPoint[] island = Ring(0.9, 0.9, 0.9, 1.1, 1.1, 1), cap = Ring(80, 0, 80, 120, 80, 240);
        GeoFence fence = Earth.CreateFence([lake, cap, island.Backwards(), [], land]);
        Assert.Equal([true, false, true, false, true], Ring(0.2, 1, 0.7, 1, 1, 1, 3, 1, 90, 0).Select(fence.Contains));
    }

    [Fact]
    public void A_fence_of_many_islands_holds_what_an_odd_number_of_them_hold()
    {
        GeoPoint[][] islands = [.. Seeded.Draw(Pairs.Point, 150).Select(center => Star(Earth, center, 5e5, 2e6, 9))];
        GeoFence all = Earth.CreateFence(islands);
        GeoFence[] each = Array.ConvertAll(islands, island => Earth.CreateFence(island));
        Anywhere.Each(2000, point => Assert.Equal(each.Count(fence => fence.Contains(point)) % 2 == 1, all.Contains(point)));
    }

    [Theory]
    [MemberData(nameof(Rings))]
    public void A_batch_gives_the_answers_of_single_calls(string kind, double[] corners, double[] inside, double[] outside)
    {
        GeoFence fence = Earth.CreateFence(Ring(corners));
        GeoPoint[] odd = Ring(double.NaN, 0, 0, double.NaN, 89, double.NaN, 0, 1e300, 60.05, 360e9 - 179.95, 90, -100, -90, 100);
        GeoPoint[] points = [.. odd, .. Ring([.. inside, .. outside, .. corners]), .. Seeded.Draw(Pairs.Point, 500), .. odd];
        bool[] results = [.. points.Select(point => !fence.Contains(point)), true];
        fence.Contains(points, results);
        Assert.True(results.SequenceEqual([.. points.Select(fence.Contains), true]), kind);
        Assert.DoesNotContain(true, results[..3]);
    }

    [Fact]
    public void A_fence_without_rings_holds_nothing()
    {
        Assert.DoesNotContain(Ring(0, 0, 90, 0, -90, 0), Earth.CreateFence([]).Contains);
        Assert.DoesNotContain(Ring(0, 0, 90, 0, -90, 0), Earth.CreateFence(Array.Empty<GeoPoint[]>()).Contains);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_place()
    {
        GeoPoint[] good = Ring(0, 0, 0, 1, 1, 0), bad = Ring(0, 0, 0, 1, 1, double.NaN);
        Assert.Contains("index 2 is NaN", Assert.Throws<ArgumentException>("ring", () => Earth.CreateFence(bad)).Message);
        Assert.Contains(
            "2 of the ring at index 1", Assert.Throws<ArgumentException>("rings", () => Earth.CreateFence([good, bad])).Message);
        Assert.Contains("1 is null", Assert.Throws<ArgumentException>("rings", () => Earth.CreateFence([good, null!])).Message);
        Assert.Throws<ArgumentNullException>("ring", () => Earth.CreateFence((GeoPoint[])null!));
        Assert.Throws<ArgumentException>("results", () => Earth.CreateFence(good).Contains(good, new bool[2]));
    }

    [Fact]
    public void A_fence_keeps_its_own_copy_allocates_nothing_and_serves_two_threads()
    {
        GeoPoint[] ring = Star(Earth, new(50, 179), 1e5, 1e6, 500);
        GeoPoint[] points = [.. Seeded.Draw(Around(Earth, new(50, 179), 1e6), 5000), .. ring];
        GeoFence fence = Earth.CreateFence(ring);
        bool[] expected = Array.ConvertAll(points, fence.Contains), first = new bool[points.Length], second = new bool[points.Length];
        Array.Clear(ring);

        Allocations.AssertNone(() => fence.Contains(points, first));
        Parallel.Invoke(() => fence.Contains(points, first), () => fence.Contains(points, second));

        Assert.Equal(expected, first);
        Assert.Equal(expected, second);
    }

    /// <summary>A ring along two parallels and two meridians, with a corner at every ten degrees of longitude.</summary>
    private static double[] Band(int latitude, int longitude)
    {
        int[] eastward = [.. Enumerable.Range(0, longitude / 5 + 1).Select(i => 10 * i - longitude)];
        return
        [
            .. eastward.SelectMany(east => new double[] { -latitude, east }),
            .. eastward.SelectMany(east => new double[] { latitude, -east }),
        ];
    }
}
