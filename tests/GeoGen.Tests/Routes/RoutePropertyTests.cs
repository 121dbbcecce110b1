using GeoGen.Tests.Lines;
using Xunit.Abstractions;

namespace GeoGen.Tests.Routes;

public class RoutePropertyTests(ITestOutputHelper output)
{
    private const double Micrometre = 1e-6;

    private static readonly double[] Spacings = [2.5, 7, 10, 45];

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Every_waypoint_lies_on_its_geodesic_to_a_micrometre(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Micrometre, Awkward(e, 4000), route => route.Waypoints.Select(point =>
            LineErrors.Gap(e, point, e.Direct(route.From, route.Totals.Geodesic.StartAzimuth, e.Distance(route.From, point)).Point))
            .DefaultIfEmpty().Max());
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void The_waypoints_come_in_order_so_their_geodesics_add_up_to_the_whole(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(LineErrors.Limit(e, 1000), Awkward(e, 4000), route =>
            Math.Abs(route.Legs.Sum(leg => e.Distance(leg.From, leg.To)) - route.Totals.Geodesic.Distance));
    }

    [Fact]
    public void The_legs_join_up_and_pass_over_no_round_meridian() => Assert.All(Awkward(Ellipsoids.Wgs84, 4000), route =>
    {
        Assert.Equal(route.Legs[..^1].Select(leg => leg.To), route.Waypoints);
        Assert.InRange(route.Legs.Length, 1, 180 / route.Every + 2);
        Assert.InRange(
            route.Totals.Distance, route.Totals.Geodesic.Distance - Micrometre, route.Totals.Geodesic.Distance * 1.3 + Micrometre);
        foreach (RouteLeg leg in route.Legs.Where(leg => Math.Abs(leg.From.Latitude) < 90 && Math.Abs(leg.To.Latitude) < 90))
        {
            // A spacing that does not divide 180 leaves a wider gap at the antimeridian.
            double widest = Math.Max(route.Every, 2 * (180 % route.Every));
            Assert.InRange(Math.Abs(Math.IEEERemainder(leg.To.Longitude - leg.From.Longitude, 360)), 0, widest + 3e-9);
        }

        Assert.All(
            route.Waypoints.Where(point => Math.Abs(point.Latitude) < 90),
            point => Assert.Equal(0, Math.Abs(point.Longitude % route.Every)));
    });

    [FactNeeding("GeodSolve")]
    public void GeographicLib_finds_every_waypoint_on_its_own_geodesic_to_a_micrometre()
    {
        // Next to the antipode the last bit of an end moves the whole line, and no two solvers choose the same one.
        Planned[] routes = [.. Awkward(Ellipsoids.Wgs84, 1500).Where(route => route.Totals.Geodesic.Distance < 19_000_000)];
        (GeoPoint From, GeoPoint To, GeoPoint Point)[] cases =
            [.. routes.SelectMany(route => route.Waypoints.Select(point => (route.From, route.To, point)))];
        double[][] whole = GeodSolve("-i", cases.Select(item => (item.From, item.To.Latitude, item.To.Longitude)));
        double[][] part = GeodSolve("-i", cases.Select(item => (item.From, item.Point.Latitude, item.Point.Longitude)));
        double[][] reached = GeodSolve("-E", cases.Select((item, i) => (item.From, whole[i][0], part[i][2])));
        Assert.True(cases.Length > 2000);
        output.AssertWithin(
            Micrometre,
            cases.Zip(reached),
            pair => LineErrors.Gap(Ellipsoids.Wgs84, pair.First.Point, new(pair.Second[0], pair.Second[1])));
    }

    private static IEnumerable<Planned> Awkward(IEllipsoid e, int count) => Pairs.Awkward(e, count)
        .Where(pair => e.Distance(pair.From, pair.To) > 1e-5)
        .Where(pair => e.Distance(pair.From, new GeoPoint(-pair.To.Latitude, pair.To.Longitude + 180)) > 1e-5)
        .Select((pair, index) => Planned.On(e, pair.From, pair.To, Spacings[index % Spacings.Length]));

    // GeodSolve would read the e of an exponent as "east".
    private static double[][] GeodSolve(string mode, IEnumerable<(GeoPoint From, double Third, double Fourth)> lines)
    {
        string input = string.Concat(lines.Select(line =>
            FormattableString.Invariant($"{line.From.Latitude:F25} {line.From.Longitude:F25} {line.Third:F25} {line.Fourth:F25}\n")));
        string[] answers = Programs.Run("GeodSolve", [mode, "-p", "10"], input).Succeeded().Trim().Split('\n');
        return [.. answers.Select(line => line.Split(' ').Select(Bodies.Number).ToArray())];
    }
}
