using static System.FormattableString;
using static GeoGen.Cli.Tests.Geogen;
using static GeoGen.Cli.Tests.Shapes;

namespace GeoGen.Cli.Tests;

public class WithinTests
{
    private static readonly string World = Collection(
        Feature("Road", Geometry("LineString", Box(-5, -5, 5, 5))),
        Feature("Lake shore", Geometry("Polygon", $"[{Box(0, 0, 4, 4)},{Box(1, 1, 3, 3)}]")),
        Feature("Isles", Geometry("MultiPolygon", $"[[{Box(1.5, 1.5, 2.5, 2.5)}],[{Box(179, -1, -179, 1)}]]")),
        Feature("Cap", Geometry("Polygon", "[[[0,80],[90,80],[180,80],[-90,80],[0,80]]]")),
        Feature("Wide", Geometry("Polygon", $"[{Box(20, 23, 120, 60)}]")));

    [Theory]
    [InlineData("0.5,0.5", "Lake shore")]
    [InlineData("1.2,1.2", "")]
    [InlineData("2,2", "Isles")]
    [InlineData("-2,-2", "")]
    [InlineData("0.5,179.5", "Isles")]
    [InlineData("0.5,-180", "Isles")]
    [InlineData("0.5,180.5", "Isles")]
    [InlineData("90,17", "Cap")]
    [InlineData("85,-135", "Cap")]
    [InlineData("65,70", "Wide")]
    [InlineData("25,70", "")]
    [InlineData("0°30′N,0°30′E", "Lake shore")]
    public void Each_row_gains_the_name_of_the_feature_that_holds_it(string position, string name) =>
        Assert.Equal($"id,lat,lon,feature\n7,{position},{name}\n", Within(World, $"id,lat,lon\n7,{position}\n").Quiet());

    [Fact]
    public void A_position_of_NaN_is_counted_as_missing()
    {
        using var folder = new ScratchFolder();

        ProgramResult result = Feed("lat,lon\nNaN,NaN\n", "within", folder.Write("zones.geojson", Square), "--csv", "-");

        Assert.Contains("1 row lacks a position", result.Note());
        Assert.Equal("lat,lon,feature\nNaN,NaN,\n", result.Output);
    }

    [Fact]
    public void Where_features_overlap_the_first_is_named_and_that_is_said_once()
    {
        string file = Collection(Feature("Town", Square), Feature("County", Geometry("Polygon", $"[{Box(-1, -1, 2, 2)}]")));

        ProgramResult result = Within(file, "lat,lon\n1.5,1.5\n0.5,0.5\n0.25,0.25\n");

        Assert.Equal("lat,lon,feature\n1.5,1.5,County\n0.5,0.5,Town\n0.25,0.25,Town\n", result.Output);
        Assert.Contains("Features overlap: 'Town' and 'County' both hold 0.5, 0.5.", result.Note());
    }

    [Fact]
    public void Tiles_share_out_every_point_with_those_on_their_borders()
    {
        (int West, int South)[] tiles = [.. Enumerable.Range(0, 144).Select(index => (174 + index % 12, index / 12 - 6))];
        string file = Collection([.. tiles.Select(tile => Feature(
            Invariant($"t{tile.West} {tile.South}"),
            Geometry("Polygon", $"[{Box(tile.West, tile.South, tile.West + 1, tile.South + 1)}]")))]);
        var inner = tiles.Where(tile => tile is { West: > 174, South: > -6 });
        string Points(double shift) =>
            "lat,lon\n" + string.Concat(inner.Select(tile => Invariant($"{tile.South + shift},{tile.West + shift}\n")));

        Assert.Equal(inner.Select(tile => Invariant($"t{tile.West} {tile.South}")), Names(Within(file, Points(0.5))));
        Assert.DoesNotContain("", Names(Within(file, Points(0))));
    }

    [Fact]
    public void The_file_of_points_is_read_and_written_as_for_lines()
    {
        string file = Feature("=A1; x", Square).Replace("\"name\"", "\"zone\"");

        ProgramResult result = Within(file, "Breite;Länge\n0,5;0,5\nx;1\n", "--columns", "Breite,Länge", "--name", "zone", "-p", "2");

        Assert.Equal("Breite;Länge;feature\n0,5;0,5;\"'=A1; x\"\nx;1;\n", result.Output);
        Assert.Contains("line 3, column 1 (Breite)", result.Failed());
    }

    [Fact]
    public void A_bad_feature_is_reported_with_its_file_and_the_rest_serve()
    {
        ProgramResult result = Within(Collection(Feature("a", Geometry("Polygon", "7")), Feature("b", Square)), "lat,lon\n0.5,0.5\n");

        Assert.Contains("zones.geojson: line 2, feature 1 ('a')", result.Failed());
        Assert.EndsWith("0.5,0.5,b\n", result.Output);
    }

    [Fact]
    public void A_file_without_polygons_is_refused() =>
        Assert.Contains("There is no polygon", Within(Geometry("Point", "[1,2]"), "lat,lon\n2,1\n").Failed());

    [FactNeeding(Countries)]
    public void Places_are_found_in_their_countries()
    {
        const string Points = "lat,lon\n48.86,2.35\n-29.6,28.2\n-26.2,28\n67,-177\n55.75,37.6\n-17.8,178\n-89,5\n0,-30\n";

        Assert.Equal(
            ["France", "Lesotho", "South Africa", "Russia", "Russia", "Fiji", "Antarctica", ""],
            Names(Feed(Points, "within", Repository.PathOf(Countries), "--csv", "-")));
    }

    private static IEnumerable<string> Names(ProgramResult result) => result.Quiet().Lines().Skip(1).Select(row => row.Split(',')[2]);

    private static ProgramResult Within(string features, string points, params string[] options)
    {
        using var folder = new ScratchFolder();
        return Feed(points, ["within", folder.Write("zones.geojson", features), "--csv", "-", .. options]);
    }
}
