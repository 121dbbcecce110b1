namespace GeoGen.Generator.Emit;

/// <summary>Where an ellipsoid's code goes.</summary>
/// <param name="FileName">The ellipsoid file's name, without its folder, which differs between machines.</param>
/// <param name="Identifier">The member of <c>Ellipsoids</c>.</param>
/// <param name="Namespace">The namespace, as C# spells it.</param>
/// <param name="IsPublic">Whether the types are public and not internal.</param>
internal sealed record EmitTarget(string FileName, string Identifier, string Namespace, bool IsPublic)
{
    public string TypeName => Identifier + "Ellipsoid";

    public string Accessibility => IsPublic ? "public" : "internal";
}
