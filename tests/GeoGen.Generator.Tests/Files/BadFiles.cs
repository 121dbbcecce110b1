namespace GeoGen.Generator.Tests.Files;

/// <summary>Files with one fault each: the diagnostic, the text with » before the cause, and words that the message must hold.</summary>
public static class BadFiles
{
    public const string Mark = "»";

    public static TheoryData<string, string, string> NotJson => new()
    {
        { "GEO001", "»", "empty" },
        { "GEO001", "// to do\n»", "empty" },
        { "GEO001", "{ \"a\": 6378137\r\n  »\"rf\": 297 }", "comma" },
        { "GEO001", "{ \"a\": 6378137,\r\"rf\": 297»", "closing '}'" },
        { "GEO001", """{ »a: 6378137 }""", "double quotes" },
        { "GEO001", """{ »“a”: 6378137 }""", "straight" },
        { "GEO001", """{ "a" »= 6378137 }""", "colon" },
        { "GEO001", """{ "a": 6378137 »m, "rf": 297 }""", "units" },
        { "GEO001", """{ "a": »6.378.137, "rf": 297 }""", "like 0.5" },
        { "GEO001", """{ "a": 6378137, "f": »1/297 }""", "fraction in straight double quotes" },
        { "GEO001", """{ "a": »NaN, "rf": 297 }""", "'NaN'" },
        { "GEO001", "{ \"name\": »\"open,\n \"radius\": 1 }", "closing quote" },
        { "GEO001", "{ \"name\": \"a»\tb\" }", "\\u0009" },
        { "GEO001", """{ "name": "C:»\data" }""", "backslash" },
        { "GEO001", """{ "radius": 1 } »/* open""", "*/" },
        { "GEO001", """{ "radius": 1 } »{ "radius": 2 }""", "one object" },
        { "GEO008", """{ "a": 6378137, "rf": »298,257223563 }""", "point" },
        { "GEO008", """{ "a": »6,378,137, "rf": 297 }""", "'6,378,137'" },
        { "GEO008", """{ "a": »6.378.206,4, "rf": 297 }""", "thousands" },
    };

    /// <summary>The faults that a JSON Schema can see too.</summary>
    public static TheoryData<string, string, string> Structural => new()
    {
        { "GEO003", "»{}", "\"semiMajorAxis\"" },
        { "GEO003", """»{ "rf": 297 }""", "\"semiMajorAxis\"" },
        { "GEO003", """»{ "a": 6378137 }""", "\"inverseFlattening\"" },
        { "GEO003", """{ "ellipsoid": »{ "name": "WGS 84" } }""", "\"semiMajorAxis\"" },
        { "GEO003", """{ "radius": »{ "value": 1 } }""", "\"unit\"" },
        { "GEO003", """{ "radius": { "value": 1, "unit": »{ "name": "foot" } } }""", "\"conversion_factor\"" },
        { "GEO003", GoodFiles.ProjJson("vertical").Replace("\"VerticalCRS\"", "»\"VerticalCRS\""), "vertical" },
        { "GEO005", "{\n  \"a\": 6378137,\n  »\"inverseFlatening\": 297\n}", "Did you mean \"inverseFlattening\"?" },
        { "GEO005", """{ "radius": 1, »"step": 10 }""", "Did you mean \"stepMinutes\"?" },
        { "GEO005", """{ "radius": 1, »"colour": "blue" }""", "Remove it" },
        { "GEO005", """{ »"tolerence": 1,""" + GoodFiles.ProjJson("projected")[1..], "Did you mean \"tolerance\"?" },
        { "GEO006", """{ "radius": 1, »"rf": 297 }""", "alone" },
        { "GEO006", """{ "a": 6378137, »"ellipsoid": "WGS84" }""", "Either" },
        { "GEO006", """{ "radius": 1, "tolerance": 1, »"stepMinutes": 10 }""", "only one" },
        { "GEO006", GoodFiles.ProjJson("projected")[..^1] + """, »"a": 6378137 }""", "remove one" },
        { "GEO007", """»[{ "radius": 1 }]""", "one object" },
        { "GEO007", """{ "radius": »true }""", "number" },
        { "GEO007", """{ "radius": »"6371 km" }""", "no unit" },
        { "GEO007", """{ "radius": »"Infinity" }""", "number" },
        { "GEO007", """{ "radius": 1, "tolerance": »null }""", "number" },
        { "GEO007", """{ "radius": 1, "name": »1866 }""", "double quotes" },
        { "GEO007", """{ "radius": 1, "printed": [»200] }""", "list of books" },
        { "GEO007", """{ "ellipsoid": »["WGS84"] }""", "a name" },
        { "GEO007", """{ "ellipsoid": »"" }""", "a name" },
        { "GEO007", """{ "radius": { "value": 1, "unit": »"degree" } }""", "\"metre\"" },
        { "GEO007", """{ "radius": { "value": 1, "unit": { "type": »"AngularUnit", "conversion_factor": 1 } } }""", "LinearUnit" },
        { "GEO007", """{ "radius": { "value": 1, "unit": { "conversion_factor": »0 } } }""", "more than 0" },
        { "GEO007", """{ "type": »"Transformation", "source_crs": { "datum": { "ellipsoid": { "radius": 1 } } } }""", "reference system" },
        { "GEO008", """{ "a": 6378137, "rf": »"298,257" }""", "point" },
        { "GEO008", """{ "a": 6378137, "f": »"1/298,257" }""", "point" },
        { "GEO009", """{ "a": 6378137, "rf": »0.00335 }""", "to \"flattening\"" },
        { "GEO009", """{ "a": 6378137, "rf": »"1/297" }""", "to \"flattening\"" },
        { "GEO009", """{ "a": 6378137, "f": »297 }""", "to \"inverseFlattening\"" },
        { "GEO010", """{ "a": 6378137, "rf": »-297 }""", "prolate" },
        { "GEO010", """{ "a": 6378137, "rf": »7.99 }""", "too flat" },
        { "GEO010", """{ "a": 6378137, "f": »0.1251 }""", "too flat" },
        { "GEO011", """{ "a": »0, "rf": 297 }""", "metres" },
        { "GEO011", """{ "radius": »-6371000 }""", "metres" },
        { "GEO012", """{ "radius": 1, "tolerance": »0 }""", "at least 1e-13" },
        { "GEO013", """{ "radius": 1, "stepMinutes": »0.5 }""", "from 1 to 300" },
        { "GEO013", """{ "radius": 1, "stepMinutes": »360 }""", "from 1 to 300" },
        { "GEO015", """{ "radius": 1, "printed": ["sp8", »"sp20"] }""", "\"sp200\"" },
    };

