namespace GeoGen.Package.Tests;

/// <summary>Code that was generated and compiled under a release runs under today's runtime.</summary>
[Collection(nameof(Workspace))]
public sealed class CompatibilityTests(Workspace workspace)
{
    private const string PublicEllipsoids = """
        <PropertyGroup>
          <GeoGenNamespace>Released</GeoGenNamespace>
          <GeoGenAccessibility>public</GeoGenAccessibility>
        </PropertyGroup>
        <ItemGroup><Using Include="Released" /></ItemGroup>
        """;

    [TheoryNeeding(Prerequisites.History)]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void The_tour_of_a_release_gives_its_values_and_allocates_nothing(string version)
    {
        string output = workspace.ReplaceRuntime(Library(version)).Run("Release");

        TourTests.AssertValuesOfItsCalls(output);
        TourTests.AssertOnlyTheControlAllocates(output);
    }

    [TheoryNeeding(Prerequisites.History)]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void On_a_released_library_a_method_gives_its_value_or_says_to_rebuild(string version) =>
        Assert.All(Results(version, "released"), result =>
        {
            if (IsRefusal(result.Value))
            {
                Assert.Contains("Rebuild the library", result.Value);
                return;
            }

            Assert.Equal(Given.Number(Results(version, "current")[result.Key]), Given.Number(result.Value), 3 * Given.LineTolerance);
        });

    [FactNeeding(Prerequisites.History)]
    public void A_library_of_the_first_release_lacks_only_the_tables_for_areas_and_UTM() => Assert.Equal(
        ["Area", "ToUtm", "FromMgrs"],
        Results("1.0.0", "released").Where(result => IsRefusal(result.Value)).Select(result => result.Key));

    [TheoryNeeding(Prerequisites.History)]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Every_member_that_a_release_shipped_is_still_declared(string version)
    {
        Release release = Release.Of(version);
        string[] lists = [.. release.Files("src").Where(path => Path.GetFileName(path) == "PublicAPI.Shipped.txt")];

        // The build fails unless the libraries have just the members that their lists declare.
        Assert.NotEmpty(lists);
        Faults.AssertNone(lists.SelectMany(path =>
        {
            string project = Path.GetDirectoryName(Repository.PathOf(path))!;
            HashSet<string> declared = [.. Directory.GetFiles(project, "PublicAPI.*").SelectMany(File.ReadLines)];
            return release.Read(path).Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(member => !declared.Contains(member) || declared.Contains("*REMOVED*" + member));
        }));
    }

    private static bool IsRefusal(string result) => result.StartsWith(nameof(NotSupportedException), StringComparison.Ordinal);

    /// <summary>The release's own tour, built on its own package. Its ellipsoids are public, so it serves as a library too.</summary>
    private Project Library(string version) => workspace.Once($"{version}/Library", name =>
    {
        Release release = Release.Of(version);
        return workspace.NewProjectOn(release, name, PublicEllipsoids)
            .Write("Wgs84.ellipsoid.json", Given.Wgs84)
            .Write("Clarke1866.ellipsoid.json", Given.Clarke1866WithBooks)
            .Write("CastCache.cs", release.Read("tests/Common/CastCache.cs"))
            .Write("Program.cs", release.Read("tests/GeoGen.Package.Tests/Apps/Tour.cs"))
            .Build("Release");
    });

    private Dictionary<string, string> Results(string version, string origin) => workspace
        .Once($"{version}/App", name => workspace
            .NewProject(name, $"""<ItemGroup><Reference Include="{Library(version).BuiltAssembly("Release")}" /></ItemGroup>""")
            .Write("Wgs84.ellipsoid.json", Given.Wgs84)
            .CopyApp("OnReleasedLibrary.cs")
            .Build("Release")
            .Run("Release"))
        .Split('\n', StringSplitOptions.TrimEntries)
        .Select(line => line.Split('|'))
        .Where(cells => cells[0] == origin)
        .ToDictionary(cells => cells[1], cells => cells[2]);
}
