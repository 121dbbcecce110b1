using CsCheck;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

/// <summary>Boxes of shapes with corners on the poles, and with edges that run along a limit.</summary>
public class PolarBoundsTests
{
    private const int Samples = 200;

    private static readonly Gen<double> Longitudes = Gen.OneOf(Azimuth, Gen.Int[-8, 8].Select(step => 45.0 * step));

    private static readonly Gen<GeoPoint> Corners = Gen.Select(
        Gen.OneOf(Seeded.Between(-89, 89), Seeded.Between(-89, 89), Gen.OneOf(90.0, -90.0)),
        Longitudes,
        (latitude, longitude) => new GeoPoint(latitude, longitude));

    [Theory]
    [InlineData("80 -90; 90 -90; -7 -44; 10 45", -90, 45)]
    [InlineData("10 -45; -12 86; -68 -24; 90 45", -45, 86)]
    [InlineData("90 0; 50 0; 50 10; 90 0; 50 130; 50 120; 90 0; 50 -100; 50 -90", -100, 130)]
    public void A_ring_that_crosses_itself_at_a_pole_has_the_longitudes_of_its_edges(string ring, double west, double east) =>
        Assert.All(Spellings(Points(ring)).Select(each => Earth.RingBounds(each)), box =>
        {
            Assert.Equal(west, box.West, 1e-9);
            Assert.Equal(east, box.East, 1e-9);
        });

    [Fact]
    public void A_ring_s_box_is_the_same_from_any_start_and_holds_what_its_fence_does()
    {
        GeoPoint[] probes = [.. Seeded.Draw(Anywhere, 300)];
        Corners.Array[3, 7].Each(4000, ring =>
        {
            // Which half a ring encloses goes by its direction.
            if (Math.Abs(Earth.Area(ring) / Earth.SurfaceArea() - 0.5) < 1e-9 || ring.All(point => point.Latitude == ring[0].Latitude))
            {
                return;
            }

            GeoBox box = Earth.RingBounds(ring);
            GeoFence fence = Earth.CreateFence(ring);
            string text = string.Join("; ", ring);
            Assert.All(Spellings(ring).Select(each => Earth.RingBounds(each)), other => Assert.True(
                new[] { other.South - box.South, other.North - box.North, other.West - box.West, other.East - box.East }
                    .All(gap => Math.Abs(Math.IEEERemainder(gap, 360)) <= 1e-9),
                $"{text} has {box} and {other}."));
            Assert.True(probes.Where(fence.Contains).All(box.Contains), $"{box} lacks some of {text}.");
        });
    }

    [Fact]
    public void A_path_with_many_visits_to_a_pole_leaves_out_its_widest_gap()
    {
        GeoPoint[] star = [.. Enumerable.Range(0, 300).SelectMany(i => new GeoPoint[] { new(90, i * 7 % 300), new(60, i * 7 % 300) })];
        GeoBox box = Earth.PathBounds(star);

        Assert.Equal(0, box.West, 1e-9);
        Assert.Equal(-61, box.East, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_box_holds_the_computed_points_of_an_edge_along_a_meridian(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        AssertHolds(e, new(90, -90), new(30, 0));
        double[] turns = [0, 0, 360, 1e-14, -1e-13, 1e-11, double.NaN, double.NaN];
        Gen.Select(Corners, Corners, Gen.OneOf(turns)).Each(1500, drawn =>
        {
            (GeoPoint from, GeoPoint to, double turn) = drawn;
            AssertHolds(e, from, double.IsNaN(turn) ? to : to with { Longitude = from.Longitude + turn });
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_box_holds_the_computed_points_of_an_edge_along_a_parallel(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Gen.Select(Seeded.Between(-89, 89), Longitudes, Seeded.Between(-9, 1)).Each(1000, drawn =>
            AssertHolds(e, new(drawn.Item1, drawn.Item2), new(drawn.Item1, drawn.Item2 + double.Exp10(drawn.Item3))));
    }

    private static IEnumerable<GeoPoint[]> Spellings(GeoPoint[] ring) => Enumerable.Range(0, ring.Length)
        .Select(start => (GeoPoint[])[.. ring[start..], .. ring[..start]])
        .SelectMany(turned => new[] { turned, Reversed(turned), [.. turned, turned[0]] });

    private static void AssertHolds(IEllipsoid e, GeoPoint from, GeoPoint to)
    {
        GeoBox box = e.PathBounds([from, to]);
        Course course = e.Inverse(from, to);
        var waypoints = new GeoPoint[Samples + 1];
        e.Waypoints(from, to, waypoints);
        for (int i = 1; i < Samples && course.Distance > 0; i++)
        {
            double along = course.Distance * i / Samples;
            GeoPoint[] computed = [waypoints[i], e.AlongPath([from, to], along).Point, e.Direct(from, course.StartAzimuth, along).Point];
            foreach (GeoPoint point in computed)
            {
                if (!box.Contains(point))
                {
                    Assert.Fail($"{box}, from {from} to {to}, lacks {point}.");
                }
            }
        }
    }
}