    public static TheoryData<string, string, string> Subtle => new()
    {
        { "GEO004", """{ "a": 1, "rf": 297, »"a": 1 }""", "twice" },
        { "GEO004", """{ "a": 1, "rf": 297, »"Semi_Major_Axis": 2 }""", "once as 'a'" },
        { "GEO004", """{ "tolerance": 1, "ellipsoid": { "radius": 1, »"tolerance": 2 } }""", "twice" },
        { "GEO004", """{ "datum": { "ellipsoid": "intl", »"ellipsoid": "krass" } }""", "twice" },
        { "GEO005", """{ "datum": { "ellipsoid": "intl", »"tolerance": 1 } }""", "top level" },
        { "GEO006", """{ "a": 6378137, "rf": 298.257223563, »"b": 6356752.3141 }""", "1/f = 298.257223563" },
        { "GEO006", """{ "a": 6378137, "f": 0.00336, »"rf": 298.257 }""", "Keep the one" },
        { "GEO006", """{ "a": 6378137, "rf": 298.257, »"f": 0 }""", "a sphere" },
        { "GEO006", """{ "datum": { "ellipsoid": "intl" }, »"datum_ensemble": { "ellipsoid": "krass" } }""", "remove one" },
        { "GEO007", """{ "radius": »1e999 }""", "ordinary size" },
        { "GEO007", """{ "a": 1, "rf": »1e-999 }""", "ordinary size" },
        { "GEO007", """{ "a": 1, "f": »"1/0" }""", "sphere" },
        { "GEO010", """{ "a": 6356752, "b": »6378137 }""", "swapped" },
        { "GEO010", """{ "a": 6378137, "b": »6356.752 }""", "one unit" },
        { "GEO011", """{ "radius": »1e13 }""", "to 1e12" },
        { "GEO012", """{ "ellipsoid": "WGS84", "tolerance": »6e-7 }""", "at least 6.378137e-7" },
        { "GEO013", """{ "radius": 1, "stepMinutes": »7 }""", "6 or 8" },
        { "GEO014", """{ "ellipsoid": »"WGS48" }""", "Did you mean \"WGS 84\"" },
        { "GEO014", """{ "ellipsoid": »"EPSG:4326" }""", "\"WGS 84\" or \"EPSG:7030\"" },
    };
}
