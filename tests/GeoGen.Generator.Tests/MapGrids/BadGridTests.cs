using GeoGen.Generator.Tests.Files;
using GeoGen.Model.Files;
using GeoGen.Model.Text;

namespace GeoGen.Generator.Tests.MapGrids;

/// <summary>Files with one fault each: the diagnostic, the text with » before the cause, and words that the message must hold.</summary>
public class BadGridTests
{
    private const string GeoParquet =
        """{ "version": "1.1.0", "primary_column": "geom", »"columns": { "geom": { "encoding": "WKB" } } }""";
    private const string Conversion = """{ "type": »"Conversion", "name": "x", "method": { "name": "Mercator" }, "parameters": [] }""";

    /// <summary>Those that the schema refuses too.</summary>
    public static TheoryData<string, string, string> Structural => new()
    {
        { "GEO003", "»{}", "Add \"crs\"" },
        { "GEO003", """»{ "name": "Grid", "toWgs84": [0, 0, 0] }""", "Add \"crs\"" },
        { "GEO005", """{ »"epsg": 27700 }""", "Did you mean \"crs\"?" },
        { "GEO005", """{ "crs": 27700, »"toWsg84": [0, 0, 0] }""", "Did you mean \"toWgs84\"?" },
        { "GEO005", """{ "crs": 27700, »"tolerance": 1 }""", "'tolerance' is not a key" },
        { "GEO005", """{ "crs": 27700, »"a": 1 }""", "'a' is not a key" },
        { "GEO005", """{ "crs": 27700, »"bbox": {} }""", "'bbox' is not a key" },
        { "GEO005", GeoParquet, "only the \"crs\" of 'geom'" },
        { "GEO007", Conversion, "+type=crs" },
        { "GEO007", """»["EPSG:27700"]""", """{ "crs": "EPSG:27700" }""" },
        { "GEO007", """{ "crs": »null }""", "a code such as" },
        { "GEO007", """{ "crs": »" " }""", "a code such as" },
        { "GEO007", """{ "crs": 27700, "toWgs84": »null }""", "leave the key out" },
        { "GEO007", """{ "crs": 27700, "toWgs84": »true }""", "3 or 7 numbers" },
        { "GEO007", """{ "crs": 27700, "toWgs84": »"OSTN15" }""", "3 or 7 numbers" },
        { "GEO007", """{ "crs": 27700, "toWgs84": »[446,4, -125,2, 542,1] }""", "has 6 numbers" },
        { "GEO007", """{ "crs": 27700, "toWgs84": [1, 2, »"3 m"] }""", "no unit" },
        { "GEO008", """{ "crs": 27700, "toWgs84": [1, 2, »"3,5"] }""", "comma" },
        { "GEO023", """{ "crs": »"British National Grid" }""", "Did you mean \"EPSG:27700\"" },
        { "GEO023", """{ "crs": »"EPSG:27700+5701" }""", "Did you mean \"EPSG:27700\"" },
        { "GEO023", """{ "crs": »"UTM zone 33N" }""", "Did you mean \"EPSG:32633\"" },
        { "GEO023", """{ "crs": »"ESRI:102100" }""", "\"EPSG:3857\"" },
        { "GEO023", """{ "crs": »"ESRI:27700" }""", "projinfo" },
        { "GEO023", """{ "crs": »27700.5 }""", "no projected system" },
        { "GEO024", """{ "crs": »"OGC:CRS84" }""", "geographic" },
        { "GEO024", """{ "type": »"GeographicCRS", "datum": {} }""", "only an ellipsoid file" },
        { "GEO024", """{ "type": "CompoundCRS", "components": [{ "type": »"VerticalCRS" }] }""", "heights" },
        { "GEO024", """{ "type": »"Ellipsoid", "radius": 1 }""", "ProjectedCRS" },
        { "GEO025", """{ "crs": »"+proj=utm +zone=33" }""", "a PROJ string" },
        { "GEO025", """{ "crs": »"+init=epsg:28992" }""", """{ "crs": "EPSG:28992" }""" },
        { "GEO025", """{ "crs": »"PROJCRS[\"RD\",ID[\"EPSG\",28992]]" }""", """{ "crs": "EPSG:28992" }""" },
        { "GEO025", """{ "crs": »"{\"type\":\"ProjectedCRS\"}" }""", "no quotes" },
    };

