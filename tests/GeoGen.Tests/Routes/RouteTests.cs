using System.Text.Json;

namespace GeoGen.Tests.Routes;

public class RouteTests
{
    private static readonly Wgs84Ellipsoid E = Ellipsoids.Wgs84;
    private static readonly GeoPoint Yokohama = new(35.45, 139.65);
    private static readonly GeoPoint SanFrancisco = new(37.8, -122.5);

    // The crossings were found by halving along GeodSolve's line, and the legs are RhumbSolve's.
    private static readonly (double Latitude, double Longitude, double Azimuth, double Distance)[] Pacific =
    [
        (40.67635136988715, 150, 57.41383028299425, 1077142.478602196),
        (48.11110207870578, 180, 70.89641483891309, 2524312.025431499),
        (46.95803717664052, -150, 93.24851613459327, 2262328.412900637),
        (37.8, -122.5, 114.24931982306278, 2476900.402349752),
    ];

    [Fact]
    public void A_route_over_a_vertex_and_the_antimeridian_has_GeographicLibs_waypoints_and_legs()
    {
        Planned route = Planned.On(E, Yokohama, SanFrancisco, 30);
        Assert.Equal(Pacific.Select(leg => leg.Longitude), route.Legs.Select(leg => leg.To.Longitude));
        Assert.All(Pacific.Zip(route.Legs), pair =>
        {
            Assert.Equal(pair.First.Latitude, pair.Second.To.Latitude, 1e-12);
            Assert.Equal(pair.First.Azimuth, pair.Second.Azimuth, 1e-11);
            Assert.Equal(pair.First.Distance, pair.Second.Distance, 1e-7);
        });
        Assert.Equal(8340683.319284083, route.Totals.Distance, 1e-7);
        Assert.Equal(40048.88373912778, route.Totals.AddedDistance, 1e-7);
    }

    [Fact]
    public void The_westward_route_has_the_same_legs_in_reverse()
    {
        Planned route = Planned.On(E, SanFrancisco, Yokohama, 30);
        Assert.Equal([-150, -180, 150], route.Waypoints.Select(point => point.Longitude));
        Assert.All(Enumerable.Reverse(Pacific).Zip(route.Legs), pair =>
        {
            Assert.Equal(pair.First.Azimuth - 180, pair.Second.Azimuth, 1e-11);
            Assert.Equal(pair.First.Distance, pair.Second.Distance, 1e-7);
        });
    }

    [Fact]
    public void The_equator_is_its_own_rhumb_line()
    {
        Planned route = Planned.On(E, new(0, 2), new(0, -1), 1);
        Assert.Equal(["0, 1", "0, 0"], route.Waypoints.Select(point => point.ToString()));
        Assert.All(route.Legs, leg => Assert.Equal((-90, 111319.490793), (leg.Azimuth, Math.Round(leg.Distance, 6))));
        Assert.InRange(route.Totals.AddedDistance, 0, 1e-8);
    }

    [Fact]
    public void Ends_on_the_equator_that_are_nearly_opposite_leave_it_as_their_geodesic_does()
    {
        Planned route = Planned.On(E, new(0, 0), new(0, 179.5), 10);
        Assert.Equal(19980861.908891, route.Totals.Geodesic.Distance, 1e-6);
        Assert.InRange(route.Waypoints.Max(point => Math.Abs(point.Latitude)), 34, 35);
    }

    [Theory]
    [InlineData(20, 30, 90, 50, 0)]
    [InlineData(90, 50, 20, 30, 180)]
    [InlineData(20, 30, 90, 30, 0)]
    public void A_route_to_or_from_a_pole_is_one_leg_along_a_meridian(double lat1, double lon1, double lat2, double lon2, double azimuth)
    {
        RouteLeg leg = Assert.Single(Planned.On(E, new(lat1, lon1), new(lat2, lon2), 5).Legs);
        Assert.Equal(azimuth, Math.Abs(leg.Azimuth));
        Assert.Equal(7789599.475141, leg.Distance, 1e-6);
    }

    [Theory]
    [InlineData(10, 10)]
    [InlineData(180, -180)]
    public void A_route_along_a_meridian_is_one_leg(double lon1, double lon2)
    {
        Planned route = Planned.On(E, new(-20, lon1), new(50, lon2), 5);
        Assert.Equal(0, Assert.Single(route.Legs).Azimuth);
        Assert.InRange(route.Totals.AddedDistance, 0, 1e-7);
    }

