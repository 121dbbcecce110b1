using GeoGen.Model.Catalogue;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads what a PROJJSON object is called.</summary>
internal static class Identifiers
{
    /// <summary>Empty where it has none.</summary>
    public static string Name(this Section section) => section[Key.Name] is { Value.Kind: JsonKind.Text } name ? name.Value.Text : "";

    public static int? EpsgId(this Section section)
    {
        IEnumerable<JsonMember> ids = section.Among(["id"]).Concat(section.Among(["ids"]).SelectMany(Values.Items));
        return ids.Select(id => section.Open(id, "an \"authority\" and a \"code\" in braces"))
            .Where(id => Spelling.Fold(id.Required("authority").Value.Text) == "epsg")
            .Select(id => id.Required("code"))
            .Select(code => (int?)(EpsgCode.Parse(code.Value.Text) ?? throw Values.Wrong(code, "a whole number")))
            .FirstOrDefault();
    }

    /// <summary>Where a message about the whole object points: at its name, which is easier to find than a bracket.</summary>
    public static Extent Place(this Section section) => section[Key.Name]?.Value.Extent ?? section.Extent;
}
