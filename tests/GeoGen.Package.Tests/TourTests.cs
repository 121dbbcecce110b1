namespace GeoGen.Package.Tests;

/// <summary>Runs Apps/Tour.cs as users build it.</summary>
[Collection(nameof(Workspace))]
public sealed class TourTests(Workspace workspace)
{
    private const double MetresPerDegree = 111_000;
    private const double DegreeTolerance = Given.Tolerance / MetresPerDegree;
    private const double LineTolerance = Given.LineTolerance;
    private const double Geodesic = Given.NewYorkToSingapore;

    // Closed forms at 40 digits, GeographicLib's tools for the lines and the area, and PROJ for the grid.
    private static readonly Dictionary<string, (double Value, double Tolerance)> Expected = new()
    {
        ["MeridianArc"] = (Given.ArcTo45, Given.Tolerance),
        ["LatitudeFromMeridianArc"] = (45, DegreeTolerance),
        ["PrimeVerticalRadius"] = (6388838.29012115, Given.Tolerance),
        ["GeocentricLatitude"] = (44.807576784018, DegreeTolerance),
        ["IsometricLatitude"] = (50.2274658167161, DegreeTolerance * Math.Sqrt(2)),
        ["RadiusInAzimuth"] = (6388838.29012115, Given.Tolerance),
        ["Factors"] = (0.0322851818876112, 1e-9 * 0.0323),
        ["MeridianArcs"] = (Given.ArcTo45, Given.Tolerance),
        ["Distance"] = (Geodesic, LineTolerance),
        ["Antipodes"] = (19965018.526079, 1e-6),
        ["Inverse"] = (3.30599996140674, LineTolerance / MetresPerDegree),
        ["Direct"] = (46.65691842361636, LineTolerance / MetresPerDegree),
        ["RhumbInverse"] = (18523244.608343657, 1e-6),
        ["RhumbDirect"] = (-64.97509115444612, 1e-6 / MetresPerDegree),
        ["Waypoints"] = (70.34349285606855, LineTolerance / MetresPerDegree),
        ["PathLength"] = (Geodesic, 2 * LineTolerance),
        ["Distances"] = (Geodesic, LineTolerance),
        ["Inverses"] = (Geodesic, LineTolerance),
        ["Directs"] = (46.65691842361636, LineTolerance / MetresPerDegree),
        ["Area"] = (62074670.434, 0.001),
        ["CircleBounds"] = (-45.919755648, 1e-9),
        ["Fence"] = (1, 0),
        ["Index"] = (Geodesic, LineTolerance),
        ["FromEcef"] = (-1, 10e-9),
        ["ToUtm"] = (Given.NewYorkEasting, LineTolerance),
        ["ToUtms"] = (Given.NewYorkEasting, LineTolerance),
        ["FromWgs84"] = (468748.556, 0.001),
        ["FromWgs84s"] = (233978.339, 0.001),
        ["Parse"] = (-73.75, 0),
        ["Sp200MeridianArc"] = (4429318.907937, 0.001),
        ["Control"] = (1, 0),
    };

    private Project Tour => workspace.Once("Tour", name => NewTour(name));

    private string Release => workspace.Once("Tour in Release", _ => Tour.Build("Release").Run("Release"));

    private string Native => workspace.Once("Tour under NativeAOT", _ => Tour.PublishNative().Output);

    [Fact]
    public void A_Debug_build_gives_the_right_values() => AssertValues(Tour.Build().Run());

    [Fact]
    public void A_Release_build_gives_the_right_values() => AssertValues(Release);

    [FactNeeding(Given.Linker)]
    public void NativeAOT_gives_the_right_values_with_no_warning() => AssertValues(Native);

    // There the language is C# 12, in which the generated code must compile too.
    [Fact]
    public void On_NET_8_the_values_are_right() => AssertValues(NewTour("TourOnNet8", Given.OnNet8).Build("Release").RunSelfContained());

    [Fact]
    public void In_Release_even_the_first_call_allocates_nothing() => AssertOnlyTheControlAllocates(Release);

    [FactNeeding(Given.Linker)]
    public void Under_NativeAOT_even_the_first_call_allocates_nothing() => AssertOnlyTheControlAllocates(Native);

    /// <summary>For the tour of a release, which has fewer calls.</summary>
    internal static void AssertValuesOfItsCalls(string output) =>
        Assert.All(Calls(output), call => Assert.Equal(Expected[call.Name].Value, call.Result, Expected[call.Name].Tolerance));

    private static void AssertValues(string output)
    {
        Assert.Equal(Expected.Keys, Calls(output).Select(call => call.Name));
        AssertValuesOfItsCalls(output);
    }

    internal static void AssertOnlyTheControlAllocates(string output) =>
        Assert.Equal(["Control"], Calls(output).Where(call => call.Bytes != 0).Select(call => call.Name));

    private static IEnumerable<(string Name, double Result, double Bytes)> Calls(string output) =>
        output.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(' '))
            .Select(cells => (cells[0], Given.Number(cells[1]), Given.Number(cells[2])));

    private Project NewTour(string name, string xml = "") => workspace.NewProject(name, xml)
        .Write("Wgs84.ellipsoid.json", Given.Wgs84)
        .Write("Clarke1866.ellipsoid.json", Given.Clarke1866WithBooks)
        .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
        .Copy("tests/Common/CastCache.cs")
        .CopyApp("Tour.cs");
}
