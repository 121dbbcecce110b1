using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace GeoGen.Package.Tests;

/// <summary>The contents of a <c>.nupkg</c> file.</summary>
public sealed class PackedPackage
{
    public PackedPackage(string path)
    {
        using ZipArchive archive = ZipFile.OpenRead(path);
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using var reader = new BinaryReader(entry.Open());
            Files.Add(entry.FullName, reader.ReadBytes((int)entry.Length));
        }
    }

    public static TheoryData<string> Ids => ["GeoGen", "GeoGen.Cli", "GeoGen.Dynamic", "GeoGen.NetTopologySuite"];

    public SortedDictionary<string, byte[]> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>The elements of the <c>.nuspec</c> file, by name.</summary>
    public ILookup<string, XElement> Manifest => XDocument.Load(new MemoryStream(Files[Files.Keys.Single(IsManifest)]))
        .Descendants().ToLookup(element => element.Name.LocalName);

    /// <summary>The names of the files, less those that NuGet adds for itself.</summary>
    public IEnumerable<string> Payload => Files.Keys
        .Where(name => !IsManifest(name) && Path.GetExtension(name) is not (".rels" or ".psmdcp") && name != "[Content_Types].xml");

    public string Text(string name) => Encoding.UTF8.GetString(Files[name]);

    private static bool IsManifest(string name) => Path.GetExtension(name) == ".nuspec";
}
