using CsCheck;
using GeoGen.Shapes;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

public class BoundsTests
{
    private const int Samples = 400;

    // The manual's margin, in degrees, for the meridian of an edge that turns onto it at a pole.
    private const double Margin = 4e-13;

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_circle_s_box_holds_it_and_is_tight(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Gen<GeoPoint> centers = Gen.OneOf(Anywhere, Anywhere.Select(point => point with { Latitude = point.Latitude * e.Flattening / 9 }));
        var ring = new GeoPoint[Samples];
        Gen.Select(centers, Seeded.Between(-9, 0), Gen.Bool).Each(200, drawn =>
        {
            // From centimetres wide, to just short of a pole.
            GeoPoint center = drawn.Item1;
            double share = drawn.Item3 ? double.Exp10(drawn.Item2) : 1 - double.Exp10(drawn.Item2 / 3);
            double radius = share * e.Distance(center, new(Math.CopySign(90, center.Latitude), 0));
            GeoBox box = e.CircleBounds(center, radius);
            e.Circle(center, radius, ring);

            Assert.All(ring, point => Assert.True(box.Contains(point), $"{box} lacks {point}."));
            AssertTight(box, turn => e.Direct(center, 360 * turn, radius).Point);
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_path_s_box_holds_it_and_is_tight(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        var samples = new GeoPoint[Samples];
        Gen.Select(Anywhere, Lengths(e, 0.01, 1.7e7), Azimuth).Each(150, drawn =>
        {
            GeoPoint from = drawn.Item1, to = e.Direct(from, drawn.Item3, drawn.Item2).Point;
            GeoBox box = e.PathBounds([from, to]);
            e.Waypoints(from, to, samples);

            Assert.All(samples, point => Assert.True(box.Contains(point), $"{box} lacks {point}."));

            // A limit that is a vertex is exact, so a point computed within a line's error of that vertex could fall outside.
            double length = e.Distance(from, to), blur = Scaled(e, 15e-9);
            GeoPoint At(double along) => along < blur ? from : along > length - blur ? to : e.AlongPath([from, to], along).Point;
            AssertTight(box, share => At(share * length));
        });
    }

    [Fact]
    public void A_long_path_s_box_is_the_union_of_its_edges_boxes()
    {
        GeoPoint[] path = Walk(Earth, new(50, 179), 500, 2e4, 120);
        GeoBox[] boxes = [.. path.Zip(path.Skip(1), (from, to) => Earth.PathBounds([from, to]))];
        double west = boxes.Select(box => box.West).MinBy(Eastward), east = boxes.Select(box => box.East).MaxBy(Eastward);

        Assert.True(west > east);
        Assert.Equal(new GeoBox(boxes.Min(box => box.South), west, boxes.Max(box => box.North), east), Earth.PathBounds(path));
        Assert.Equal(Earth.PathBounds([.. path, path[0]]), Earth.RingBounds(path));

        static double Eastward(double longitude) => (longitude + 360) % 360;
    }

    [Theory]
    [InlineData(-36.9158, 174.6922, 1e6, -45.919755648, 163.443770687, -27.898256967, -174.059370687)]
    [InlineData(89.9, 100, 1e5, 89.004695586, -180, 90, 180)]
    [InlineData(-89.9, 100, 1e5, -90, -180, -89.004695586, 180)]
    [InlineData(10, 20, 1e9, -90, -180, 90, 180)]
    [InlineData(10, 380, 0, 10, 20, 10, 20)]
    public void A_circle_has_its_known_box(
        double latitude, double longitude, double radius, double south, double west, double north, double east) =>
        AssertSame(new GeoBox(south, west, north, east), Earth.CircleBounds(new(latitude, longitude), radius));

    [Theory]
    [InlineData("5 370", 5, 10, 5, 10)]
    [InlineData("5 180; 7 180", 5, 180, 7, 180)]
    [InlineData("0 170; 0 -170", 0, 170, 0, -170)]
    [InlineData("0 170; 0 -180", 0, 170, 0, 180)]
    [InlineData("0 180; 0 -170", 0, -180, 0, -170)]
    [InlineData("0 0; 0 120; 0 240", 0, 0, 0, -120)]
    [InlineData("0 0; 0 120; 0 240; 0 360", 0, -180, 0, 180)]
    [InlineData("80 0; 80 180", 80, -180, 90, 180)]
    [InlineData("-80 10.1; -70 -169.9", -90, -180, -70, 180)]
    [InlineData("90 77; 10 20", 10, 20 - Margin, 90, 20 + Margin)]
    [InlineData("10 20; 90 -99; 30 50", 10, 20 - Margin, 90, 50 + Margin)]
    [InlineData("0 0; 90 0; 0 170; 0 260", 0, 170 - Margin, 90, 0)]
    [InlineData("90 20; -90 70", -90, 45 - Margin, 90, 45 + Margin)]
    [InlineData("90 20; 90 70", 90, 20, 90, 20)]
    public void A_path_has_its_plain_box(string path, double south, double west, double north, double east) =>
        Assert.Equal(new GeoBox(south, west, north, east), Earth.PathBounds(Points(path)));

    [Theory]
    [InlineData("80 0; 80 90; 80 180; 80 270", 80, -180, 90, 180)]
    [InlineData("-80 0; -80 90; -80 180; -80 270", -90, -180, -80, 180)]
    [InlineData("0 0; 0 120; 0 240", 0, -180, 90, 180)]
    [InlineData("0 0; 0 90; 90 -33", 0, -Margin, 90, 90 + Margin)]
    [InlineData("0 0; 0 90; 0 180; 0 270; 90 -33", 0, -Margin, 90, -90 + Margin)]
    [InlineData("80 0; 80 90; 80 180", 80, 0, 90, 180)]
    [InlineData("0 170; 90 0; 0 -160; -90 0", -90, 170 - Margin, 90, -160 + Margin)]
    [InlineData("-77 180; -90 180; -90 -180; -77 -180; -77 -60; -77 60", -90, -180, -77, 180)]
    [InlineData("80 90; 80 180; 80 270; 80 350; -80 350; -80 270; -80 180; -80 90; -80 10; 80 10", -90, -180, 90, 180)]
    [InlineData("0 10; 0 20", 0, 10, 0, 20)]
    public void A_ring_s_box_holds_its_smaller_side_however_it_is_written(
        string ring, double south, double west, double north, double east)
    {
        GeoPoint[] points = Points(ring);
        for (int start = 0; start < points.Length; start++)
        {
            GeoPoint[] turned = [.. points[start..], .. points[..start]];
            Assert.Equal(new GeoBox(south, west, north, east), Earth.RingBounds(turned));
            Assert.Equal(new GeoBox(south, west, north, east), Earth.RingBounds(Reversed(turned)));
        }
    }

    [Fact]
    public void A_ring_through_both_poles_that_halves_the_surface_has_the_box_of_its_left()
    {
        Assert.Equal(new GeoBox(-90, -180, 90, 0), Earth.RingBounds(Points("0 0; 90 0; 0 180; -90 0")));
        Assert.Equal(new GeoBox(-90, 0, 90, 180), Earth.RingBounds(Points("0 0; -90 0; 0 180; 90 0")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(131)]
    public void A_circle_runs_anticlockwise_from_north_in_even_steps(int count)
    {
        GeoPoint center = new(51, 179.99);
        var ring = new GeoPoint[count];

        Earth.Circle(center, 5000, ring);

        Assert.All(ring, (point, i) =>
        {
            Course radius = Earth.Inverse(center, point);
            Assert.Equal(5000, radius.Distance, 2e-8);
            Assert.Equal(0, Math.IEEERemainder(radius.StartAzimuth + 360.0 * i / count, 360), 1e-9);
        });
        Assert.Equal(count < 3 ? 0 : count * 5000.0 * 5000 / 2 * Math.Sin(Math.Tau / count), Earth.SignedArea(ring), 30.0);
    }

    [Theory]
    [InlineData(-1e-9)]
    [InlineData(double.PositiveInfinity)]
    public void A_negative_or_infinite_radius_is_refused(double radius)
    {
        Assert.Throws<ArgumentOutOfRangeException>(nameof(radius), () => Earth.Circle(default, radius, []));
        Assert.Throws<ArgumentOutOfRangeException>(nameof(radius), () => Earth.CircleBounds(Nowhere, radius));
    }

    [Fact]
    public void Nothing_has_the_box_NaN()
    {
        GeoBox[] boxes =
            [Earth.PathBounds([]), Earth.RingBounds([]), Earth.CircleBounds(Nowhere, 1), Earth.CircleBounds(default, double.NaN)];
        Assert.All(boxes, box => Assert.Equal(Missing.Box, box));

        var ring = new GeoPoint[2];
        Earth.Circle(default, double.NaN, ring.AsSpan(0, 1));
        Earth.Circle(new(5, double.NaN), 1, ring.AsSpan(1));
        Assert.All(ring, point => Assert.Equal(Missing.Point, point));
    }

    private static void AssertSame(GeoBox expected, GeoBox box)
    {
        double[] gaps = [expected.South - box.South, expected.West - box.West, expected.North - box.North, expected.East - box.East];
        Assert.True(gaps.All(gap => Math.Abs(gap) <= 1e-9), $"{box} is not {expected}.");
    }

    /// <summary>Finds each extreme of a curve from 0 to 1 by sampling it ever more finely, and compares them with the box.</summary>
    private static void AssertTight(GeoBox box, Func<double, GeoPoint> curve)
    {
        double middle = box.West + (box.East - box.West + 360) % 360 / 2;
        GeoPoint Furthest(Func<GeoPoint, double> measure)
        {
            double best = 0.5;
            for (double step = 1.0 / 64; step > 1e-10; step /= 8)
            {
                int reach = step == 1.0 / 64 ? 32 : 8;
                best = Enumerable.Range(-reach, 2 * reach + 1).Select(i => best + i * step).MaxBy(at => measure(curve(at)));
            }

            Assert.True(box.Contains(curve(best)), $"{box} lacks {curve(best)}.");
            return curve(best);
        }

        double Eastward(GeoPoint point) => Math.IEEERemainder(point.Longitude - middle, 360);
        GeoPoint south = Furthest(point => -point.Latitude), north = Furthest(point => point.Latitude);
        GeoPoint west = Furthest(point => -Eastward(point)), east = Furthest(Eastward);
        AssertSame(new GeoBox(south.Latitude, west.Longitude, north.Latitude, east.Longitude), box);
    }
}
