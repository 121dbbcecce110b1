using System.Globalization;
using Xunit.Abstractions;
using static GeoGen.Tests.Lines.LineErrors;

namespace GeoGen.Tests.Lines;

public class LineAccuracyTests(ITestOutputHelper output)
{
    [Theory]
    [MemberData(nameof(Bodies.WithReferences), MemberType = typeof(Bodies))]
    public void Inverse_is_within_15_nanometres_of_the_reference(string body) =>
        output.AssertWithin(Limit(Bodies.Named(body), 15), Geodesics(body), line => OfInverse(Bodies.Named(body), line));

    [Theory]
    [MemberData(nameof(Bodies.WithReferences), MemberType = typeof(Bodies))]
    public void Direct_is_within_15_nanometres_of_the_reference(string body) =>
        output.AssertWithin(Limit(Bodies.Named(body), 15), Geodesics(body), line => OfDirect(Bodies.Named(body), line));

    [Theory]
    [MemberData(nameof(Bodies.WithReferences), MemberType = typeof(Bodies))]
    public void A_negative_distance_retraces_the_reference_lines(string body) => output.AssertWithin(
        Limit(Bodies.Named(body), 15),
        Geodesics(body),
        line =>
            OfDirect(Bodies.Named(body), new(line.To, line.From, line.EndAzimuth, line.StartAzimuth, -line.Distance, line.ReducedLength)));

    /// <summary>The series for short lines promise no more than any line, but hold half of it.</summary>
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Short_lines_are_within_8_nanometres_of_the_reference(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Limit(e, 8), ShortLines(body), line => OfInverse(e, line));
        output.AssertWithin(Limit(e, 8), ShortLines(body), line => OfDirect(e, line));
    }

    [FactNeeding(Prerequisites.Shared)]
    public void Inverse_is_within_15_nanometres_of_Karneys_test_set() =>
        output.AssertWithin(15e-9, KarneysLines(), line => OfInverse(Ellipsoids.Wgs84, line));

    [FactNeeding(Prerequisites.Shared)]
    public void Direct_is_within_15_nanometres_of_Karneys_test_set() =>
        output.AssertWithin(15e-9, KarneysLines(), line => OfDirect(Ellipsoids.Wgs84, line));

    [Theory]
    [MemberData(nameof(Bodies.WithReferences), MemberType = typeof(Bodies))]
    public void Rhumb_inverse_is_within_25_nanometres_of_the_reference(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Limit(e, 25), Rhumbs(body), line =>
        {
            Course course = e.RhumbInverse(line.From, line.To);
            Assert.Equal(course.StartAzimuth, course.EndAzimuth);
            return Math.Max(
                Math.Abs(course.Distance - line.Distance), Math.Abs(Turn(line.StartAzimuth, course.StartAzimuth)) * line.Distance);
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.WithReferences), MemberType = typeof(Bodies))]
    public void Rhumb_direct_is_within_25_nanometres_of_the_reference(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(
            Limit(e, 25), Rhumbs(body), line => Gap(e, line.To, e.RhumbDirect(line.From, line.StartAzimuth, line.Distance).Point));
    }

    /// <summary>GeodSolve's own error, up to 40 nm with elliptic integrals, comes on top of ours.</summary>
    [TheoryNeeding("GeodSolve")]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Awkward_pairs_are_as_far_apart_as_GeodSolve_finds(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        (GeoPoint From, GeoPoint To)[] pairs = Pairs.Awkward(e, 20_000);
        IEnumerable<string> lines = pairs.Select(pair => string.Create(
            CultureInfo.InvariantCulture,
            $"{pair.From.Latitude:F40} {pair.From.Longitude:F40} {pair.To.Latitude:F40} {pair.To.Longitude:F40}\n"));
        string[] shape = [e.SemiMajorAxis.ToString(CultureInfo.InvariantCulture), e.Flattening.ToString(CultureInfo.InvariantCulture)];
        string[] answers = Programs.Run("GeodSolve", ["-i", "-E", "-p", "10", "-e", .. shape], string.Concat(lines))
            .Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(pairs.Length, answers.Length);
        output.AssertWithin(Limit(e, 15 + 40), pairs.Zip(answers), known =>
        {
            // On flat bodies GeodSolve can answer with micrometres more than the way along the equator, which cannot be the shortest.
            (GeoPoint from, GeoPoint to) = known.First;
            double byEquator = e.SemiMajorAxis * (
                Math.Abs(Turn(from.Longitude, to.Longitude)) + double.DegreesToRadians(Math.Abs(from.Latitude) + Math.Abs(to.Latitude)));
            return Math.Abs(e.Distance(from, to) - Math.Min(byEquator, Bodies.Number(known.Second.Split(' ')[2])));
        });
    }

    private static IEnumerable<KnownLine> Geodesics(string body) => Bodies.Rows(body, "geodesics").Select(row =>
        new KnownLine(new(row["lat1"], row["lon1"]), new(row["lat2"], row["lon2"]), row["azimuth1"], row["azimuth2"], row["distance"],
            row["reducedLength"]));

    /// <summary>The length stands for the reduced length, which is a little less.</summary>
    private static IEnumerable<KnownLine> ShortLines(string body) => Bodies.Rows(body, "short-lines").Select(row => new KnownLine(
        new(row["lat1"], row["lon1"]), new(row["lat2"], row["lon2"]), row["azimuth1"], row["azimuth2"], row["distance"], row["distance"]));

    private static IEnumerable<KnownLine> Rhumbs(string body) => Bodies.Rows(body, "rhumbs").Select(row =>
        new KnownLine(new(row["lat1"], row["lon1"]), new(row["lat2"], row["lon2"]), row["azimuth"], row["azimuth"], row["distance"],
            double.NaN));

    private static IEnumerable<KnownLine> KarneysLines() => File.ReadLines(Repository.SharedPath("reference/GeodTest-half.dat"))
        .Select(line => line.Split(' ').Select(Bodies.Number).ToArray())
        .Select(cells => new KnownLine(new(cells[0], cells[1]), new(cells[3], cells[4]), cells[2], cells[5], cells[6], cells[8]));
}
