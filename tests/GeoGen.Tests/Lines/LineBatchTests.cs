using System.Runtime.InteropServices;
using CsCheck;

namespace GeoGen.Tests.Lines;

public class LineBatchTests
{
    public LineBatchTests() => WarmBatches.Ensure();

    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_batch_of_any_length_gives_the_bits_of_single_calls(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        (GeoPoint From, GeoPoint To)[] pool = AwkwardAndOdd(e, 2000);
        for (int length = 0; length <= 256; length += length < 70 ? 1 : 31)
        {
            (GeoPoint From, GeoPoint To)[] pairs = pool[(5 * length)..(6 * length)];
            AssertSameBits(e, pairs, lengths: [.. pairs.Select((pair, i) => pair.To.Latitude * (i % 3 == 0 ? 1e6 : 100))]);
        }
    }

    /// <summary>A block takes another way when few of its lines are short than when most are.</summary>
    [Theory]
    [InlineData(0.02)]
    [InlineData(0.3)]
    [InlineData(0.6)]
    [InlineData(0.98)]
    [InlineData(1)]
    public void Any_share_of_short_lines_gives_the_bits_of_single_calls(double share)
    {
        (GeoPoint From, GeoPoint To, double Draw)[] drawn = Seeded.Draw(Gen.Select(Pairs.Point, Pairs.Point, Seeded.Between(0, 1)), 700);
        double[] lengths = [.. drawn.Select(line => line.Draw <= share ? 9e4 * line.Draw : 1e7 * line.Draw + 3e5)];
        AssertSameBits(
            Earth, [.. drawn.Select((line, i) => (line.From, Earth.Direct(line.From, line.To.Longitude, lengths[i]).Point))], lengths);
    }

    [Theory]
    [InlineData(0, 5)]
    [InlineData(5, 0)]
    [InlineData(1, 1)]
    [InlineData(1, 150)]
    [InlineData(150, 1)]
    [InlineData(131, 3)]
    [InlineData(3, 131)]
    [InlineData(70, 67)]
    public void A_matrix_has_a_row_for_each_start_with_the_bits_of_single_calls(int rows, int columns)
    {
        (GeoPoint From, GeoPoint To)[] pool = AwkwardAndOdd(Earth, 150);
        AssertMatrix([.. pool[..rows].Select(pair => pair.From)], [.. pool[..columns].Select(pair => pair.To)]);

        // One town, with a far place that first appears late among the starts.
        GeoPoint[] town =
            [.. Enumerable.Range(0, 150).Select(i => i == 50 ? new GeoPoint(-30, 4) : new(52 + i * 0.003, 179.9 + i % 7 * 0.04))];
        AssertMatrix(town[..rows], town[^columns..]);
    }

    // After a start whose lines were all long, a matrix takes a quicker look for short ones. It must miss none at the range's edge.
    [Theory]
    [InlineData(0)]
    [InlineData(-50)]
    [InlineData(80)]
    [InlineData(88.5)]
    public void A_matrix_finds_the_short_lines_that_follow_long_ones(double latitude)
    {
        GeoPoint[] ends = [.. Enumerable.Range(0, 40).Select(i => new GeoPoint(latitude + i * 1e-5, 179.5))];
        IEnumerable<GeoPoint> around = Enumerable.Range(0, 2000).Select(i => Earth.Direct(ends[0], i * 7.3, 140_000 + i * 45).Point);

        AssertMatrix([.. around.SelectMany(start => new[] { new GeoPoint(20, 30), start })], ends);
    }

    [Fact]
    public void Distances_may_replace_a_column()
    {
        double[] latitudes = [0, 0, 0], longitudes = [0, 10, 20];

        Earth.Distance(latitudes, longitudes, latitudes, [1, 12, 23], longitudes);

        Assert.All([1, 2, 3], degrees => Assert.Equal(double.DegreesToRadians(degrees) * 6378137, longitudes[degrees - 1], 2e-9));
    }

