using System.Text;
using static GeoGen.Cli.Tests.Geogen;
using static GeoGen.Cli.Tests.Shapes;

namespace GeoGen.Cli.Tests;

public class GeoJsonTests
{
    private const string Header = "name,area,perimeter\n";
    private const string Both = $"{Header}Åre{SquareResults}\nb{SquareResults}\n";

    private static readonly string First = Feature("Åre", Square), Second = Feature("b", Square);

    public static TheoryData<string> Forms =>
    [
        Collection(First, Second),
        Collection(First, Second).Replace("\n", "\r\n"),
        $"{First}\n{Second}\n",
        $"\n{First}\r\n\r\n{Second}",
        $"\u001E{First}\n\u001E{Second}\n",
        $"[{First},{Second}]",
        Collection(First) + Collection(Second),
        $$"""{"features":[{{First}},{{Second}},],/* By hand */"name":"Layer","bbox":[0,0,1,1],"type":"FeatureCollection"}""",
        First + $$$"""{"geometry":{"coordinates":[{{{Ring}}}],"type":"Polygon"},"properties":{"type":"x","crs":"y","name":"b"}}""",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_of_a_file_gives_the_same_rows(string file) => Assert.Equal(Both, Area(file, "-p", "0").Quiet());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Every_form_of_Unicode_is_read_however_slowly_it_arrives(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Collection(First, Second))];

