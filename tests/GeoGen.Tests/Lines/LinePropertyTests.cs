using CsCheck;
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
            double winding = Math.Abs(pair.To.Latitude) == 90 ? 0 : double.DegreesToRadians(Math.Abs(e.IsometricLatitude(pair.To.Latitude) - e.IsometricLatitude(pair.From.Latitude)));
            return Gap(e, pair.To, e.RhumbDirect(pair.From, course.StartAzimuth, course.Distance).Point) - lastBit / 2 * winding * e.ParallelRadius(pair.To.Latitude);
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_batch_of_any_length_gives_the_bits_of_single_calls(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Gen<GeoPoint> odd = Gen.OneOf(new GeoPoint(double.NaN, 1), new GeoPoint(1, -double.NaN), new GeoPoint(12, 1e200));
        (GeoPoint From, GeoPoint To)[] pool = Seeded.Draw(Gen.Frequency((20, Pairs.On(e)), (1, Gen.Select(odd, Pairs.Point)), (1, Gen.Select(Pairs.Point, odd))), 2000);
        for (int length = 0; length <= 256; length++)
        {
            (GeoPoint From, GeoPoint To)[] pairs = pool[(5 * length)..(6 * length)];
            GeoPoint[] from = [.. pairs.Select(pair => pair.From)], to = [.. pairs.Select(pair => pair.To)];
            double[] azimuths = [.. to.Select(point => point.Longitude)], lengths = [.. to.Select(point => point.Latitude * 1e6)];
            SameBits.Assert(pairs.Select(pair => e.Distance(pair.From, pair.To)), results => e.Distance(from, to, results));
            SameBits.Assert(to.Select(point => e.Distance(pool[length].From, point)), results => e.Distance(pool[length].From, to, results));
            SameBits.Assert(pairs.Select(pair => e.Inverse(pair.From, pair.To)), results => e.Inverse(from, to, results));
            SameBits.Assert(from.Select((point, i) => e.Direct(point, azimuths[i], lengths[i])), results => e.Direct(from, azimuths, lengths, results));
        }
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
