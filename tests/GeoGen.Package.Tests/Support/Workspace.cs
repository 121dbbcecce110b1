using System.Collections.Concurrent;

namespace GeoGen.Package.Tests;

/// <summary>A folder outside the checkout that holds a copy of the sources, the packages packed from it, and users' projects.</summary>
public sealed class Workspace : IDisposable
{
    private static readonly string[] NotSources = [".git", ".vs", "artifacts", "bin", "obj", "BenchmarkDotNet.Artifacts", "TestResults"];

    // Kept between runs, since the NativeAOT compiler and the other runtimes are large downloads.
    private static readonly string PrivateCache = Repository.PathOf("artifacts/package-tests/nuget");

    // The checkout's own build has analyzed these sources, and doing so again would double the time.
    private static readonly (string, string) WithoutAnalyzers = ("RunAnalyzers", "false");

    private readonly ConcurrentDictionary<string, Lazy<object>> shared = new();

    public Workspace()
    {
        // Packing in the checkout itself would rewrite files that other tests are running.
        Project clone = CopyOfSources("GeoGen");
        clone.Dotnet("pack").Succeeded();
        Feed = clone.PathOf("artifacts/packages");

        // A cached NetTopologySuite would hide steps in a README that cannot fetch it.
        DirectoryInfo cache = Directory.CreateDirectory(PrivateCache);
        foreach (DirectoryInfo stale in cache.GetDirectories("geogen*").Concat(cache.GetDirectories("nettopologysuite")))
        {
            stale.Delete(recursive: true);
        }

        // The first restore takes GeoGen from the local folder alone, and all later ones find it in the cache.
        NewConsole("First");
    }

    public static string Version { get; } = typeof(Workspace).Assembly.GetName().Version!.ToString(3);

    public string Root { get; } = Directory.CreateTempSubdirectory("geogen-package-").FullName;

    /// <summary>The folder of packed packages.</summary>
    public string Feed { get; }

    public PackedPackage Package(string id) => new(Path.Combine(Feed, $"{id}.{Version}.nupkg"));

    public Project CopyOfSources(string name)
    {
        var copy = new Project(Path.Combine(Root, name), WithoutAnalyzers);
        CopySources(new DirectoryInfo(Repository.Root), copy.Folder);
        return copy;
    }

    /// <summary>A folder whose restores use the private cache, so that the machine's neither supplies GeoGen nor keeps it.</summary>
    public Project NewFolder(string name) => new(Path.Combine(Root, "users", name), ("NUGET_PACKAGES", PrivateCache));

    /// <summary>A project beside the copy of the sources, which <paramref name="xml"/> finds as <c>../GeoGen</c>.</summary>
    public Project NewProjectFromSource(string name, string xml = Given.ImportSource) =>
        new Project(Path.Combine(Root, name), WithoutAnalyzers).WriteProjectFile(xml);

    /// <summary>A project as <c>dotnet new</c> makes it.</summary>
    public Project NewTemplate(string name)
    {
        Project project = NewFolder(name);
        project.Dotnet("new", "console", "--no-restore", "--no-update-check").Succeeded();
        return project;
    }

    /// <summary>The first steps of a new user.</summary>
    public Project NewConsole(string name)
    {
        Project project = NewTemplate(name);
        project.Dotnet("add", "package", "GeoGen", "--source", Feed).Succeeded();
        return project;
    }

    /// <summary>A project that references the package, with <paramref name="xml"/> added to its project file.</summary>
    public Project NewProject(string name, string xml = "", string outputType = "Exe", string sdk = "Microsoft.NET.Sdk") =>
        NewFolder(name).WriteProjectFile(Reference(Version, Feed) + xml, outputType, sdk);

    /// <summary>A project that references the package of a release, packed from git's history.</summary>
    public Project NewProjectOn(Release release, string name, string xml) =>
        NewFolder(name).WriteProjectFile(Reference(release.Version, FeedOf(release)) + xml);

    /// <summary>Puts the packed runtime in place of that which an app was built with in Release.</summary>
    public Project ReplaceRuntime(Project app)
    {
        File.WriteAllBytes(app.PathOf("bin/Release/net10.0/GeoGen.dll"), Package("GeoGen").Files["lib/net10.0/GeoGen.dll"]);
        return app;
    }

    /// <summary>Builds something once for all the tests that ask for it by this name.</summary>
    public T Once<T>(string name, Func<string, T> build)
        where T : class => (T)shared.GetOrAdd(name, _ => new Lazy<object>(() => build(name))).Value;

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private string FeedOf(Release release) => Once($"GeoGen-{release.Version}", name =>
    {
        var sources = new Project(Path.Combine(Root, name), WithoutAnalyzers);
        release.Export(sources.Folder);
        sources.Dotnet("pack", "src/GeoGen").Succeeded();
        return sources.PathOf("artifacts/packages");
    });

    private static string Reference(string version, string feed) => $"""
        <PropertyGroup><RestoreAdditionalProjectSources>{feed}</RestoreAdditionalProjectSources></PropertyGroup>
        <ItemGroup><PackageReference Include="GeoGen" Version="{version}" /></ItemGroup>
        """;

    private static void CopySources(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in from.EnumerateFileSystemInfos().Where(entry => !NotSources.Contains(entry.Name)))
        {
            string target = Path.Combine(to, entry.Name);
            if (entry is DirectoryInfo folder)
            {
                CopySources(folder, target);
            }
            else
            {
                File.Copy(entry.FullName, target);
            }
        }
    }
}

[CollectionDefinition(nameof(Workspace))]
public sealed class SharedWorkspace : ICollectionFixture<Workspace>;
