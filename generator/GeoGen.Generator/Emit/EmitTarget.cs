using GeoGen.Model.Files;

namespace GeoGen.Generator.Emit;

/// <summary>Where a file's code goes.</summary>
/// <param name="Kind">The kind of file.</param>
/// <param name="Path">The file.</param>
/// <param name="Namespace">The namespace, as C# spells it.</param>
/// <param name="IsPublic">Whether the types are public and not internal.</param>
internal sealed record EmitTarget(FileKind Kind, string Path, string Namespace, bool IsPublic)
{
    /// <summary>Without its folder, which differs between machines.</summary>
    public string FileName => FileNames.WithoutFolder(Path);

    /// <summary>The member of <c>Ellipsoids</c> or <c>MapGrids</c>.</summary>
    public string Identifier => Kind.CSharpName(Path);

    public string TypeName => Identifier + Kind.TypeSuffix;

    public string Accessibility => IsPublic ? "public" : "internal";
}
