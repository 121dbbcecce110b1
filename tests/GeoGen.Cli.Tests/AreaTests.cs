using System.Text.Json;
using static GeoGen.Cli.Tests.Geogen;
using static GeoGen.Cli.Tests.Shapes;

namespace GeoGen.Cli.Tests;

/// <summary>The expected areas and lengths are from GeographicLib's Planimeter.</summary>
public class AreaTests
{
    private const string Outer = "[[0,0],[2,0],[2,2],[0,2],[0,0]]", OuterClockwise = "[[0,0],[0,2],[2,2],[2,0],[0,0]]";
    private const string Hole = "[[0.5,0.5],[1.5,0.5],[1.5,1.5],[0.5,1.5],[0.5,0.5]]";
    private const string Line = "[[0,0],[1,0],[1,1]]";

    [Theory]
    [InlineData("m2", "12308778361,444")]
    [InlineData("acres", "3041565,444")]
    public void Square_metres_and_acres_are_units(string unit, string results) =>
        Assert.EndsWith($",{results}\n", Area(Square, "--unit", unit, "--unit", "km", "-p", "0").Quiet());

    [Theory]
    [InlineData("Polygon", $"[{Ring}]", 12308778361.469, 443770.917)]
    [InlineData("Polygon", "[[[0,0],[0,1],[1,1],[1,0]]]", 12308778361.469, 443770.917)]
    [InlineData("Polygon", "[[[0,0,5],[1,0,900.5],[1,1,-3,7],[0,1,null],[0,0,5]]]", 12308778361.469, 443770.917)]
    [InlineData("Polygon", $"[{Outer},{Hole}]", 36924174572.756, 1331188.301)]
    [InlineData("Polygon", $"[{OuterClockwise},{Hole}]", 36924174572.756, 1331188.301)]
    [InlineData("Polygon", "[[[179.5,0],[-179.5,0],[-179.5,1],[179.5,1],[179.5,0]]]", 12308778361.469, 443770.917)]
    [InlineData("Polygon", "[[[179.5,0],[180.5,0],[180.5,1],[179.5,1],[179.5,0]]]", 12308778361.469, 443770.917)]
    [InlineData("Polygon", "[[[0,0],[90,0],[0,90.00000000000003],[0,0]]]", 63758202715511.05, 30022685.630)]
    [InlineData("Polygon", "[]", 0, 0)]
    [InlineData("MultiPolygon", $"[[{Outer},{Hole}],[{Ring}]]", 36924174572.756 + 12308778361.469, 1331188.301 + 443770.917)]
    [InlineData("LineString", Line, 0, 221893.879)]
    [InlineData("LineString", Ring, 0, 443770.917)]
    [InlineData("MultiLineString", $"[{Line},{Line}]", 0, 443787.759)]
    [InlineData("Point", "[1,2]", 0, 0)]
    [InlineData("MultiPoint", Line, 0, 0)]
    public void Each_type_of_geometry_is_measured(string type, string coordinates, double area, double perimeter)
    {
        double[] row = Area(Geometry(type, coordinates)).Quiet().Lines()[1].Numbers();

        Assert.Equal(area, row[1], tolerance: Math.Min(15e-9 * perimeter, 0.2));
        Assert.Equal(perimeter, row[2], tolerance: 0.0011);
    }

    [Fact]
    public void A_collection_adds_up_its_members()
    {
        string inner = $$"""{"type":"GeometryCollection","geometries":[{{Geometry("LineString", Line)}},{{Geometry("Point", "[5,5]")}}]}""";

        Assert.Equal(
            "name,area,perimeter\n1,24617556723,1109436\n",
            Area($$"""{"geometries":[{{Square}},{{inner}},{{Square}}],"type":"GeometryCollection"}""", "-p", "0").Quiet());
    }

    [Theory]
    [InlineData("--unit ha", "1230877.836,443770.917")]
    [InlineData("--unit km2", "12308.778,443770.917")]
    [InlineData("--unit acre", "3041565.372,443770.917")]
    [InlineData("--unit km", "12308.778,443.771")]
    [InlineData("--unit mi", "4752.446,275.746")]
    [InlineData("--unit HA --unit km -p 1", "1230877.8,443.8")]
    [InlineData("--unit km --decimal comma", "12308,778;443,771")]
    public void Units_and_decimals_can_be_chosen(string options, string results) =>
        Assert.Equal(results, Area(Square, Words(options)).Quiet().Lines()[1][2..]);

