using System.Text.Json;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Features;

/// <summary>The "crs" member of the GeoJSON of 2008, which many programs still write.</summary>
internal static class ReferenceSystem
{
    public const string Advice =
        "GeoJSON must have longitude and latitude in degrees. Convert the file, as with 'ogr2ogr -t_srs EPSG:4326 out.geojson in.geojson'.";

    /// <summary>Reads the member's value, and ends the run unless it stands for longitude and latitude.</summary>
    public static void Check(ref JsonStream json)
    {
        if (json.Token == JsonTokenType.Null)
        {
            return;
        }

        long line = json.Line;
        string? name = ReadName(ref json);
        if (name is not null && GridCatalogue.IsOffGreenwich(name))
        {
            throw new UserException(
                $"line {line}: The \"crs\" is {Wording.Quote(name)}, whose longitudes are not degrees from Greenwich. {Advice}");
        }

        if (name is null || !IsGeographic(name))
        {
            string system = name is null ? "names no system" : $"is {Wording.Quote(name)}, which is projected or unknown";
            throw new UserException($"line {line}: The \"crs\" {system}. {Advice}");
        }
    }

    private static bool IsGeographic(string name)
    {
        string key = Spelling.Fold(name);
        return key is "wgs84" || Array.Exists(["crs84", "crs84h", "crs83", "crs27"], code => key.EndsWith(code, StringComparison.Ordinal))
            || GridCatalogue.IsGeographic(name);
    }

    /// <summary>The name, code or address, wherever in the value it stands.</summary>
    private static string? ReadName(ref JsonStream json)
    {
        if (json.Token != JsonTokenType.StartObject)
        {
            return json.TakeText();
        }

        string? name = null;
        while (json.NextMember())
        {
            if (json.TakeName() is "properties" or "name" or "code" or "href" or "urn" or "wkid")
            {
                name = ReadName(ref json) ?? name;
            }
            else
            {
                json.Skip();
            }
        }

        return name;
    }
}
