using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace GeoGen.Package.Tests;

/// <summary>
/// Each app takes a number that is unknown at compile time, or the compiler could fold the checks and the tables away.
/// All are named App, since the name is part of the executable.
/// </summary>
[Collection(nameof(Workspace))]
public sealed class SizeTests(Workspace workspace, ITestOutputHelper output)
{
    private const string Arc = "MeridianArc(45 + args.Length)";

    private NativeApp Without => workspace.Once("Without/App", name =>
        workspace.NewTemplate(name).Write("Program.cs", "Console.WriteLine(4984944.378 + args.Length);").PublishNative());

    private NativeApp ArcOnly => workspace.Once("ArcOnly/App", name => NewApp(name, Arc).PublishNative());

    [FactNeeding(Given.Linker)]
    public void The_meridian_arc_adds_at_most_32_kB()
    {
        Given.AssertIsArcTo45(ArcOnly.Output);
        AssertAdds(32_000, ArcOnly);
    }

    [FactNeeding(Given.Linker)]
    public void A_distance_adds_at_most_20_kB()
    {
        NativeApp app = NewApp("Distance/App", "Distance(new(40.6413 + args.Length, -73.7781), new(1.3644, 103.9915))").PublishNative();

        Assert.Equal(Given.NewYorkToSingapore, Given.Number(app.Output), Given.LineTolerance);
        AssertAdds(20_000, app);
    }

    [FactNeeding(Given.Linker)]
    public void A_conversion_to_UTM_adds_at_most_24_kB()
    {
        NativeApp app = NewApp("Utm/App", "ToUtm(new GeoPoint(40.6413 + args.Length, -73.7781)).Easting").PublishNative();

        Assert.Equal(Given.NewYorkEasting, Given.Number(app.Output), Given.LineTolerance);
        AssertAdds(24_000, app);
    }

    // The point is printed as an object, which compiles the ToString of every type that the app creates.
    [FactNeeding(Given.Linker)]
    public void A_map_grid_adds_at_most_32_kB()
    {
        NativeApp app = workspace.NewConsole("Grid/App")
            .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
            .Write("Program.cs", "using GeoGen;  Console.WriteLine(MapGrids.BritishGrid.FromWgs84(new(52 + args.Length, -1)));")
            .PublishNative();

        Given.AssertIsOnBritishGrid(app.Output);
        AssertAdds(32_000, app);
    }

    [FactNeeding(Given.Linker)]
    public void Unused_books_ellipsoids_and_grids_cost_nothing()
    {
        NativeApp app = NewApp("Unused/App", Arc)
            .Write("Wgs84.ellipsoid.json", Given.Wgs84.Replace("}", $", {Given.AllBooks} }}", StringComparison.Ordinal))
            .Write("Clarke1866.ellipsoid.json", Given.Clarke1866WithBooks)
            .Write("Sphere.ellipsoid.json", Given.Sphere)
            .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
            .PublishNative();

        Assert.Equal(ArcOnly.Tables, app.Tables);
        Assert.Equal(ArcOnly.Size, app.Size);
    }

    [FactNeeding(Given.Linker)]
    public void A_point_that_is_never_serialized_brings_no_converter_along()
    {
        Project project = workspace.NewConsole("Point/App")
            .Write("Program.cs", "Console.WriteLine((object)new GeoGen.GeoPoint(args.Length, 2));");

        Assert.Equal("0, 2", project.PublishNative().Output);
        Assert.Contains(project.NativeMap, line => line.Contains("GeoPoint__ToString", StringComparison.Ordinal));
        Assert.DoesNotContain(project.NativeMap, line => Regex.IsMatch(line, "JsonConverter|TypeConverter|DataContract"));
    }

    [FactNeeding(Given.Linker)]
    public void Unused_columns_cost_nothing() => output.WriteLine(Assert.Single(ArcOnly.Tables));

    private void AssertAdds(int limit, NativeApp app)
    {
        output.WriteLine($"{Without.Size} bytes without GeoGen, {app.Size} with it: {app.Size - Without.Size} more.");
        Assert.InRange(app.Size - Without.Size, 1, limit);
    }

    private Project NewApp(string name, string call) => workspace.NewConsole(name)
        .Write("Wgs84.ellipsoid.json", Given.Wgs84)
        .Write("Program.cs", $"using GeoGen;  Console.WriteLine(Ellipsoids.Wgs84.{call});");
}
