namespace GeoGen.Model.Files;

/// <summary>A kind of file that GeoGen turns into C#, and the link between such a file's name and its name in C#.</summary>
public sealed class FileKind
{
    private FileKind()
    {
    }

    public static FileKind Ellipsoid { get; } = new()
    {
        Extension = ".ellipsoid.json",
        TypeSuffix = "Ellipsoid",
        Interfaces = ["IEllipsoid"],
        SourceSuffix = "",
        AdviceOnFailure = "Try it without \"printed\", \"tolerance\" and \"stepMinutes\", and report the file as a bug.",
        ExampleName = "Wgs84",
        Example = "{ \"ellipsoid\": \"WGS84\" }",
    };

    public static FileKind MapGrid { get; } = new()
    {
        Extension = ".mapgrid.json",
        TypeSuffix = "MapGrid",
        Interfaces = ["IMapGrid", "IWgs84MapGrid"],
        SourceSuffix = ".MapGrid",
        ExampleName = "BritishGrid",
        Example = "{ \"crs\": \"EPSG:27700\" }",
    };

    public static IReadOnlyList<FileKind> All { get; } = [Ellipsoid, MapGrid];

    public required string Extension { get; init; }

    /// <summary>What follows a file's C# name in the name of its struct.</summary>
    public required string TypeSuffix { get; init; }

    /// <summary>The class that has a member for each file.</summary>
    public string ClassName => TypeSuffix + "s";

    /// <summary>What follows a file's C# name in the name of its generated source, since two kinds may use one name.</summary>
    public required string SourceSuffix { get; init; }

    /// <summary>What a user can do when a valid file gives no code.</summary>
    public string AdviceOnFailure { get; private init; } = "Report the file as a bug.";

    /// <summary>The shortest file that works.</summary>
    public required string Example { get; init; }

    private string ExampleName { get; init; } = "";

    /// <summary>GeoGen's own types whose names a file's struct could take.</summary>
    private string[] Interfaces { get; init; } = [];

    /// <summary>Leaves out <c>._NAME</c>, in which macOS keeps a file's attributes on a disk that cannot hold them.</summary>
    public bool Matches(string path) => HasExtension(path) && !FileNames.WithoutFolder(path).StartsWith("._", StringComparison.Ordinal);

    /// <summary>Turns <c>clarke-1866.ellipsoid.json</c> into <c>Clarke1866</c>. Empty where the name has no letter or digit.</summary>
    public string CSharpName(string path)
    {
        string file = FileNames.WithoutFolder(path);
        string stem = HasExtension(file) ? file.Substring(0, file.Length - Extension.Length) : Path.GetFileNameWithoutExtension(file);
        return FileNames.Identifier(stem);
    }

    /// <summary>Why a C# name cannot be that of a file of this kind, or null where it can.</summary>
    public string? Objection(string name) => name switch
    {
        "" => $"The file's name has no letter or digit to make a C# name of. Rename it, as in {ExampleName}{Extension}.",
        _ when name == ClassName =>
            $"The file's name gives {name}.{name}, and C# allows no member the name of its class. Rename the file.",
        _ when Interfaces.Contains(name + TypeSuffix) =>
            $"The file's name gives the type {name}{TypeSuffix}, which is GeoGen's interface. Rename the file.",
        _ => null,
    };

    private bool HasExtension(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);
}
