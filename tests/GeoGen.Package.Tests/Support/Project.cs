using System.Diagnostics;

namespace GeoGen.Package.Tests;

/// <summary>A user's project folder, and the commands that the user runs in it.</summary>
/// <param name="folder">The folder, whose name is also the project's.</param>
/// <param name="variable">An environment variable for every command.</param>
public sealed class Project(string folder, (string Name, string Value) variable)
{
    public string Folder { get; } = Directory.CreateDirectory(folder).FullName;

    public string Name => Path.GetFileName(Folder);

    /// <summary>The lines in which the NativeAOT compiler lists all that it put in the published app.</summary>
    public IEnumerable<string> NativeMap =>
        File.ReadLines(Directory.GetFiles(PathOf("obj"), "*.map.xml", SearchOption.AllDirectories).Single());

    private string Executable => OperatingSystem.IsWindows() ? Name + ".exe" : Name;

    public string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Folder, relativePath));

    public Project Write(string relativePath, string text)
    {
        string path = PathOf(relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return this;
    }

    /// <summary>Copies a file of the checkout into the project's folder.</summary>
    public Project Copy(string pathInCheckout, string? to = null) =>
        Write(to ?? Path.GetFileName(pathInCheckout), File.ReadAllText(Repository.PathOf(pathInCheckout)));

    /// <summary>Copies a program of the folder <c>Apps</c>.</summary>
    public Project CopyApp(string name, string? to = null) => Copy($"tests/GeoGen.Package.Tests/Apps/{name}", to ?? name);

    public Project WriteProjectFile(string xml, string outputType = "Exe", string sdk = "Microsoft.NET.Sdk") =>
        Write(Name + ".csproj", $"""
        <Project Sdk="{sdk}">
          <PropertyGroup>
            <OutputType>{outputType}</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
          </PropertyGroup>
          {xml}
        </Project>
        """);

    public ProgramResult Dotnet(params string[] arguments) => Execute("dotnet", arguments);

    public ProgramResult Execute(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder };

        // The test runner's own MSBuild leaves these behind.
        foreach (string key in start.Environment.Keys.Where(key => key.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(key);
        }

        // A node that outlived the command would hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment[variable.Name] = variable.Value;
        return Programs.Run(start);
    }

    /// <summary>Runs a command that must succeed with no warning of the compiler, the generator, trimming or NativeAOT.</summary>
    public Project Cleanly(params string[] arguments)
    {
        // NuGet's audit warns when a feed is out of reach, which says nothing of GeoGen.
        Assert.DoesNotMatch(@"\bwarning (?!NU190\d)\w*:", Dotnet(arguments).Succeeded());
        return this;
    }

    public Project Build(string configuration = "Debug") => Cleanly("build", "-c", configuration);

    public string BuiltAssembly(string configuration = "Debug") => PathOf($"bin/{configuration}/net10.0/{Name}.dll");

    public string Run(string configuration = "Debug", params string[] arguments) =>
        Dotnet([BuiltAssembly(configuration), .. arguments]).Succeeded().Trim();

    /// <summary>Runs the Release build of an app that brings its own runtime.</summary>
    public string RunSelfContained() =>
        Execute(Directory.GetFiles(PathOf("bin/Release"), Executable, SearchOption.AllDirectories).Single()).Succeeded().Trim();

    public NativeApp PublishNative()
    {
        Cleanly("publish", "-p:PublishAot=true", "-p:TrimmerSingleWarn=false", "-p:IlcGenerateMapFile=true", "-o", "bin/native");
        string path = PathOf($"bin/native/{Executable}");

        // The compiler's map lists the app's own blocks of static data, and each generated table is one block.
        string[] tables = [.. NativeMap.Where(line => line.Contains($"<FieldRvaData Name=\"{Name}_", StringComparison.Ordinal))];
        return new NativeApp(new FileInfo(path).Length, Programs.Run(path, []).Succeeded().Trim(), tables);
    }
}

/// <summary>The size in bytes of a NativeAOT executable, what it printed, and the tables that it holds.</summary>
public sealed record NativeApp(long Size, string Output, string[] Tables);