    public static TheoryData<string, string, string> Others => new()
    {
        { "GEO001", "»", """{ "crs": "EPSG:27700" }""" },
        { "GEO001", """{ "crs": »EPSG:27700 }""", "double quotes" },
        { "GEO004", """{ "crs": 27700, »"CRS": 28992 }""", "twice" },
        { "GEO005", """{ "crs": { "crs": 27700, »"toWgs84": 1314 } }""", "top level" },
        { "GEO023", """{ "crs": »"EPSG:99999" }""", "geogen list" },
        { "GEO023", """{ "crs": »"EPSG:3785" }""", "deprecated. EPSG has replaced it: write \"EPSG:3857\"" },
        { "GEO023", """{ "crs": »900913 }""", "\"EPSG:3857\"" },
        { "GEO024", """{ "crs": »"EPSG:4326" }""", "geographic" },
        { "GEO024", """{ "crs": »"EPSG:4978" }""", "geocentric" },
        { "GEO024", """{ "crs": »"EPSG:5701" }""", "vertical" },
        { "GEO025", "\n»EPSG:27700\n", """{ "crs": "EPSG:27700" }""" },
        { "GEO025", "»+proj=tmerc +lat_0=49", "+type=crs" },
        { "GEO025", "»PROJCS[\"RD\",\nUNIT[\"metre\",1,AUTHORITY[\"EPSG\",\"9001\"]]]", """as in { "crs": "EPSG:27700" }""" },
        { "GEO025", "»WKT2:2019 string:\nPROJCRS[\"RD\"]", "This is WKT" },
        { "GEO025", "»GEOGCS[\"WGS 84\",AUTHORITY[\"EPSG\",\"4326\"]]", "'EPSG:4326' is a geographic system" },
        { "GEO025", "»+init=epsg:3785", "EPSG has replaced it" },
        { "GEO026", """{ "crs": »"EPSG:5514" }""", "'Krovak (North Orientated)'" },
        { "GEO028", """{ "crs": 27700, "toWgs84": »"EPSG:7710" }""", "\"EPSG:1314\" for OSGB36 to WGS 84 (6)" },
        { "GEO028", """{ "crs": 27700, "toWgs84": »1777 }""", "DHDN to WGS 84 (2), which does not lead from this grid's datum" },
        { "GEO028", """{ "crs": 32633, "toWgs84": »1149 }""", "on WGS 84 already" },
        { "GEO028", """{ "crs": 27700, "toWgs84": »[0, 0, 0, 0, 0, 0, -1e6] }""", "parts per million" },
    };

    [Theory]
    [MemberData(nameof(Structural))]
    [MemberData(nameof(Others))]
    public void A_bad_file_gives_one_error_at_its_cause_and_no_code(string id, string marked, string words) =>
        Results.AssertRefused(text => TextFile.Grid("Bad", text), id, marked, words);

    [Theory]
    [InlineData("GEO005", GeoParquet, "only the \"crs\" of 'geom'")]
    [InlineData("GEO007", Conversion, "Give the projected system")]
    [InlineData("GEO007", """{ "crs": »{ "method": {}, "parameters": [] } }""", "Give the projected system")]
    public void An_ellipsoid_file_gets_the_same_hints(string id, string marked, string words) =>
        Results.AssertRefused(text => TextFile.Named("Bad", text), id, marked, words);

