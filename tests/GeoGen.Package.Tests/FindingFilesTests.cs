namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class FindingFilesTests(Workspace workspace)
{
    // The start of the file in which macOS keeps another's attributes.
    private const string MacAttributes = "\0\u0005\u0016\u0007\0\u0002\0\0Mac OS X";

    private string[] Found => workspace.Once("Finding", name => workspace
        .NewProject(name, """
            <PropertyGroup>
              <DefaultItemExcludes>$(DefaultItemExcludes);drafts/**</DefaultItemExcludes>
            </PropertyGroup>
            <ItemGroup>
              <AdditionalFiles Include="../Elsewhere/Linked.ellipsoid.json" />
              <AdditionalFiles Include="Twice.ellipsoid.json;./data/../Twice.ellipsoid.json" />
              <AdditionalFiles Remove="Removed.ellipsoid.json" />
            </ItemGroup>
            """)
        .Write("../Elsewhere/Linked.ellipsoid.json", Given.Sphere)
        .Write("Twice.ellipsoid.json", Given.Sphere)
        .Write("Capitals.Ellipsoid.JSON", Given.Sphere)
        .Write("data/Jo's maps (été)/Nested.ellipsoid.json", Given.Sphere)
        .Write("Removed.ellipsoid.json", Given.Sphere)
        .Write("drafts/Excluded.ellipsoid.json", Given.Sphere)
        .Write("bin/InOutput.ellipsoid.json", Given.Sphere)
        .Write(".history/Hidden.ellipsoid.json", Given.Sphere)
        .Write("._Attributes.ellipsoid.json", MacAttributes)
        .Write("._Attributes.mapgrid.json", MacAttributes)
        .Write("Program.cs", Given.ListProgram)
        .Build().Run().Split(' '));

    [Theory]
    [InlineData("Linked")]
    [InlineData("Twice")]
    [InlineData("Capitals")]
    [InlineData("Nested")]
    public void A_file_that_is_linked_listed_twice_in_capitals_or_nested_counts_once(string name) => Assert.Single(Found, name);

    [Theory]
    [InlineData("Removed")]
    [InlineData("Excluded")]
    [InlineData("InOutput")]
    [InlineData("Hidden")]
    [InlineData("Attributes")]
    public void A_file_that_is_no_part_of_the_project_is_left_out(string name) => Assert.DoesNotContain(name, Found);

    [Fact]
    public void With_the_glob_turned_off_only_listed_files_count()
    {
        Project project = workspace
            .NewProject("GlobOff", """
                <PropertyGroup><EnableDefaultEllipsoidItems>false</EnableDefaultEllipsoidItems></PropertyGroup>
                <ItemGroup><AdditionalFiles Include="Listed.ellipsoid.json" /></ItemGroup>
                """)
            .Write("Listed.ellipsoid.json", Given.Sphere)
            .Write("Unlisted.ellipsoid.json", Given.Sphere)
            .Write("Program.cs", Given.ListProgram);

        Assert.Equal("Listed", project.Build().Run());
    }

    [Fact]
    public void The_next_build_notices_a_renamed_or_deleted_file()
    {
        Project project = workspace.NewProject("Renaming").Write("grs80.ellipsoid.json", Given.Sphere)
            .Write("Program.cs", Given.ListProgram);
        Assert.Equal("Grs80", project.Build().Run());

        File.Move(project.PathOf("grs80.ellipsoid.json"), project.PathOf("GRS80.ellipsoid.json"));
        Assert.Equal("GRS80", project.Build().Run());

        File.Delete(project.PathOf("GRS80.ellipsoid.json"));
        Assert.Equal("none", project.Build().Run());
    }

    [Fact]
    public void The_next_run_of_a_file_based_app_notices_a_changed_file()
    {
        Project project = workspace.NewFolder("FileBased").Write("Body.ellipsoid.json", Given.Wgs84).Write("app.cs", $"""
            #:package GeoGen@{Workspace.Version}
            #:property PublishAot=false
            #:property ArtifactsPath=bin
            Console.WriteLine(GeoGen.Ellipsoids.Body.SemiMajorAxis);
            """);
        Assert.EndsWith("6378137", project.Dotnet("run", "app.cs").Succeeded().Trim());

        project.Write("Body.ellipsoid.json", Given.Sphere);
        Assert.EndsWith("6371000", project.Dotnet("run", "app.cs").Succeeded().Trim());
    }

    [Theory]
    [InlineData("Web")]
    [InlineData("Worker")]
    public void A_project_that_copies_its_JSON_files_can_be_published_twice_into_its_own_folder(string kind)
    {
        // A worker's implicit usings name the hosting libraries, which this framework supplies without a download.
        const string Hosting = """<ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>""";
        Project project = workspace
            .NewProject(kind, kind == "Worker" ? Hosting : "", sdk: "Microsoft.NET.Sdk." + kind)
            .Write("appsettings.json", "{}")
            .Write("Wgs84.ellipsoid.json", Given.Wgs84)
            .Write("data/Ball.Ellipsoid.JSON", Given.Sphere)
            .Write("Program.cs", Given.ArcProgram);

        // The SDK leaves out the folder that it is publishing to, but not an earlier one.
        project.Cleanly("publish", "-o", "first").Cleanly("publish", "-o", "second");

        Given.AssertIsArcTo45(project.Dotnet($"second/{kind}.dll").Succeeded());
        Assert.True(File.Exists(project.PathOf("second/appsettings.json")));
        Assert.Equal(2, Directory.GetFiles(project.Folder, "*", SearchOption.AllDirectories)
            .Count(path => path.EndsWith(".ellipsoid.json", StringComparison.OrdinalIgnoreCase)));
    }
}
