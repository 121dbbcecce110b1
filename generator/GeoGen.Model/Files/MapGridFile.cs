using GeoGen.Model.Files.MapGrids;
using GeoGen.Model.Grids;
using GeoGen.Model.Json;

namespace GeoGen.Model.Files;

/// <summary>Reads map grid files. A bad file gives problems, never an exception.</summary>
public static class MapGridFile
{
    /// <summary>Reads UTF-8 or UTF-16. <paramref name="defaultName"/> serves where the file gives no name.</summary>
    public static Reading<GridDefinition> Read(byte[] bytes, string defaultName) =>
        DefinitionFile.Read<GridDefinition>(bytes, defaultName, Read);

    /// <summary>Reads decoded text. <paramref name="defaultName"/> serves where the file gives no name.</summary>
    public static Reading<GridDefinition> Read(string text, string defaultName, bool encodingIsGuess = false) =>
        DefinitionFile.Read(text, encodingIsGuess, findings =>
        {
            OtherNotations.RefuseFile(text);
            return new GridReader(findings).Read(DefinitionFile.Root(text, FileKind.MapGrid), defaultName);
        });

    /// <summary>Reads a code as if it were the "crs" of a file.</summary>
    public static Reading<GridDefinition> FromCode(string code)
    {
        var crs = new JsonMember(GridKey.Crs, default, new(JsonKind.Text, default, code));
        return DefinitionFile.Read(code, encodingIsGuess: false, _ => GridReader.FromCode(crs).Grid);
    }
}