    [Theory]
    [InlineData(20, 30, -150)]
    [InlineData(-20, 10.1, -169.9)]
    public void A_route_over_a_pole_has_two_legs_that_meet_there(double latitude, double lon1, double lon2)
    {
        Planned route = Planned.On(E, new(latitude, lon1), new(latitude, lon2), 5);
        Assert.Equal(new(Math.CopySign(90, latitude), lon1), Assert.Single(route.Waypoints));
        Assert.Equal(latitude > 0 ? [0, 180] : [180, 0], route.Legs.Select(leg => Math.Abs(leg.Azimuth)));
        Assert.Equal(2 * 7789599.475141, route.Totals.Distance, 2e-6);
    }

    [Fact]
    public void Meridians_that_are_opposite_to_a_rounding_give_the_geodesic_over_the_pole_too()
    {
        Planned route = Planned.On(
            Ellipsoids.Sphere, new(14.31454375301481, 128.5847947407155), new(-14.314543753154314, 308.5847947407151), 7);
        Assert.Equal(-90, Assert.Single(route.Waypoints).Latitude);
        Assert.Equal(180, Math.Abs(route.Totals.Geodesic.StartAzimuth));
    }

    [Theory]
    [InlineData(0.3, 0.7, 0.1, new[] { 0.4, 0.5, 0.6 })]
    [InlineData(160, -160, 7, new[] { 161.0, 168, 175, -175, -168, -161 })]
    [InlineData(180, -160, 10, new[] { -170.0 })]
    [InlineData(160, -180, 10, new[] { 170.0 })]
    [InlineData(735, -685, 10, new[] { 20.0, 30 })]
    [InlineData(11, 19, 10, new double[0])]
    public void The_waypoints_are_on_the_round_meridians_strictly_between_the_ends(
        double lon1, double lon2, double every, double[] meridians) =>
        Assert.Equal(meridians, Planned.On(E, new(10, lon1), new(20, lon2), every).Waypoints.Select(point => point.Longitude));

    [Theory]
    [InlineData(10, 20, 10, 380, "coincide")]
    [InlineData(-90, 0, -90, 50, "coincide")]
    [InlineData(-5.5, 106.5, 5.5, -73.5, "antipodal")]
    [InlineData(0, 370.1, 0, -169.9, "antipodal")]
    [InlineData(90, 0, -90, 50, "antipodal")]
    public void Ends_that_fix_no_route_are_refused_with_the_cause(double lat1, double lon1, double lat2, double lon2, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<ArgumentException>(() => E.Route(new(lat1, lon1), new(lat2, lon2), 10, new RouteLeg[20])).Message,
            StringComparison.Ordinal);

    [Theory]
    [InlineData(0)]
    [InlineData(-10)]
    [InlineData(1e-300)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void An_impossible_spacing_is_refused(double every) =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(every), () => E.RouteLegCount(Yokohama, SanFrancisco, every));

    [Fact]
    public void Too_little_room_is_refused_with_the_number_needed_and_spare_room_is_left_alone()
    {
        var legs = new RouteLeg[5];
        var error = Assert.Throws<ArgumentException>("legs", () => E.Route(Yokohama, SanFrancisco, 30, legs.AsSpan(0, 3)));
        Assert.Contains("room for 4", error.Message, StringComparison.Ordinal);
        Assert.Equal(default, legs[0]);
        Assert.Equal(4, E.Route(Yokohama, SanFrancisco, 30, legs).LegCount);
        Assert.Equal(default, legs[4]);
    }

    [Theory]
    [InlineData(double.NaN, 0)]
    [InlineData(90, double.NaN)]
    public void A_missing_end_gives_one_leg_of_NaN(double latitude, double longitude)
    {
        Planned route = Planned.On(E, Yokohama, new(latitude, longitude), 10);
        RouteLeg leg = Assert.Single(route.Legs);
        Assert.All([leg.Azimuth, leg.Distance, route.Totals.AddedDistance], value => Assert.Equal(double.NaN, value));
    }

    [Fact]
    public void A_route_reads_back_from_JSON()
    {
        var route = Planned.On(E, Yokohama, SanFrancisco, 30);

        Assert.Equal(route.Totals, JsonSerializer.Deserialize<RouteSummary>(JsonSerializer.Serialize(route.Totals)));
        Assert.Equal(route.Legs, JsonSerializer.Deserialize<RouteLeg[]>(JsonSerializer.Serialize(route.Legs)));
    }

    [Fact]
    public void A_route_allocates_nothing()
    {
        var legs = new RouteLeg[100];
        E.Route(Yokohama, SanFrancisco, 1, legs);
        Allocations.AssertNone(() => E.Route(Yokohama, SanFrancisco, 1, legs));
    }
}
