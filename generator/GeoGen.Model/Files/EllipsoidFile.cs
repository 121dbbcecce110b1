namespace GeoGen.Model.Files;

/// <summary>Reads ellipsoid files. A bad file gives problems, never an exception.</summary>
public static class EllipsoidFile
{
    /// <summary>Reads UTF-8 or UTF-16. <paramref name="defaultName"/> serves where the file gives no name.</summary>
    public static Reading<EllipsoidDefinition> Read(byte[] bytes, string defaultName) =>
        DefinitionFile.Read<EllipsoidDefinition>(bytes, defaultName, Read);

    /// <summary>Reads decoded text. <paramref name="defaultName"/> serves where the file gives no name.</summary>
    public static Reading<EllipsoidDefinition> Read(string text, string defaultName, bool encodingIsGuess = false) => DefinitionFile.Read(
        text,
        encodingIsGuess,
        findings => new DefinitionReader(defaultName, findings).Read(DefinitionFile.Root(text, FileKind.Ellipsoid)));
}