    [Fact]
    public void Another_ellipsoid_can_be_chosen()
    {
        using var folder = new ScratchFolder();
        string sphere = folder.Write("Ball.ellipsoid.json", """{ "a": 6371000, "b": 6371000 }""");

        Assert.EndsWith("\n1,12363997753.7,444762.8\n", Area(Square, "-e", sphere, "-p", "1").Quiet());
    }

    [Theory]
    [InlineData(""" "id":7,"properties":{"NAME":"Upper","name":"Lower"} """, "Lower")]
    [InlineData(""" "id":7,"properties":{"Name":"Mixed"} """, "Mixed")]
    [InlineData(""" "id":"a/7","properties":{"name":null,"inner":{"name":"No"}} """, "a/7")]
    [InlineData(""" "properties":{"name":""},"id":12345678901234567890 """, "12345678901234567890")]
    [InlineData(""" "properties":{"ID":8} """, "8")]
    [InlineData(""" "properties":null """, "1")]
    [InlineData(""" "properties":{"name":"007"} """, "007")]
    [InlineData(""" "properties":{"name":"Z\u00fcrich, \"old\"\ntown"} """, "\"Zürich, \"\"old\"\"\ntown\"")]
    [InlineData(""" "properties":{"name":"=HYPERLINK(A1)"} """, "'=HYPERLINK(A1)")]
    [InlineData(""" "properties":{"name":"\t@SUM(A1)"} """, "'\t@SUM(A1)")]
    [InlineData(""" "properties":{"name":"-2+3"} """, "'-2+3")]
    public void The_name_is_the_property_or_the_id_or_the_number_and_stays_text(string members, string cell) => Assert.Equal(
        $"name,area,perimeter\n{cell}{SquareResults}\n",
        Area($$"""{"type":"Feature",{{members}},"geometry":{{Square}}}""", "-p", "0").Quiet());

    [Fact]
    public void Another_property_can_be_chosen_and_its_absence_is_noted()
    {
        string file = Collection(Feature("a", Square).Replace("\"name\"", "\"Code\""), Feature("b", Square));

        ProgramResult result = Area(file, "--name", "code", "-p", "0");

        Assert.Equal(["a" + SquareResults, "2" + SquareResults], result.Output.Lines()[1..]);
        Assert.Contains("1 of 2 features lack the property 'code'", result.Note());
    }

    [FactNeeding("Planimeter", Countries)]
    public void Each_country_is_within_half_a_square_metre_of_Planimeter()
    {
        using JsonDocument file = JsonDocument.Parse(File.ReadAllBytes(Repository.PathOf(Countries)));
        JsonElement[] countries = [.. file.RootElement.GetProperty("features").EnumerateArray()];
        (int Country, bool IsHole, string Points)[] rings = [.. countries.SelectMany(RingsOf)];
        string[] theirs = Programs.Run("Planimeter", ["-E", "-p", "9"], string.Join("\n\n", rings.Select(ring => ring.Points)))
            .Succeeded().Lines();

        string[] ours = Run("area", Repository.PathOf(Countries)).Quiet().Lines()[1..];

        Assert.Equal((177, rings.Length), (ours.Length, theirs.Length));
        foreach (var country in rings.Zip(theirs, (ring, line) => (ring, Values: line.Numbers())).GroupBy(each => each.ring.Country))
        {
            string[] cells = ours[country.Key].Split(',');
            Assert.Equal(countries[country.Key].GetProperty("properties").GetProperty("NAME").GetString(), cells[0]);
            Assert.Equal(country.Sum(each => Math.Abs(each.Values[2]) * (each.ring.IsHole ? -1 : 1)), cells[1].Number(), tolerance: 0.5);
            Assert.Equal(country.Sum(each => each.Values[1]), cells[2].Number(), tolerance: 0.001);
        }
    }

    private static IEnumerable<(int Country, bool IsHole, string Points)> RingsOf(JsonElement feature, int country)
    {
        // Planimeter reads an exponent's e as east, and refuses a latitude that was rounded past the pole.
        static string Point(JsonElement position) =>
            FormattableString.Invariant($"{Math.Clamp(position[1].GetDouble(), -90, 90):F17} {position[0].GetDouble():F17}");

        JsonElement geometry = feature.GetProperty("geometry"), coordinates = geometry.GetProperty("coordinates");
        JsonElement[] polygons = geometry.GetProperty("type").ValueEquals("Polygon") ? [coordinates] : [.. coordinates.EnumerateArray()];
        return polygons.SelectMany(polygon => polygon.EnumerateArray()
            .Select((ring, index) => (country, index > 0, string.Join('\n', ring.EnumerateArray().Select(Point)))));
    }
}
