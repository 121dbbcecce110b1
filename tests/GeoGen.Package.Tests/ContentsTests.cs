namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class ContentsTests(Workspace workspace)
{
    [Fact]
    public void Packing_at_the_root_gives_the_four_packages() => Assert.Equal(
        PackedPackage.Ids.Select<string, string>(id => $"{id}.{Workspace.Version}.nupkg").Order(),
        Directory.GetFiles(workspace.Feed).Select(Path.GetFileName).Order());

    [Fact]
    public void The_package_holds_the_runtime_the_generator_and_their_papers_and_nothing_else() => Assert.Equal(
        [
            "LICENSE",
            "README.md",
            "analyzers/dotnet/cs/GeoGen.Generator.dll",
            "analyzers/dotnet/cs/GeoGen.Model.dll",
            "buildTransitive/net8.0/GeoGen.props",
            "buildTransitive/net8.0/GeoGen.targets",
            .. Directory.GetFiles(Repository.PathOf("docs")).Select(path => "docs/" + Path.GetFileName(path))
                .Order(StringComparer.Ordinal),
            "lib/net10.0/GeoGen.dll",
            "lib/net10.0/GeoGen.xml",
            "lib/net8.0/GeoGen.dll",
            "lib/net8.0/GeoGen.xml",
            "schema/ellipsoid.schema.json",
            "schema/mapgrid.schema.json",
        ],
        workspace.Package("GeoGen").Payload);

    [Theory]
    [InlineData("GeoGen.Dynamic")]
    [InlineData("GeoGen.NetTopologySuite")]
    public void A_library_comes_documented_for_both_runtimes(string id) => Assert.Superset(
        new HashSet<string> { $"lib/net10.0/{id}.dll", $"lib/net10.0/{id}.xml", $"lib/net8.0/{id}.dll", $"lib/net8.0/{id}.xml" },
        workspace.Package(id).Payload.ToHashSet());

    [Theory]
    [MemberData(nameof(PackedPackage.Ids), MemberType = typeof(PackedPackage))]
    public void A_package_is_under_the_MIT_licence_and_has_a_README(string id)
    {
        PackedPackage package = workspace.Package(id);

        Assert.Equal("MIT", Assert.Single(package.Manifest["license"]).Value);
        Assert.Equal(File.ReadAllText(Repository.PathOf("LICENSE")), package.Text("LICENSE"));
        Assert.Contains(Assert.Single(package.Manifest["readme"]).Value, package.Payload);
    }

    [Theory]
    [InlineData("GeoGen")]
    [InlineData("GeoGen.Cli")]
    [InlineData("GeoGen.Dynamic", "GeoGen")]
    [InlineData("GeoGen.NetTopologySuite", "GeoGen", "NetTopologySuite")]
    public void A_package_depends_on_no_more_than_it_must(string id, params string[] dependencies) => Assert.Equal(
        dependencies,
        workspace.Package(id).Manifest["dependency"].Select(on => on.Attribute("id")!.Value).Distinct().Order());

    [Fact]
    public void The_tool_carries_the_notice_of_every_library_in_it()
    {
        PackedPackage package = workspace.Package("GeoGen.Cli");
        IEnumerable<string> libraries = package.Payload.Select(name => Path.GetFileName(name))
            .Where(name => IsLibrary(name) && !name.StartsWith("GeoGen", StringComparison.Ordinal));

        Assert.Equal(libraries.Order(), package.Text("THIRD-PARTY-NOTICES.txt").Split().Where(IsLibrary).Order());

        static bool IsLibrary(string name) => Path.GetExtension(name) == ".dll";
    }

    [Fact]
    public void A_project_on_an_older_framework_is_told_so_at_restore()
    {
        Project project =
            workspace.NewProject("Older", "<PropertyGroup><TargetFramework>netstandard2.1</TargetFramework></PropertyGroup>", "Library");

        // The reference pack would be a download, and has no bearing on the answer.
        ProgramResult restore = project.Dotnet("restore", "-p:DisableImplicitFrameworkReferences=true");

        Assert.Contains("error NU1202: Package GeoGen", restore.Output);
    }
}
