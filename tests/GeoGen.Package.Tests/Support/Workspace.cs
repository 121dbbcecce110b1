using System.Collections.Concurrent;

namespace GeoGen.Package.Tests;

/// <summary>A folder outside the checkout that holds a copy of the sources, the package packed from it, and users' projects.</summary>
public sealed class Workspace : IDisposable
{
    private static readonly string[] NotSources = [".git", ".vs", "artifacts", "bin", "obj", "BenchmarkDotNet.Artifacts", "TestResults"];

    // Kept between runs, since the NativeAOT compiler is a large download.
    private static readonly string PrivateCache = Repository.PathOf("artifacts/package-tests/nuget");

    // The checkout's own build has analyzed these sources, and doing so again would double the time.
    private static readonly (string, string) WithoutAnalyzers = ("RunAnalyzers", "false");

    private readonly string root = Directory.CreateTempSubdirectory("geogen-package-").FullName;
    private readonly ConcurrentDictionary<string, Lazy<object>> shared = new();

    public Workspace()
    {
        // Packing in the checkout itself would rewrite files that other tests are running.
        var clone = new Project(Path.Combine(root, "GeoGen"), WithoutAnalyzers);
        CopySources(new DirectoryInfo(Repository.Root), clone.Folder);
        clone.Dotnet("pack").Succeeded();
        Feed = clone.PathOf("artifacts/packages");

        string stale = Path.Combine(PrivateCache, "geogen");
        if (Directory.Exists(stale))
        {
            Directory.Delete(stale, recursive: true);
        }

        // The first restore takes GeoGen from the local folder alone, and all later ones find it in the cache.
        NewConsole("First");
    }

    public string Feed { get; }

    public string PackagePath => Path.Combine(Feed, $"GeoGen.{Version}.nupkg");

    public static string Version { get; } = typeof(Workspace).Assembly.GetName().Version!.ToString(3);

    /// <summary>A folder whose restores use the private cache, so that the machine's neither supplies GeoGen nor keeps it.</summary>
    public Project NewFolder(string name) => new(Path.Combine(root, "users", name), ("NUGET_PACKAGES", PrivateCache));

    /// <summary>A project that uses GeoGen from the copy of the sources.</summary>
    public Project NewProjectFromSource(string name) =>
        new Project(Path.Combine(root, name), WithoutAnalyzers).WriteProjectFile("""<Import Project="../GeoGen/GeoGen.Source.props" />""");

    /// <summary>The first steps of a new user.</summary>
    public Project NewConsole(string name)
    {
        Project project = NewFolder(name);
        project.Dotnet("new", "console", "--no-restore", "--no-update-check").Succeeded();
        project.Dotnet("add", "package", "GeoGen", "--source", Feed).Succeeded();
        return project;
    }

    /// <summary>A project that references the package, with <paramref name="xml"/> added to its project file.</summary>
    public Project NewProject(string name, string xml = "", string outputType = "Exe", string sdk = "Microsoft.NET.Sdk") =>
        NewFolder(name).WriteProjectFile($"""<ItemGroup><PackageReference Include="GeoGen" Version="{Version}" /></ItemGroup>{xml}""", outputType, sdk);

    /// <summary>Builds something once for all the tests that ask for it by this name.</summary>
    public T Once<T>(string name, Func<string, T> build)
        where T : class => (T)shared.GetOrAdd(name, _ => new Lazy<object>(() => build(name))).Value;

    public void Dispose() => Directory.Delete(root, recursive: true);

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
