namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class FirstStepsTests(Workspace workspace)
{
    private Project GridSteps => workspace.Once("GridSteps", name => workspace.NewConsole(name)
        .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
        .Write("Program.cs", Given.GridProgram));

    [Fact]
    public void A_new_console_app_with_one_ellipsoid_file_prints_the_meridian_arc()
    {
        Project project = workspace.NewConsole("Steps").Write("Wgs84.ellipsoid.json", Given.Wgs84).Write("Program.cs", Given.ArcProgram);

        Given.AssertIsArcTo45(project.Dotnet("run").Succeeded());
    }

    [Fact]
    public void A_new_console_app_with_one_map_grid_file_prints_a_point_on_the_grid() =>
        Given.AssertIsOnBritishGrid(GridSteps.Dotnet("run").Succeeded());

    [FactNeeding(Given.Linker)]
    public void Under_NativeAOT_that_app_prints_the_same_point() => Given.AssertIsOnBritishGrid(GridSteps.PublishNative().Output);

    [Fact]
    public void A_bad_file_fails_the_build_at_its_line_and_column()
    {
        Project project = workspace.NewProject("Bad", outputType: "Library").Write("Bad.ellipsoid.json", """
            {
              "semiMajorAxis": -6378137,
              "inverseFlattening": 298.257223563
            }
            """);

        ProgramResult build = project.Dotnet("build");

        Assert.NotEqual(0, build.ExitCode);
        Assert.Matches(@"Bad\.ellipsoid\.json\(2,20\): error GEO\d{3}: .*semiMajorAxis", build.Output);
    }

    [Fact]
    public void One_line_uses_GeoGen_from_a_clone_and_leaves_the_generator_out_of_the_app()
    {
        Project project = FromSource("FromSource").Build("Release");

        Given.AssertIsArcTo45(project.Run("Release"));
        Assert.Equal(["GeoGen.dll"], Directory.GetFiles(project.PathOf("bin/Release/net10.0"), "GeoGen*.dll").Select(Path.GetFileName));
    }

    [FactNeeding(Given.Linker)]
    public void An_app_that_uses_a_clone_publishes_with_NativeAOT() =>
        Given.AssertIsArcTo45(FromSource("NativeFromSource").PublishNative().Output);

    private Project FromSource(string name) => workspace.NewProjectFromSource(name)
        .Write("Wgs84.ellipsoid.json", Given.Wgs84)
        .Write("Program.cs", Given.ArcProgram);
}