    [Fact]
    public void A_bad_value_in_a_column_is_named_before_anything_is_written()
    {
        double[] good = [1, 2, 3], results = new double[3];

        var error = Assert.Throws<ArgumentOutOfRangeException>("latitudes1", () => Earth.Distance([1, 2, 90.5], good, good, good, results));
        Assert.Contains("index 2 ", error.Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>("latitudes2", () => Earth.Distance(good, good, [-91, 2, 3], good, results));
        Assert.Throws<ArgumentOutOfRangeException>("longitudes1", () => Earth.Distance(good, [1, 1 / 0.0, 3], good, good, results));
        Assert.Throws<ArgumentOutOfRangeException>("longitudes2", () => Earth.Distance(good, good, good, [1, -1 / 0.0, 3], results));
        Assert.Throws<ArgumentException>("longitudes2", () => Earth.Distance(good, good, good, [1], results));
        Assert.Equal([0, 0, 0], results);
    }

    [Fact]
    public void A_matrix_or_a_batch_of_rhumb_lines_that_does_not_fit_throws()
    {
        GeoPoint[] three = new GeoPoint[3], many = new GeoPoint[65_536];

        Assert.Throws<ArgumentException>("results", () => Earth.DistanceMatrix(three, three, new double[8]));
        Assert.Throws<ArgumentException>("results", () => Earth.DistanceMatrix(many, many, new double[8]));
        Assert.Throws<ArgumentException>(
            "results", () => Earth.DistanceMatrix(three, three.AsSpan(0, 2), MemoryMarshal.Cast<GeoPoint, double>(three.AsSpan())));
        Assert.Throws<ArgumentException>("to", () => Earth.RhumbInverse(three, three.AsSpan(1), new Course[3]));
        Assert.Throws<ArgumentException>("results", () => Earth.RhumbDirect(three, [1, 2, 3], [1, 2, 3], new Arrival[2]));
        Assert.Throws<ArgumentOutOfRangeException>("distances", () => Earth.RhumbDirect(three, [1, 2, 3], [1, 1 / 0.0, 3], new Arrival[3]));
    }

    private static (GeoPoint From, GeoPoint To)[] AwkwardAndOdd(IEllipsoid e, int count)
    {
        Gen<GeoPoint> odd = Gen.OneOf(new GeoPoint(double.NaN, 1), new GeoPoint(1, -double.NaN), new GeoPoint(12, 1e200));
        return Seeded.Draw(Gen.Frequency((20, Pairs.On(e)), (1, Gen.Select(odd, Pairs.Point)), (1, Gen.Select(Pairs.Point, odd))), count);
    }

    private static void AssertMatrix(GeoPoint[] from, GeoPoint[] to) =>
        SameBits.Assert(
            from.SelectMany(start => to.Select(end => Earth.Distance(start, end))), results => Earth.DistanceMatrix(from, to, results));

    private static void AssertSameBits(IEllipsoid e, (GeoPoint From, GeoPoint To)[] pairs, double[] lengths)
    {
        GeoPoint[] from = [.. pairs.Select(pair => pair.From)], to = [.. pairs.Select(pair => pair.To)];
        GeoPoint one = from.FirstOrDefault();
        double[] azimuths = [.. to.Select(point => point.Longitude)], distances = [.. pairs.Select(pair => e.Distance(pair.From, pair.To))];
        double[] Latitudes(GeoPoint[] points) => [.. points.Select(point => point.Latitude)];

        SameBits.Assert(distances, results => e.Distance(from, to, results));
        SameBits.Assert(
            distances,
            results => e.Distance(Latitudes(from), [.. from.Select(point => point.Longitude)], Latitudes(to), azimuths, results));
        SameBits.Assert(to.Select(point => e.Distance(one, point)), results => e.Distance(one, to, results));
        SameBits.Assert(pairs.Select(pair => e.Inverse(pair.From, pair.To)), results => e.Inverse(from, to, results));
        SameBits.Assert(pairs.Select(pair => e.RhumbInverse(pair.From, pair.To)), results => e.RhumbInverse(from, to, results));
        SameBits.Assert(
            from.Select((point, i) => e.Direct(point, azimuths[i], lengths[i])), results => e.Direct(from, azimuths, lengths, results));
        SameBits.Assert(
            from.Select((point, i) => e.RhumbDirect(point, azimuths[i], lengths[i])),
            results => e.RhumbDirect(from, azimuths, lengths, results));
    }
}
