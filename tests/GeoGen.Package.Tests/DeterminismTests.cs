using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoGen.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class DeterminismTests(Workspace workspace)
{
    // The compiler's map of paths gives the comma and the equals sign a meaning.
    private string SecondFeed => workspace.Once("another folder/a=b, c", name =>
    {
        Project copy = workspace.CopyOfSources(name);
        copy.Dotnet("pack").Succeeded();
        return copy.PathOf("artifacts/packages");
    });

    [Theory]
    [MemberData(nameof(PackedPackage.Ids), MemberType = typeof(PackedPackage))]
    public void Packing_later_and_in_another_folder_gives_the_same_bytes(string id)
    {
        string name = $"{id}.{Workspace.Version}.nupkg";
        string first = Path.Combine(workspace.Feed, name), second = Path.Combine(SecondFeed, name);
        SortedDictionary<string, byte[]> again = new PackedPackage(second).Files;

        Assert.All(new PackedPackage(first).Files, file => Assert.True(file.Value.SequenceEqual(again[file.Key]), file.Key));
        Assert.Equal(File.ReadAllBytes(first), File.ReadAllBytes(second));
    }

    [Theory]
    [MemberData(nameof(PackedPackage.Ids), MemberType = typeof(PackedPackage))]
    public void No_file_names_the_folder_that_it_was_built_in(string id)
    {
        string folder = Path.GetFileName(workspace.Root);

        Assert.All(workspace.Package(id).Files, file => Assert.All(
            [Encoding.UTF8, Encoding.Unicode],
            encoding => Assert.False(file.Value.AsSpan().IndexOf(encoding.GetBytes(folder)) >= 0, file.Key)));
    }

    // The symbols are compressed, so a search of the bytes would miss the paths in them. A reference assembly has none.
    [Theory]
    [MemberData(nameof(PackedPackage.Ids), MemberType = typeof(PackedPackage))]
    public void The_symbols_give_each_source_from_the_root_of_the_repository(string id)
    {
        string[] sources =
        [
            .. workspace.Package(id).Files
                .Where(file => Regex.IsMatch(file.Key, @"^(?!ref/).*/GeoGen[^/]*\.dll$"))
                .SelectMany(file => Sources(file.Value)),
        ];

        Assert.Contains(sources, path => path.StartsWith($"/_/src/{id}/", StringComparison.Ordinal));
        Assert.All(sources, path => Assert.StartsWith("/_/", path));
    }

    private static string[] Sources(byte[] assembly)
    {
        using var image = new PEReader(new MemoryStream(assembly));
        DebugDirectoryEntry entry = image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(entry);
        MetadataReader symbols = provider.GetMetadataReader();
        return [.. symbols.Documents.Select(document => symbols.GetString(symbols.GetDocument(document).Name))];
    }
}
