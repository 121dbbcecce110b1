using System.Xml.Linq;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

/// <summary>A chart marks the two ends of its route, so a route from a known place shows whether the land lies where it should.</summary>
public class ChartLandTests
{
    [Theory]
    [InlineData("48.86,2.35 45,-30", true, false)] // Paris, and the Atlantic
    [InlineData("-25,134 -20,-140", true, false)] // Australia, and across the antimeridian the Pacific
    [InlineData("40,170 39.7,-105", false, true)] // the other way about: the Pacific, and Denver
    [InlineData("67.5,-178 67.5,175", true, true)] // Chukotka, on each side of the antimeridian
    [InlineData("42,50.5 35.7,51.4", false, true)] // the Caspian Sea, and Tehran
    [InlineData("-85,40 -55,100", true, false)] // Antarctica, and the Southern Ocean
    [InlineData("75,-40 88,100", true, false)] // Greenland, and the Arctic Ocean
    [InlineData("20,10 22,12", true, true)] // the Sahara, with no coast on the chart
    [InlineData("-40,-130 -42,-128", false, false)] // nothing but sea
    public void The_ends_of_a_route_lie_on_land_or_at_sea_as_in_an_atlas(string route, bool startsOnLand, bool endsOnLand)
    {
        XElement chart = Chart(route);

        Assert.Equal([startsOnLand, endsOnLand], Named(chart, "circle").TakeLast(2).Select(end => IsOnLand(chart, end)));
        Assert.Contains("Natural Earth", chart.Value);
    }

    [Theory]
    [MemberData(nameof(RouteTests.HardRoutes), MemberType = typeof(RouteTests))]
    [InlineData("-90,0 89,0")]
    [InlineData("-89.9999999999,0 -60,10")]
    public void Only_the_land_within_the_frame_is_written(string route)
    {
        XElement chart = Chart(route), frame = Named(chart, "clipPath").Single().Elements().Single();

        Assert.All(Named(chart, "polygon").SelectMany(Corners), corner =>
        {
            Assert.InRange(corner.X, 0, (double)frame.Attribute("width")!);
            Assert.InRange(corner.Y, 0, (double)frame.Attribute("height")!);
        });
    }

    [Theory]
    [InlineData("20,10 30,40 -e Mars")]
    [InlineData("20,10 20.01,10.01")]
    public void Another_planet_or_a_chart_too_close_for_the_outline_has_no_land(string route)
    {
        XElement chart = Chart(route);

        Assert.Empty(Named(chart, "polygon"));
        Assert.DoesNotContain("Natural Earth", chart.Value);
    }

    private static XElement Chart(string route) => XElement.Parse(Run(Words($"route {route} --format svg")).Succeeded());

    private static IEnumerable<XElement> Named(XElement chart, string name) => chart.Descendants(chart.Name.Namespace + name);

    private static (double X, double Y)[] Corners(XElement ring) =>
        [.. ring.Attribute("points")!.Value.Split(' ').Chunk(2).Select(pair => (pair[0].Number(), pair[1].Number()))];

    /// <summary>The last ring over the dot gives the colour there, and only water has a colour of its own.</summary>
    private static bool IsOnLand(XElement chart, XElement dot)
    {
        double x = (double)dot.Attribute("cx")!, y = (double)dot.Attribute("cy")!;
        return Named(chart, "polygon").LastOrDefault(ring => Crossings(Corners(ring)) % 2 == 1) is { } top && top.Attribute("fill") is null;

        int Crossings((double X, double Y)[] ring) => ring.Zip([.. ring[1..], ring[0]], (a, b) =>
            (a.Y > y) != (b.Y > y) && x < a.X + (y - a.Y) / (b.Y - a.Y) * (b.X - a.X)).Count(crosses => crosses);
    }
}
