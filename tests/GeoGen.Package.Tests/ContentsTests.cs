using System.IO.Compression;
using System.Xml.Linq;

namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class ContentsTests(Workspace workspace)
{
    [Fact]
    public void Packing_at_the_root_gives_one_package_beside_the_tool()
    {
        IEnumerable<string> packages = Directory.GetFiles(workspace.Feed).Where(path => !Path.GetFileName(path).StartsWith("GeoGen.Cli.", StringComparison.Ordinal));

        Assert.Equal([workspace.PackagePath], packages);
    }

    [Fact]
    public void The_package_holds_the_runtime_the_generator_and_their_papers_and_nothing_else()
    {
        using ZipArchive package = ZipFile.OpenRead(workspace.PackagePath);
        IEnumerable<string> files = package.Entries.Select(entry => entry.FullName)
            .Where(name => Path.GetExtension(name) is not (".rels" or ".psmdcp" or ".nuspec") && name != "[Content_Types].xml");

        Assert.Equal(
            [
                "LICENSE",
                "README.md",
                "analyzers/dotnet/cs/GeoGen.Generator.dll",
                "analyzers/dotnet/cs/GeoGen.Model.dll",
                "buildTransitive/net10.0/GeoGen.props",
                "buildTransitive/net10.0/GeoGen.targets",
                .. Directory.GetFiles(Repository.PathOf("docs")).Select(path => "docs/" + Path.GetFileName(path)).Order(StringComparer.Ordinal),
                "lib/net10.0/GeoGen.dll",
                "lib/net10.0/GeoGen.xml",
                "schema/ellipsoid.schema.json",
            ],
            files.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_package_is_under_the_MIT_licence_and_has_no_dependencies()
    {
        using ZipArchive package = ZipFile.OpenRead(workspace.PackagePath);
        using Stream manifest = package.GetEntry("GeoGen.nuspec")!.Open();
        ILookup<string, string> values = XDocument.Load(manifest).Descendants().ToLookup(element => element.Name.LocalName, element => element.Value);

        Assert.Equal(["MIT"], values["license"]);
        Assert.Equal(["README.md"], values["readme"]);
        Assert.Empty(values["dependency"]);
    }

    [Fact]
    public void The_tool_carries_the_notice_of_every_library_in_it()
    {
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(workspace.Feed, $"GeoGen.Cli.{Workspace.Version}.nupkg"));
        using var notices = new StreamReader(package.GetEntry("THIRD-PARTY-NOTICES.txt")!.Open());
        IEnumerable<string> libraries = package.Entries.Select(entry => entry.Name).Where(name => Path.GetExtension(name) == ".dll" && !name.StartsWith("GeoGen", StringComparison.Ordinal));

        Assert.Equal(libraries.Order(), notices.ReadToEnd().Split().Where(word => Path.GetExtension(word) == ".dll").Order());
    }

    [Fact]
    public void A_project_on_an_older_framework_is_told_so_at_restore()
    {
        Project project = workspace.NewProject("Older", "<PropertyGroup><TargetFramework>netstandard2.1</TargetFramework></PropertyGroup>", "Library");

        // The reference pack would be a download, and has no bearing on the answer.
        ProgramResult restore = project.Dotnet("restore", "-p:DisableImplicitFrameworkReferences=true");

        Assert.Contains("error NU1202: Package GeoGen", restore.Output);
    }
}
