using Xunit.Abstractions;
using static GeoGen.Tests.Lines.LineErrors;

namespace GeoGen.Tests.Lines;

public class LinePropertyTests(ITestOutputHelper output)
{
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_distance_has_the_same_bits_both_ways_in_a_mirror_and_with_azimuths(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Assert.All(Pairs.Awkward(e, 20_000), pair =>
        {
            (GeoPoint from, GeoPoint to) = pair;
            double distance = e.Distance(from, to);
            Assert.True(distance >= 0);
            Assert.Equal(distance, e.Distance(to, from));
            Assert.Equal(distance, e.Distance(new(-from.Latitude, -from.Longitude), new(-to.Latitude, -to.Longitude)));
            Assert.Equal(distance, e.Inverse(from, to).Distance);
        });
    }

    /// <summary>Each of the two steps may err by 15 nm.</summary>
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Direct_follows_the_inverse_from_each_end_to_the_other(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Limit(e, 30), Pairs.Awkward(e, 50_000), pair => RoundTripError(e, pair.From, pair.To));
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_rhumb_line_is_as_long_both_ways_and_no_shorter_than_the_geodesic(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Assert.All(Pairs.Awkward(e, 20_000), pair =>
        {
            double distance = e.RhumbInverse(pair.From, pair.To).Distance;
            Assert.Equal(distance, e.RhumbInverse(pair.To, pair.From).Distance, Limit(e, 25));
            Assert.InRange(distance, e.Distance(pair.From, pair.To) - Limit(e, 40), 4 * e.SemiMajorAxis);
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Rhumb_direct_follows_the_rhumb_inverse(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Limit(e, 50), Pairs.Awkward(e, 20_000).Where(pair => Math.Abs(pair.From.Latitude) < 90), pair =>
        {
            Course course = e.RhumbInverse(pair.From, pair.To);

            // A line from next to a pole winds so long on the Mercator chart that rounding its azimuth to a double moves the end by 50 nm.
            double lastBit = Math.Abs(Turn(course.StartAzimuth, Math.BitIncrement(course.StartAzimuth)));
            double winding = Math.Abs(pair.To.Latitude) == 90 ? 0 : double.DegreesToRadians(
                Math.Abs(e.IsometricLatitude(pair.To.Latitude) - e.IsometricLatitude(pair.From.Latitude)));
            GeoPoint end = e.RhumbDirect(pair.From, course.StartAzimuth, course.Distance).Point;
            return Gap(e, pair.To, end) - lastBit / 2 * winding * e.ParallelRadius(pair.To.Latitude);
        });
    }

    internal static double RoundTripError(IEllipsoid e, GeoPoint from, GeoPoint to)
    {
        Course course = e.Inverse(from, to);
        Assert.InRange(course.StartAzimuth, -180, 180);
        Assert.InRange(course.EndAzimuth, -180, 180);
        Arrival end = e.Direct(from, course.StartAzimuth, course.Distance);
        Assert.InRange(end.Point.Longitude, -180, 180);
        return Math.Max(Gap(e, to, end.Point), Gap(e, from, e.Direct(to, course.EndAzimuth, -course.Distance).Point));
    }
}
