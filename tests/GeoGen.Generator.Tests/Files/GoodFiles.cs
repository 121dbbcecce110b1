using GeoGen.Model;

namespace GeoGen.Generator.Tests.Files;

/// <summary>Files that must be read, with what they mean. The figures are the EPSG Dataset's.</summary>
public static class GoodFiles
{
    private const double ClarkesFoot = 0.3047972654;

    private static readonly EllipsoidDefinition Wgs84 = new("Default", 6378137, 1 / 298.257223563);
    private static readonly EllipsoidDefinition Named = Wgs84 with { Name = "WGS 84" };
    private static readonly EllipsoidDefinition Sphere = new("Default", 6371000, 0);
    private static readonly EllipsoidDefinition Clarke1858 = FromAxes("Clarke 1858", 20926348 * ClarkesFoot, 20855233 * ClarkesFoot);

    public static IReadOnlyDictionary<string, EllipsoidDefinition> All { get; } = new Dictionary<string, EllipsoidDefinition>
    {
        ["""{ "semiMajorAxis": 6378137, "inverseFlattening": 298.257223563 }"""] = Wgs84,
        ["""{ "a": 6.378137E+6, "rf": 298.257223563, "$schema": "ellipsoid.schema.json" }"""] = Wgs84,
        ["""{ "SEMI_MAJOR_AXIS": 6378137, "Inverse-Flattening": 298.257223563 }"""] = Wgs84,
        ["""{ "A": "6378137", "RF": " 298.257223563 " }"""] = Wgs84,
        ["""{ "a": 6378137, "f": "1/298.257223563" }"""] = Wgs84,
        ["""{ "a": 6378137, "flattening": "1 : 298.257223563" }"""] = Wgs84,
        ["// WGS 84\r\n{\r\n\t\"a\": 6378137/* m */,\r\n\t\"rf\": 298.257223563, // exact\r\n}\r\n"] = Wgs84,
        ["""{ "a": { "value": 6378.137, "unit": "km" }, "rf": 298.257223563 }"""] = Wgs84,
        ["""{ "b": 6356752.3142, "f": 0.00335281, "a": 6378137, "rf": 298.257223563 }"""] = Wgs84,
        ["""{ "a": 6378137, "rf": 298.257223563, "b": 6356752.31424 }"""] = Wgs84,
        ["""{ "a": 6378137, "rf": 298.257223563, "b": 6356752.314245179, "f": 0.0033528106647474805 }"""] = Wgs84,
        ["""{ "a": 6378137, "b": 6356752, "f": 0.0033528 }"""] = Wgs84 with { Flattening = 0.0033528 },
        ["""{ "a": 6378206.4, "semiMinorAxis": 6356583.8 }"""] = FromAxes("Default", 6378206.4, 6356583.8),
        ["""{ "radius": 6371000 }"""] = Sphere,
        ["""{ "a": 6371000, "rf": 0 }"""] = Sphere,
        ["""{ "a": 6371000, "f": 0, "b": 6371000 }"""] = Sphere,
        ["""{ "a": 1, "rf": 8 }"""] = new("Default", 1, 0.125),
        ["""{ "a": 0.8, "b": 0.7 }"""] = new("Default", 0.8, 0.125),
        ["""{ "ellipsoid": "WGS84" }"""] = Named,
        ["""{ "ellipsoid": "EPSG:7030", "name": "GPS" }"""] = Wgs84 with { Name = "GPS" },
        ["""{ "ellipsoid": 7030 }"""] = Named,
        ["""{ "ellipsoid": { "a": 6378137, "rf": 298.257223563, "name": "Inner", "tolerance": 1 } }"""] =
            Wgs84 with { Name = "Inner", Tolerance = 1 },
        ["""{ "ellipsoid": { "ellipsoid": "WGS84", "name": "Inner" }, "name": "Outer" }"""] = Wgs84 with { Name = "Outer" },
        ["""{ "ellipsoid": "WGS84", "tolerance": 6.378137e-7 }"""] = Named with { Tolerance = 6.378137e-7 },
        ["""{ "ellipsoid": "WGS84", "stepMinutes": 1 }"""] = Named with { StepsPerQuadrant = 5400 },
        ["""{ "ellipsoid": "WGS84", "step_minutes": "7.5" }"""] = Named with { StepsPerQuadrant = 720 },
        ["""{ "ellipsoid": "WGS84", "stepMinutes": 3.3333333333 }"""] = Named with { StepsPerQuadrant = 1620 },
        ["""{ "ellipsoid": "WGS84", "stepMinutes": 300, "printed": [] }"""] = Named with { StepsPerQuadrant = 18 },
        ["""{ "ellipsoid": "WGS84", "printed": ["sp200", "La Porte", "SP200",] }"""] =
            Named with { Printed = Books.Sp200 | Books.LaPorte },
        ["""{ "ellipsoid": "WGS84", "printed": ["sp8", "zubritsky"] }"""] = Named with { Printed = Books.Sp8 | Books.Zubritsky },
        ["""{ "ellipsoid": "WGS84", "printed": "piechocki" }"""] = Named with { Printed = Books.Piechocki },
        [ProjJson("ellipsoid-in-feet")] = Clarke1858,
        [ProjJson("sphere")] = new("GRS 1980 Authalic Sphere", 6371007, 0),
        [ProjJson("datum")] = new("Krassowsky 1940", 6378245, 1 / 298.3),
        [ProjJson("geographic-ensemble")] = Named,
        [ProjJson("projected")] = Clarke1858,
        [ProjJson("compound")] = new("Airy 1830", 6377563.396, 1 / 299.3249646),
        [ProjJson("bound")] = new("International 1924 (Hayford 1909, 1910)", 6378388, 1 / 297.0),
        ["""{ "tolerance": 0.01, "printed": ["sp8"],""" + ProjJson("projected")[1..]] =
            Clarke1858 with { Tolerance = 0.01, Printed = Books.Sp8 },
        [$$"""{ "name": "Trinidad", "ellipsoid": {{ProjJson("projected")}} }"""] = Clarke1858 with { Name = "Trinidad" },
    };

    public static TheoryData<string> Texts => [.. All.Keys];

    /// <summary>A file that PROJ's projinfo wrote.</summary>
    public static string ProjJson(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/GeoGen.Generator.Tests/Files/ProjJson/{name}.json")).Trim();

    private static EllipsoidDefinition FromAxes(string name, double a, double b) => new(name, a, (a - b) / a);
}
