using System.Formats.Tar;

namespace GeoGen.Testing;

/// <summary>A released version of GeoGen, read from the history of the checkout.</summary>
public sealed record Release(string Version, string Commit)
{
    /// <summary>The compatibility tests run for every release that is listed here.</summary>
    public static IReadOnlyList<Release> All { get; } =
    [
        new("1.0.0", "5d4e697e167a82f52894450440165c3e3936b1ca"),
    ];

    public static TheoryData<string> Versions => [.. All.Select(release => release.Version)];

    /// <summary>False in a shallow clone, or in sources that came as an archive.</summary>
    public static bool AreInHistory =>
        Prerequisites.IsInstalled("git") && All.All(release => Git("cat-file", "-e", release.Commit).ExitCode == 0);

    public static Release Of(string version) => All.Single(release => release.Version == version);

    /// <summary>The paths, from the root, of the files under a folder.</summary>
    public string[] Files(string folder) =>
        Git("ls-tree", "-r", "--name-only", Commit, folder).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public string Read(string path) => Git("show", $"{Commit}:{path}").Succeeded();

    /// <summary>Writes all the sources into a folder that exists.</summary>
    public void Export(string folder)
    {
        string archive = Path.Combine(folder, "sources.tar");
        Git("archive", "--output", archive, Commit).Succeeded();
        TarFile.ExtractToDirectory(archive, folder, overwriteFiles: false);
        File.Delete(archive);
    }

    private static ProgramResult Git(params string[] arguments) => Programs.Run("git", ["-C", Repository.Root, .. arguments]);
}
