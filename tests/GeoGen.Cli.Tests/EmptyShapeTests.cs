using static GeoGen.Cli.Tests.Geogen;
using static GeoGen.Cli.Tests.Shapes;

namespace GeoGen.Cli.Tests;

/// <summary>Shapes that look sound on a map, but enclose nothing.</summary>
public class EmptyShapeTests
{
    [Theory]
    [InlineData(-180, -90, 180, 90)]
    [InlineData(-180, -23.5, 180, 23.5)]
    [InlineData(0, 60, 360, 90)]
    public void An_edge_round_the_globe_is_noted_once(double west, double south, double east, double north)
    {
        string box = Geometry("Polygon", $"[{Box(west, south, east, north)}]");
        string file = Collection(Feature("a", Square), Feature("b", box), Feature("c", box));

        Assert.All([Area(file), Within(file)], result => Assert.Contains("line 3, feature 2 ('b'): An edge spans 360°", result.Note()));
    }

    [Fact]
    public void An_edge_along_one_pole_is_not() =>
        Area(Geometry("Polygon", "[[[180,-77],[180,-90],[-180,-90],[-180,-77],[-60,-77],[60,-77],[180,-77]]]")).Quiet();

    [Theory]
    [InlineData(Ring)]
    [InlineData("[[1,1],[1,0],[0,0],[0,1]]")]
    [InlineData("[[-1,-1],[2,-1],[2,2],[-1,2]]")]
    public void A_hole_that_leaves_nothing_is_reported(string hole)
    {
        string file = Collection(Feature("a", Geometry("Polygon", $"[{Ring},{hole}]")), Feature("b", Square));

        Assert.All([Area(file), Within(file)], result => Assert.Contains("feature 1 ('a'): A polygon's holes", result.Failed()));
    }

    [Fact]
    public void A_small_polygon_may_have_a_hole() =>
        Area(Geometry("Polygon", $"[{Box(0, 0, 3e-6, 3e-6)},{Box(1e-6, 1e-6, 2e-6, 2e-6)}]")).Quiet();

    private static ProgramResult Within(string file)
    {
        using var folder = new ScratchFolder();
        return Feed("lat,lon\n0.5,0.5\n", "within", folder.Write("zones.geojson", file), "--csv", "-");
    }
}
