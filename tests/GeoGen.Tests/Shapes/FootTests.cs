using CsCheck;
using Xunit.Abstractions;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

public class FootTests(ITestOutputHelper output)
{
    private const double Degree = 6378137 * Math.PI / 180;

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_constructed_foot_is_found_within_a_micrometre(string body)
    {
        IEllipsoid e = Bodies.Named(body);

        // Towards a quarter circuit aside, every place on the line is about as near, and the foot moves with the last bit of the input.
        Gen<double> aside = Lengths(e, 0.01, 9.8e6 * (1 - 2.5 * e.Flattening)).Select(Gen.Bool, (size, isLeft) => isLeft ? -size : size);
        var cases = Seeded.Draw(Gen.Select(Anywhere, Azimuth, Lengths(e, 0.01, 1e7), Seeded.Between(0, 1), aside), 4000)
            .Where(drawn => Math.Abs(drawn.Item5) < 100 * drawn.Item3);
        output.AssertWithin(Scaled(e, 1e-6), cases, drawn =>
        {
            (GeoPoint from, double azimuth, double length, double share, double across) = drawn;
            GeoPoint to = e.Direct(from, azimuth, length).Point;
            Arrival foot = e.Direct(from, e.Inverse(from, to).StartAzimuth, share * length);
            GeoPoint point = e.Direct(foot.Point, foot.Azimuth + 90, across).Point;

            TrackOffset offset = e.CrossTrack(from, to, point);
            PathPoint nearest = e.NearestOnPath([from, to], point);
            double[] errors =
            [
                offset.Along - share * length, offset.Across - across, nearest.Along - share * length, nearest.Offset - Math.Abs(across),
                e.Distance(nearest.Point, foot.Point), nearest.Segment,
            ];
            return errors.Max(Math.Abs);
        });
    }

    [Fact]
    public void A_foot_on_the_line_extended_is_found_up_to_half_a_circuit_either_way() => output.AssertWithin(
        1e-6,
        Seeded.Draw(Gen.Select(Anywhere, Azimuth, Seeded.Between(-1.98e7, 1.98e7), Seeded.Between(-9e6, 9e6)), 4000),
        drawn =>
        {
            (GeoPoint from, double azimuth, double along, double across) = drawn;
            Arrival foot = Earth.Direct(from, azimuth, along);
            GeoPoint to = Earth.Direct(from, azimuth, 5e6).Point, point = Earth.Direct(foot.Point, foot.Azimuth + 90, across).Point;
            TrackOffset offset = Earth.CrossTrack(from, to, point);
            return Math.Max(Math.Abs(offset.Along - along), Math.Abs(offset.Across - across));
        });

    [Theory]
    [InlineData(0, 5, 5 * Degree, 0)]
    [InlineData(0, -30, -30 * Degree, 0)]
    [InlineData(0, 179.9, 179.9 * Degree, 0)]
    [InlineData(0, -179.9, -179.9 * Degree, 0)]
    [InlineData(0, 180, -180 * Degree, 0)]
    [InlineData(1, 30, 30 * Degree, -110574.38855780)]
    [InlineData(-1, 30, 30 * Degree, 110574.38855780)]
    [InlineData(90, 77, 0, -10001965.72931272)]
    [InlineData(-90, 77, 0, 10001965.72931272)]
    public void Beside_the_equator_the_foot_is_on_the_point_s_meridian(double latitude, double longitude, double along, double across)
    {
        TrackOffset offset = Earth.CrossTrack(new(0, 0), new(0, 10), new(latitude, longitude));
        Assert.Equal(along, offset.Along, 1e-7);
        Assert.Equal(across, offset.Across, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void No_place_on_a_long_segment_is_nearer_even_from_the_pole_of_its_circle(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double quarter = Math.PI / 2 * e.SemiMajorAxis;
        var samples = new GeoPoint[500];
        var ranges = new double[samples.Length];
        Gen<double> aside = Gen.OneOf(Seeded.Between(0, 2), Seeded.Between(-2, 1).Select(share => 1 + share * e.Flattening));
        Gen.Select(Anywhere, Anywhere, Seeded.Between(-2, 2), aside).Each(300, drawn =>
        {
            (GeoPoint from, GeoPoint to, double along, double across) = drawn;
            Arrival foot = e.Direct(from, e.Inverse(from, to).StartAzimuth, along * quarter);
            GeoPoint point = e.Direct(foot.Point, foot.Azimuth + 90, across * quarter).Point;
            e.Waypoints(from, to, samples);
            e.Distance(point, samples, ranges);

            PathPoint nearest = e.NearestOnPath([from, to], point);

            Assert.InRange(nearest.Offset, 0, ranges.Min() + Scaled(e, 1e-7));
            Assert.Equal(e.Distance(point, nearest.Point), nearest.Offset, Scaled(e, 1e-7));
            Assert.Equal(0, e.Distance(e.AlongPath([from, to], nearest.Along).Point, nearest.Point), Scaled(e, 1e-7));
        });
    }

    [Theory]
    [InlineData("5 6; 5 6; 7 8")]
    [InlineData("5 6; 5 366; 7 8")]
    [InlineData("90 6; 90 70; 7 8")]
    [InlineData("NaN 6; 5 6; 7 8")]
    [InlineData("5 6; 6 NaN; 7 8")]
    [InlineData("5 6; 6 6; NaN 8")]
    public void Without_a_line_or_a_point_there_is_no_cross_track(string text)
    {
        GeoPoint[] points = Points(text);
        Assert.Equal(new TrackOffset(double.NaN, double.NaN), Earth.CrossTrack(points[0], points[1], points[2]));
    }
}
