using System.Globalization;
using System.Xml.Linq;

namespace GeoGen.Package.Tests;

/// <summary>The files that users write in these tests, and what their programs must print.</summary>
internal static class Given
{
    /// <summary>NativeAOT links with the platform's C toolchain.</summary>
    public const string Linker = "cc";

    public const string Wgs84 = """{ "semiMajorAxis": 6378137, "inverseFlattening": 298.257223563 }""";

    public const string Sphere = """{ "radius": 6371000 }""";

    public const string AllBooks = """ "printed": ["sp200", "sp8", "piechocki", "zubritsky", "laporte"] """;

    public const string Clarke1866WithBooks = $$"""{ "a": 6378206.4, "b": 6356583.8, {{AllBooks}} }""";

    public const string BritishGrid = """{ "crs": "EPSG:27700" }""";

    /// <summary>Self-contained, an app brings the runtime along, which the machine need not have.</summary>
    public const string OnNet8 = """
        <PropertyGroup>
          <TargetFramework>net8.0</TargetFramework>
          <SelfContained>true</SelfContained>
          <UseCurrentRuntimeIdentifier>true</UseCurrentRuntimeIdentifier>
        </PropertyGroup>
        """;

    public const string ImportSource = """<Import Project="../GeoGen/GeoGen.Source.props" />""";

    public const string ArcProgram = "using GeoGen;  Console.WriteLine(Ellipsoids.Wgs84.MeridianArc(45));";

    public const string GridProgram = "using GeoGen;  Console.WriteLine(MapGrids.BritishGrid.FromWgs84(new(52, -1)));";

    /// <summary>Prints the members of <c>Ellipsoids</c>, or "none" if there is no such class.</summary>
    public const string ListProgram = """
        var members = Type.GetType("GeoGen.Ellipsoids")?.GetProperties().Select(member => member.Name).Order(StringComparer.Ordinal);
        Console.WriteLine(members is null ? "none" : string.Join(" ", members));
        """;

    /// <summary>The meridian arc to 45° on WGS84, from GeographicLib's GeodSolve.</summary>
    public const double ArcTo45 = 4984944.377978;

    /// <summary>The default tolerance of a lookup on Earth, in metres.</summary>
    public const double Tolerance = 1.5e-11 * 6378137;

    /// <summary>Between their airports, from GeodSolve.</summary>
    public const double NewYorkToSingapore = 15346880.806500005, NewYorkToNewark = 33943.9072381806;

    /// <summary>In UTM, from GeoConvert.</summary>
    public const double NewYorkEasting = 603319.956003358;

    /// <summary>GeoGen's 15 nm, and as much for GeodSolve.</summary>
    public const double LineTolerance = 30e-9;

    /// <summary>References to other people's packages, in the versions that the checkout uses.</summary>
    public static string References(params string[] ids)
    {
        Dictionary<string, string> versions = XDocument.Load(Repository.PathOf("Directory.Packages.props")).Descendants("PackageVersion")
            .ToDictionary(package => package.Attribute("Include")!.Value, package => package.Attribute("Version")!.Value);
        return string.Concat(ids.Select(id => $"""<ItemGroup><PackageReference Include="{id}" Version="{versions[id]}" /></ItemGroup>"""));
    }

    public static void AssertIsArcTo45(string printed) => Assert.Equal(ArcTo45, Number(printed), Tolerance);

    /// <summary>The millimetres are from PROJ, with the transformation EPSG:1314.</summary>
    public static void AssertIsOnBritishGrid(string printed) => Assert.Equal(
        [468748.556, 233978.339],
        printed.Split(',').Select(part => Math.Round(double.Parse(part, CultureInfo.InvariantCulture), 3)));

    /// <summary>Reads a number that a program printed under this machine's culture.</summary>
    public static double Number(string printed) => double.Parse(printed, CultureInfo.CurrentCulture);
}
