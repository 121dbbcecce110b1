using System.Globalization;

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

    public const string ArcProgram = "using GeoGen;  Console.WriteLine(Ellipsoids.Wgs84.MeridianArc(45));";

    /// <summary>Prints the members of <c>Ellipsoids</c>, or "none" if there is no such class.</summary>
    public const string ListProgram = """
        var members = Type.GetType("GeoGen.Ellipsoids")?.GetProperties().Select(member => member.Name).Order(StringComparer.Ordinal);
        Console.WriteLine(members is null ? "none" : string.Join(" ", members));
        """;

    /// <summary>The meridian arc to 45° on WGS84, from GeographicLib's GeodSolve.</summary>
    public const double ArcTo45 = 4984944.377978;

    /// <summary>The default tolerance of a lookup on Earth, in metres.</summary>
    public const double Tolerance = 1.5e-11 * 6378137;

    public static void AssertIsArcTo45(string printed) => Assert.Equal(ArcTo45, Number(printed), Tolerance);

    /// <summary>Reads a number that a program printed under this machine's culture.</summary>
    public static double Number(string printed) => double.Parse(printed, CultureInfo.CurrentCulture);
}