        Assert.Equal(Both, Feed(new TrickleStream(bytes, 1), "area", "-", "-p", "0").Quiet());
    }

    [Fact]
    public void An_empty_collection_gives_the_header() => Assert.Equal(Header, Area(Collection()).Quiet());

    [Fact]
    public void A_feature_without_a_geometry_keeps_its_row_and_is_no_mistake()
    {
        ProgramResult result = Area(Collection(Feature("a", "null"), Second), "-p", "0");

        Assert.Equal($"{Header}a,,\nb{SquareResults}\n", result.Output);
        Assert.Contains("The geometry is null in 1 of 2 features", result.Note());
    }

    [Theory]
    [InlineData("""{"type":"Polygon","coordinates":[[[0,0],[1,"x"],[1,1]]]}""", "these hold the text 'x'")]
    [InlineData("""{"type":"Polygon","coordinates":[[[0,0],[1],[1,1]]]}""", "needs a longitude and a latitude")]
    [InlineData("""{"type":"Polygon","coordinates":[[0,0],[1,0],[1,1]]}""", "must be nested 3 deep, but these are nested 2 deep")]
    [InlineData("""{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1]],[0,0]]}""", "not all nested equally deep")]
    [InlineData("""{"type":"Polygon","coordinates":[[[-33,151],[-34,151],[-34,152]]]}""", "longitude first. Are they swapped")]
    [InlineData("""{"type":"Polygon","coordinates":[[[468748,233978],[468749,233978],[1,1]]]}""", "projected coordinates")]
    [InlineData("""{"type":"Polygon","coordinates":[[[0,0],[1e999,0],[1,1]]]}""", "The position [")]
    [InlineData($$"""{"type":"Polygon","coordinates":[[[0,0],[0.1,0],[0,0.1]],{{Ring}}]}""", "holes are as large as its first ring")]
    [InlineData("""{"type":"Polygon","coordinates":null}""", "these hold null")]
    [InlineData("""{"type":"Polygon"}""", "has no \"coordinates\"")]
    [InlineData("""{"type":"Circle","coordinates":[0,0]}""", "'Circle' is not a type")]
    [InlineData("""{"coordinates":[0,0]}""", "no \"type\"")]
    [InlineData("\"POLYGON((0 0,1 0,1 1,0 0))\"", "must be an object")]
    public void A_bad_feature_is_reported_keeps_its_row_and_does_not_stop_the_rest(string geometry, string cause)
    {
        ProgramResult result = Area(Collection(First, Feature("bad", geometry), Second), "-p", "0");

        Assert.StartsWith("geogen: line 3, feature 2 ('bad'): ", Assert.Single(result.Failed().Lines()));
        Assert.Contains(cause, result.Error);
        Assert.Equal(Both.Replace("\nb,", "\nbad,,\nb,"), result.Output);
    }

    [Theory]
    [InlineData("{\n  \"type\": \"Point\"\n  \"coordinates\": [1, 2]\n}", "line 3, column 3: The JSON is broken.")]
    [InlineData("{\"name\": \"Åre€\", oops}", "line 1, column 18: The JSON is broken.")]
    [InlineData("{\"type\":\"Point\",\r\n\"coordinates\":[1,2]", "line 2, column 20: The JSON is broken. It ends too soon.")]
    [InlineData("name,lat,lon\n", "The file is not GeoJSON")]
    [InlineData("\"lat\",\"lon\"\n", "The file is not GeoJSON")]
    [InlineData(" \n", "The file is empty")]
    public void Broken_JSON_gives_its_line_and_column(string file, string message)
    {
        ProgramResult result = Area(file);

        Assert.StartsWith("geogen: " + message, result.Failed());
        Assert.Empty(result.Output);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData(" ")]
    public void A_break_far_into_a_file_is_located_and_the_rows_before_it_are_kept(string gap)
    {
        const int Count = 10_000;
        string before = "[" + string.Concat(Enumerable.Repeat($"{First},{gap}", Count));

        ProgramResult result = Area(before + "?");

        Assert.StartsWith($"geogen: line {before.Count('\n') + 1}, column {before.Length - before.LastIndexOf('\n')}:", result.Failed());
        Assert.Equal(Count + 1, result.Output.Lines().Length);
    }

    [Theory]
    [InlineData("""{"properties":{"name":"bad"},"geometry":{"type":oops}}""", "line 2, column 49", "line 5, column 49")]
    [InlineData("""{"properties":{"name":"bad"},"geometry":{"type":"Pol""", "line 2, column 53", "line 5, column 53")]
    [InlineData("""{"properties":{"name":"bad"},"geometry":{"coordinates":[[[0,0]""", "line 3, column 1", "line 6, column 1")]
    public void With_a_feature_on_each_line_a_broken_one_does_not_stop_the_rest(string line, string place, string laterPlace)
    {
        byte[] file = Encoding.UTF8.GetBytes(string.Join('\n', First, line, Second, First, line, Second));
        string rows = $"Åre{SquareResults}\nbad,,\nb{SquareResults}\n";

        foreach (int bytesPerRead in new[] { 1, file.Length })
        {
            ProgramResult result = Feed(new TrickleStream(file, bytesPerRead), "area", "-", "-p", "0");

            Assert.Equal([place, laterPlace], result.Failed().Lines().Select(message => message.Split(": ")[1]));
            Assert.Equal(Header + rows + rows, result.Output);
        }
    }

    [Fact]
    public void A_line_that_a_broken_one_swallows_is_not_lost_in_silence()
    {
        ProgramResult result = Area(string.Join('\n', First, "{\"geometry\":", First, Second, "The end"), "-p", "0");

        Assert.Collection(
            result.Failed().Lines(),
            first => Assert.EndsWith("Lines 2 to 3 are taken for one bad feature.", first),
            last => Assert.StartsWith("geogen: line 5, column 1: The JSON is broken.", last));
        Assert.Equal(Both.Replace("\nb,", "\n2,,\nb,"), result.Output);
    }

    [Theory]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS84")]
    [InlineData("urn:ogc:def:crs:EPSG::4326")]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/4258")]
    [InlineData("EPSG:4269")]
    [InlineData("EPSG:4979")]
    public void A_system_of_longitude_and_latitude_is_accepted(string name) => Assert.Equal(Both, Area(InSystem(name), "-p", "0").Quiet());

    [Theory]
    [InlineData("urn:ogc:def:crs:EPSG::27700")]
    [InlineData("EPSG:3857")]
    [InlineData("EPSG:4978")]
    [InlineData("Site grid")]
    public void Any_other_system_is_refused_by_name(string name)
    {
        ProgramResult result = Area(InSystem(name));

        Assert.Contains($"The \"crs\" is '{name}', which is projected or unknown", result.Failed());
        Assert.Empty(result.Output);
    }

    [Theory]
    [InlineData("EPSG:4807")]
    [InlineData("urn:ogc:def:crs:EPSG::4805")]
    [InlineData("EPSG:4903")]
    [InlineData("EPSG:7400")]
    public void A_system_in_grads_or_off_Greenwich_is_refused(string name) =>
        Assert.Contains($"'{name}', whose longitudes are not degrees from Greenwich", Area(InSystem(name)).Failed());

    [Fact]
    public void A_property_that_holds_an_object_is_not_said_to_be_absent() => Assert.Matches(
        "No feature has a name in the property 'tags'.*not an object",
        Area($$$"""{"properties":{"tags":{"a":1}},"geometry":{{{Square}}} }""", "--name", "tags").Note());

    [Fact]
    public void Projected_coordinates_are_refused_once()
    {
        string field = Feature("a", Geometry("Polygon", $"[{Box(468700, 233900, 468800, 234000)}]"));

        ProgramResult result = Area(Collection(field, field, Second));

        Assert.Contains("[468700, 233900] seems to be in projected coordinates", Assert.Single(result.Failed().Lines()));
        Assert.Empty(result.Output);
    }

    [Theory]
    [InlineData("", "[")]
    [InlineData("{\"properties\":", "{\"a\":")]
    [InlineData("{\"coordinates\":", "[")]
    [InlineData("", "{\"geometries\":[")]
    public void Nesting_beyond_64_is_refused_without_reading_on(string start, string level)
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(start + string.Concat(Enumerable.Repeat(level, 1 << 20))));

        Assert.Contains("nested more than 64 levels deep", Feed(input, "area", "-").Failed());
        Assert.InRange(input.Position, 0, 1 << 18);
    }

    [Fact]
    public void Nesting_of_64_is_read()
    {
        static string Nested(int depth) => Square.Insert(1, $"\"extra\":{new string('[', depth - 1)}{new string(']', depth - 1)},");

        Assert.EndsWith(SquareResults + "\n", Area(Nested(64), "-p", "0").Quiet());
        Assert.Contains("nested more than 64", Area(Nested(65)).Failed());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_with_random_changes_gets_results_or_a_located_message(bool isCollection)
    {
        var random = new Random(8);
        string[] pieces = ["", "[", "]", "{", "}", "\"", ",", ":", "9", "-", "n", "\n", "\n/*", "\n//", "/", "\\", "\n{", "\r"];
        for (int trial = 0; trial < 300; trial++)
        {
            string file = isCollection ? Collection(First, Second) : $"{First}\n{Second}\n{First}\n";
            for (int change = 0; change <= trial % 3; change++)
            {
                int at = random.Next(1, file.Length);
                file = file[..at] + pieces[random.Next(pieces.Length)] + (random.Next(4) == 0 ? "" : file[(at + 1)..]) + ' ';
            }

            ProgramResult result = Area(file);

            Assert.Equal(result.Error.StartsWith("geogen: line ", StringComparison.Ordinal) ? 1 : 0, result.ExitCode);
        }
    }

    private static string InSystem(string name) =>
        Collection(First, Second).Insert(1, $$$""" "crs":{"type":"name","properties":{"name":"{{{name}}}"}}, """);
}
