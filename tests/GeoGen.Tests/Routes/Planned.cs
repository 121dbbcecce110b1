namespace GeoGen.Tests.Routes;

/// <summary>A route and its legs, in an array of exactly the size asked for.</summary>
public sealed record Planned(GeoPoint From, GeoPoint To, double Every, RouteSummary Totals, RouteLeg[] Legs)
{
    /// <summary>The points between the ends.</summary>
    public IEnumerable<GeoPoint> Waypoints => Legs.Skip(1).Select(leg => leg.From);

    public static Planned On(IEllipsoid e, GeoPoint from, GeoPoint to, double every)
    {
        var legs = new RouteLeg[e.RouteLegCount(from, to, every)];
        RouteSummary route = e.Route(from, to, every, legs);
        Assert.Equal(legs.Length, route.LegCount);
        return new(from, to, every, route, legs);
    }
}