    /// <summary>The cause is the line of the edited sample on which the error must stand.</summary>
    [Theory]
    [InlineData("british", "conversion", null, "GEO003", "{", "\"conversion\"")]
    [InlineData("british", "conversion/parameters/2", null, "GEO003", "\"parameters\"", "Scale factor at natural origin")]
    [InlineData("british", "conversion/parameters/3/unit", null, "GEO003", "{", "\"unit\"")]
    [InlineData("british", "conversion/parameters/3/unit", "\"degree\"", "GEO007", "\"degree\"", "\"metre\"")]
    [InlineData("british", "conversion/parameters/0/id/code", "8802", "GEO006", "\"id\"", "EPSG:8801")]
    [InlineData(
        "british", "conversion/parameters/5", """{ "name": "False easting", "value": 1, "unit": "m" }""",
        "GEO004", "False easting", "twice")]
    [InlineData("british", "conversion/parameters/5", """{ "name": "Zone width", "value": 6 }""", "GEO005", "Zone width", "no parameter")]
    [InlineData("british", "conversion/parameters/2/value", "0", "GEO027", "British National Grid", "scale factor")]
    [InlineData("british", "conversion/parameters/0/value", "95", "GEO027", "British National Grid", "latitude")]
    [InlineData("british", "conversion/method/name", "\"Albers Equal Area\"", "GEO006", "\"id\"", "EPSG:9822")]
    [InlineData("british", "conversion/method", """{ "name": "Mollweide" }""", "GEO026", "Mollweide", "'Mollweide'")]
    [InlineData("british", "coordinate_system/axis/1/direction", "\"east\"", "GEO027", "\"axis\"", "two axes")]
    [InlineData("british", "coordinate_system/axis/1/unit", "\"km\"", "GEO006", "\"km\"", "same unit")]
    [InlineData("british", "bbox/north_latitude", "40", "GEO007", "north_latitude", "to 90")]
    [InlineData("british", "base_crs/datum/ellipsoid/rf", "299", "GEO005", "\"rf\"", "'rf' is not a key")]
    [InlineData("british", "base_crs/datum/prime_meridan", "{}", "GEO005", "prime_meridan", "\"prime_meridian\"")]
    [InlineData("british", "base_crs/toWgs84", "1314", "GEO005", "toWgs84", "'toWgs84' is not a key")]
    [InlineData("british", "towgs", "[0, 0, 0]", "GEO005", "towgs", "\"toWgs84\"")]
    [InlineData("british", "ellipsoid", "\"WGS84\"", "GEO006", "\"WGS84\"", "base_crs")]
    [InlineData("from-proj-string", "toWgs84", "1777", "GEO028", "1777", "does not lead")]
    [InlineData("bound", "transformation/method", """{ "name": "NTv2" }""", "GEO028", "NTv2", "Add \"toWgs84\"")]
    [InlineData("bound", "target_crs", """{ "name": "Mars", "datum": { "ellipsoid": "Mars" } }""", "GEO028", "Mars", "not to WGS 84")]
    public void A_fault_in_PROJJSON_is_found_on_its_line(string sample, string path, string? value, string id, string cause, string words)
    {
        string json = Grids.Sample(sample).With(path, value);

        Problem problem = Assert.Single(MapGridFile.Read(json, "Bad").Problems);

        Assert.Equal(id, problem.Id);
        Assert.Contains(words, problem.Message);
        Assert.Contains(cause, json.Split('\n')[problem.Line - 1]);
    }

    [Fact]
    public void One_fault_does_not_hide_the_next() => Assert.Equal(
        ["GEO007", "GEO024", "GEO007"],
        MapGridFile.Read("""{ "name": 1, "crs": 4326, "toWgs84": [1] }""", "Bad").Problems.Select(problem => problem.Id));

    [Fact]
    public void The_schema_refuses_a_structurally_bad_file() =>
        Assert.All(Structural, row => Assert.False(GridFileTests.SchemaAccepts(((string)row[1]).Replace(BadFiles.Mark, ""))));
}
