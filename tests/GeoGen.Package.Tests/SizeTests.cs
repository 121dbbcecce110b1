using Xunit.Abstractions;

namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class SizeTests(Workspace workspace, ITestOutputHelper output)
{
    // The argument is unknown at compile time, or the compiler could fold the checks and the table away.
    private const string Program = "using GeoGen;  Console.WriteLine(Ellipsoids.Wgs84.MeridianArc(45 + args.Length));";

    // Every app here is named App, since the name is part of the executable.
    private NativeApp ArcOnly => workspace.Once("ArcOnly/App", name => NewArcApp(name).PublishNative());

    [FactNeeding(Given.Linker)]
    public void A_new_console_app_publishes_with_NativeAOT_with_no_warning() => Given.AssertIsArcTo45(ArcOnly.Output);

    [FactNeeding(Given.Linker)]
    public void An_app_that_uses_only_the_meridian_arc_grows_by_at_most_32_kB()
    {
        Project project = workspace.NewFolder("Without/App");
        project.Dotnet("new", "console", "--no-restore", "--no-update-check").Succeeded();
        NativeApp without = project.Write("Program.cs", "Console.WriteLine(4984944.378 + args.Length);").PublishNative();

        output.WriteLine($"{without.Size} bytes without GeoGen, {ArcOnly.Size} with it.");
        Assert.InRange(ArcOnly.Size - without.Size, 1, 32_000);
    }

    [FactNeeding(Given.Linker)]
    public void Unused_books_and_ellipsoids_cost_nothing()
    {
        NativeApp app = NewArcApp("Unused/App")
            .Write("Wgs84.ellipsoid.json", Given.Wgs84.Replace("}", $", {Given.AllBooks} }}", StringComparison.Ordinal))
            .Write("Clarke1866.ellipsoid.json", Given.Clarke1866WithBooks)
            .Write("Sphere.ellipsoid.json", Given.Sphere)
            .PublishNative();

        Assert.Equal(ArcOnly.Tables, app.Tables);
        Assert.Equal(ArcOnly.Size, app.Size);
    }

    [FactNeeding(Given.Linker)]
    public void Unused_columns_cost_nothing() => output.WriteLine(Assert.Single(ArcOnly.Tables));

    private Project NewArcApp(string name) => workspace.NewConsole(name).Write("Wgs84.ellipsoid.json", Given.Wgs84).Write("Program.cs", Program);
}
