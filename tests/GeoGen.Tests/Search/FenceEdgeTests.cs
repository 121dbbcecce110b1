using GeoGen.Tests.Lines;
using static GeoGen.Tests.Search.Scenes;

namespace GeoGen.Tests.Search;

/// <summary>A fence is right however near its edges and corners a point is.</summary>
public class FenceEdgeTests
{
    private static readonly GeoPoint[] Centers =
        Ring(0, 0, 51.5, -0.1, -17, 180, 90, 0, -90, 77, 89.999999, 10, -80, -179.9, 1e-7, 90, 35, 1e6 + 0.5);

    private static readonly double[] Shares = [0.001, 0.2, 0.5, 0.77, 0.999];

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_micrometre_to_either_side_of_any_edge_is_right_from_a_metre_to_nearly_a_hemisphere(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double largest = 0.995 * e.Distance(new(0, 0), new(90, 0));
        foreach (GeoPoint center in Centers)
        {
            foreach (double radius in new[] { e.Scaled(1), e.Scaled(300), e.Scaled(1e5), e.Scaled(3e6), largest })
            {
                foreach (int corners in new[] { 3, 4, 23 })
                {
                    GeoPoint[] ring = Star(e, center, radius * (radius == largest ? 0.99 : 0.6), radius, corners);
                    GeoPoint[] hole = Star(e, center, radius * 0.1, radius * 0.2, corners);
                    AssertSides(e, e.CreateFence(ring), ring, holdsLeft: true);
                    AssertSides(e, e.CreateFence(ring.Backwards()), ring, holdsLeft: true);
                    foreach (GeoFence fence in new[] { e.CreateFence([ring, hole]), e.CreateFence([hole.Backwards(), ring]) })
                    {
                        AssertSides(e, fence, ring, holdsLeft: true);
                        AssertSides(e, fence, hole, holdsLeft: false);
                        Assert.False(fence.Contains(center) || fence.Contains(Antipode(center)));
                    }
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void An_awkward_edge_parts_its_two_sides_where_Inverse_from_its_northern_end_puts_it(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        int checks = 0;

        // Within a metre of the antipode, the last bit of an end moves the middle of the line by a centimetre or more.
        bool IsClear(GeoPoint a, GeoPoint b) => Math.Min(e.Distance(a, b), e.Distance(Antipode(a), b)) > e.Scaled(1);
        foreach ((GeoPoint a, GeoPoint b) in Pairs.Awkward(e, 1500).Where(pair => IsClear(pair.From, pair.To)))
        {
            (GeoPoint from, GeoPoint to) = a.Latitude >= b.Latitude ? (a, b) : (b, a);
            GeoPoint third = Beside(e, from, to, 0.5, e.Distance(from, to) / 10);
            GeoFence forward = e.CreateFence([from, to, third]), backward = e.CreateFence([third, to, from]);
            foreach (double share in Shares[1..^1])
            {
                GeoPoint left = Beside(e, from, to, share, e.Scaled(1e-6)), right = Beside(e, from, to, share, e.Scaled(-1e-6));
                Assert.True(forward.Contains(left) && backward.Contains(left), $"Left of {from} to {to}");
                Assert.False(forward.Contains(right) || backward.Contains(right), $"Right of {from} to {to}");
                checks++;
            }
        }

        Assert.True(checks > 2000);
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_point_is_inside_if_the_ring_goes_round_its_horizon_also_on_the_meridian_or_parallel_of_a_corner(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        foreach (GeoPoint center in Centers)
        {
            foreach (double radius in new[] { e.Scaled(1), e.Scaled(2e4), e.Scaled(6e6) })
            {
                GeoPoint[] ring = Star(e, center, radius / 4, radius, 70), points = Seeded.Draw(Around(e, center, radius * 1.1), 70);
                GeoPoint[] onMeridians = [.. points.Zip(ring, (point, corner) => point with { Longitude = corner.Longitude })];
                GeoPoint[] onParallels = [.. points.Zip(ring, (point, corner) => point with { Latitude = corner.Latitude })];
                GeoFence fence = e.CreateFence(ring);
                foreach (GeoPoint point in (GeoPoint[])[.. points, .. onMeridians, .. onParallels, new(90, 33), new(-90, -180)])
                {
                    // From farther off, the ring could go round the antipode instead.
                    bool expected = e.Distance(center, point) < radius && GoesRound(e, ring, point);
                    Assert.True(expected == fence.Contains(point), $"{point} in {radius} m about {center}");
                }
            }
        }
    }

    [Fact]
    public void The_teeth_of_a_comb_of_long_edges_are_told_apart()
    {
        GeoPoint[] comb = Comb(20_000);
        GeoFence fence = Ellipsoids.Wgs84.CreateFence(comb);
        AssertSides(Ellipsoids.Wgs84, fence, [.. Edges(comb).Where((_, i) => i % 499 == 0)], holdsLeft: true);
    }

    private static void AssertSides(IEllipsoid e, GeoFence fence, GeoPoint[] ring, bool holdsLeft) =>
        AssertSides(e, fence, [.. Edges(ring)], holdsLeft);

    private static void AssertSides(IEllipsoid e, GeoFence fence, (GeoPoint, GeoPoint)[] edges, bool holdsLeft)
    {
        foreach ((GeoPoint from, GeoPoint to) in edges)
        {
            foreach (double share in Shares)
            {
                // The manual promises 50 nm, and the points themselves are built to 15.
                foreach (double left in (double[])[1e-6, -1e-6, e.Scaled(65e-9), e.Scaled(-65e-9)])
                {
                    if (fence.Contains(Beside(e, from, to, share, left)) != (left > 0 == holdsLeft))
                    {
                        Assert.Fail($"{left} m left of {share} of the way from {from} to {to}");
                    }
                }
            }
        }
    }

    private static bool GoesRound(IEllipsoid e, GeoPoint[] ring, GeoPoint point)
    {
        double[] azimuths = Array.ConvertAll(ring, corner => e.Inverse(point, corner).StartAzimuth);
        return Math.Abs(azimuths.Zip([.. azimuths[1..], azimuths[0]], (from, to) => Math.IEEERemainder(to - from, 360)).Sum()) > 180;
    }
}
