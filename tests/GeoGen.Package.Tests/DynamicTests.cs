namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class DynamicTests(Workspace workspace)
{
    [Fact]
    public void The_FSharp_in_the_manual_prints_what_its_page_says()
    {
        Snippet example = Assert.Single(Page.Read("docs/dynamic.md").SnippetsIn("fsharp"));
        Project app = NewApp("FSharp", "F#").Write("Program.fs", example.Code);

        Assert.Equal(example.Output, Page.Tidy(app.Build("Release").Run("Release")));
    }

    [FactNeeding(Given.Linker)]
    public void NativeAOT_gives_no_warning_and_the_bits_of_generated_code()
    {
        NativeApp app = NewApp("NativeDynamic", "C#")
            .Write("Wgs84.ellipsoid.json", Given.Wgs84)
            .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
            .Write("Program.cs", """
                using GeoGen;
                using GeoGen.Dynamic;

                Show(Ellipsoids.Wgs84, MapGrids.BritishGrid);
                Show(DynamicEllipsoid.FromName("WGS84"), DynamicMapGrid.FromCode("EPSG:27700"));

                static void Show(IEllipsoid e, IWgs84MapGrid grid) =>
                    Console.WriteLine($"{e.MeridianArc(45)} {e.Inverse(new(1, 2), new(30, 40))} {grid.FromWgs84(new(52, -1)).Easting}");
                """)
            .PublishNative();
        string[] lines = app.Output.Split('\n', StringSplitOptions.TrimEntries);

        Given.AssertIsArcTo45(lines[0].Split(' ')[0]);
        Assert.Equal([lines[0], lines[0]], lines);
    }

    [Fact]
    public void The_model_comes_along_but_no_program_can_compile_against_it()
    {
        Project app = NewApp("OnModel", "C#").Write("Program.cs", "Console.WriteLine(typeof(GeoGen.Model.Shape));");

        Assert.Contains("lib/net8.0/GeoGen.Model.dll", workspace.Package("GeoGen.Dynamic").Payload);
        Assert.Contains("error CS0234", app.Dotnet("build").Output);
    }

    private Project NewApp(string name, string language)
    {
        Project app = workspace.NewFolder(name);
        app.Dotnet("new", "console", "--language", language, "--no-update-check").Succeeded();
        app.Dotnet("add", "package", "GeoGen.Dynamic", "--source", workspace.Feed).Succeeded();
        return app;
    }
}
