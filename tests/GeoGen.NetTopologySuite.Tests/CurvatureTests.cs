namespace GeoGen.Geometries.Tests;

/// <summary>The search for a distance is exact only if each of these bounds holds.</summary>
public class CurvatureTests
{
    public static TheoryData<string> Bodies => ["Earth", "Flattest", "Sphere"];

    [Theory]
    [MemberData(nameof(Bodies))]
    public void A_geodesic_is_between_the_arcs_of_its_chord_and_within_its_bulge(string body)
    {
        IEllipsoid e = Body(body);
        (Curvature curvature, Scatter scatter) = (new(e), new(e, seed: 9));
        for (int i = 0; i < 20_000; i++)
        {
            GeoPoint from = scatter.Place("anywhere"), to = scatter.Near(from, scatter.Scale(1e-3, 3e7));
            double length = e.Distance(from, to);
            Vector start = InSpace(e, from), end = InSpace(e, to), middle = InSpace(e, e.AlongPath([from, to], length / 2).Point);

            Assert.InRange(length, curvature.ShortestArc((end - start).Length), curvature.LongestArc((end - start).Length));
            Assert.InRange((middle - (start + end) * 0.5).Length, 0, curvature.Bulge(length));
        }
    }

    [Theory]
    [MemberData(nameof(Bodies))]
    public void A_geodesic_s_excess_over_its_chord_s_arc_changes_no_faster_than_its_slope(string body)
    {
        IEllipsoid e = Body(body);
        (Curvature curvature, Scatter scatter) = (new(e), new(e, seed: 10));
        double Excess(GeoPoint a, GeoPoint b) => e.Distance(a, b) - curvature.ShortestArc((InSpace(e, a) - InSpace(e, b)).Length);
        for (int i = 0; i < 50_000; i++)
        {
            GeoPoint from = scatter.Place("anywhere"), to = scatter.Near(from, scatter.Scale(1e4, 2e7)), moved = scatter.Near(to, 1000);
            double step = e.Distance(to, moved), most = curvature.ExcessSlope(e.Distance(from, to) + step) * step + curvature.Slack;

            Assert.InRange(Excess(from, moved) - Excess(from, to), -most, most);
        }
    }

    [Theory]
    [MemberData(nameof(Bodies))]
    public void That_excess_falls_no_farther_below_its_tangent_than_its_bend(string body)
    {
        IEllipsoid e = Body(body);
        (Curvature curvature, Scatter scatter) = (new(e), new(e, seed: 12));
        for (int i = 0; i < 20_000; i++)
        {
            GeoPoint from = scatter.Place("anywhere"), to = e.Direct(from, scatter.Between(0, 360), scatter.Scale(1e5, 1.2e7)).Point;
            double length = e.Distance(from, to), moves = length * scatter.Scale(0.01, 0.25), first = scatter.Between(0, moves);
            double azimuth1 = scatter.Between(0, 360), azimuth2 = scatter.Between(0, 360);
            double Excess(double share)
            {
                GeoPoint a = e.Direct(from, azimuth1, share * first).Point, b = e.Direct(to, azimuth2, share * (moves - first)).Point;
                return e.Distance(a, b) - curvature.ShortestArc((InSpace(e, a) - InSpace(e, b)).Length);
            }

            // The difference that stands for the slope magnifies rounding five times.
            double tangent = Excess(0) + (Excess(0.1) - Excess(-0.1)) / 0.2;
            Assert.InRange(tangent - Excess(1), double.MinValue, curvature.ExcessBend(length, moves) + 5 * curvature.Slack);
        }
    }

    [Theory]
    [MemberData(nameof(Bodies))]
    public void No_place_on_an_edge_is_nearer_than_its_ends_and_its_least_height(string body)
    {
        IEllipsoid e = Body(body);
        (Curvature curvature, Scatter scatter) = (new(e), new(e, seed: 11));
        for (int i = 0; i < 20_000; i++)
        {
            GeoPoint from = scatter.Place("anywhere"), to = scatter.Near(from, scatter.Scale(1e-3, 3e7));
            Arrival place = e.AlongPath([from, to], scatter.Between(0, e.Distance(from, to)));
            GeoPoint point = e.Direct(place.Point, place.Azimuth + 90, scatter.Scale(1e-6, 2e7)).Point;
            double toStart = e.Distance(point, from), toEnd = e.Distance(point, to);
            double least = Math.Min(Math.Min(toStart, toEnd), curvature.LeastHeight(toStart, toEnd, e.Distance(from, to)));

            Assert.InRange(least, 0, e.Distance(point, place.Point) + curvature.Slack);
        }
    }

    private static Vector InSpace(IEllipsoid e, GeoPoint point)
    {
        (double x, double y, double z) = e.ToEcef(new(point, 0));
        return new(x, y, z);
    }
}
