using System.Text.Json;

namespace GeoGen.Cli.Features;

internal static class FileStart
{
    private const string NotGeoJson = "The file is not GeoJSON, which starts with { or [.";

    /// <summary>Moves to the first token. A file of another kind is refused as that, and not as broken JSON.</summary>
    public static void Read(ref JsonStream json)
    {
        try
        {
            if (!json.Read())
            {
                throw new UserException("The file is empty. It needs GeoJSON.");
            }
        }
        catch (BrokenJsonException)
        {
            throw new UserException(NotGeoJson);
        }

        if (json.Token is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            throw new UserException(NotGeoJson);
        }
    }
}
