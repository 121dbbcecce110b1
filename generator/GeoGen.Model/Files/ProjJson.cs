using System.Text.RegularExpressions;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>Finds the ellipsoid in a PROJJSON coordinate reference system or datum.</summary>
internal static class ProjJson
{
    public const string Type = "type";

    private const string Components = "components";

    /// <summary>What PROJJSON may say of an ellipsoid besides its name and figures.</summary>
    public static readonly string[] EllipsoidNotes = ["$schema", Type, "id", "ids", "remarks"];

    // A bound system's own ellipsoid is its source's. The target is only where its transformation leads.
    private static readonly string[] Links = [Key.Ellipsoid, "datum", "datum_ensemble", "base_crs", "source_crs", Components, "crs"];

    /// <summary>What it may say of a system or a datum.</summary>
    public static readonly string[] SystemNotes =
    [
        .. EllipsoidNotes, .. Links, "accuracy", "anchor", "anchor_epoch", "area", "bbox", "conversion", "coordinate_system",
        "coordinateEpoch", "deformation_model", "deformation_models", "frame_reference_epoch", "geoid_model", "geoid_models",
        "members", "prime_meridian", "scope", "target_crs", "temporal_extent", "transformation", "usages", "vertical_extent",
    ];

    private static readonly string[] SystemTypeEndings = ["crs", "referenceframe", "datum", "datumensemble", "coordinatemetadata"];

    private static readonly Regex Heading = new(@"\A\uFEFF?(Warning:[^{]*\n)?PROJJSON:");

    /// <summary>The length of what projinfo writes before the JSON, unless it is told to be quiet.</summary>
    public static int HeadingLength(string text) => Heading.Match(text).Length;

    /// <summary>Whether this is a system or a datum, whose name is not the ellipsoid's.</summary>
    public static bool IsSystem(Section section)
    {
        RefuseNearMisses(section);
        if (section[Type] is not { } type)
        {
            return section.Among(Links.Skip(1)).Any();
        }

        string kind = Spelling.Fold(type.Value.Text);
        bool isSystem = SystemTypeEndings.Any(ending => kind.EndsWith(ending, StringComparison.Ordinal));
        return isSystem || kind == Key.Ellipsoid
            ? isSystem
            : throw Values.Wrong(type, "the PROJJSON of an ellipsoid, a datum or a coordinate reference system, or remove the key");
    }

    /// <summary>Refuses two things that people take for a system's PROJJSON, and tells where the system is.</summary>
    public static void RefuseNearMisses(Section section)
    {
        if (section["columns"] is { } columns && section["primary_column"] is { } primary)
        {
            string column = Wording.Quote(primary.Value.Text);
            throw new ProblemException(
                ProblemKind.UnknownKey,
                columns.Extent,
                $"This is GeoParquet's whole \"geo\" object. Give only the \"crs\" of {column} in its \"columns\". "
                    + "A column with no \"crs\" holds longitudes and latitudes on WGS 84.");
        }

        JsonMember? type = section[Type];
        bool hasPartsOfConversion = section["method"] is not null && section["parameters"] is not null;
        if (type is null ? hasPartsOfConversion : Spelling.Fold(type.Value.Text) == "conversion")
        {
            throw new ProblemException(
                ProblemKind.WrongValue,
                type?.Value.Extent ?? section.Extent,
                "This PROJJSON is a conversion: a projection alone, with no datum or ellipsoid. Give the projected system that uses it. "
                    + "For a PROJ string, add +type=crs and run projinfo again.");
        }
    }

    public static JsonMember EllipsoidOf(Section system)
    {
        // Strict at the top, where users add keys: a misspelt tolerance must not pass for a note.
        system.CheckKeys(Key.All, SystemNotes);
        return Search(system) ?? throw new ProblemException(
            ProblemKind.MissingKey,
            system[Type]?.Value.Extent ?? system.Extent,
            "This PROJJSON holds no \"ellipsoid\". "
                + "Use a geographic, projected, compound or bound system; a vertical or engineering one has none.");
    }

    private static JsonMember? Search(Section section)
    {
        JsonMember[] links = [.. section.Among(Links)];
        if (links.Length == 0)
        {
            return null;
        }

        if (links.Skip(1).Concat(section.Among([.. Key.Figures, Key.Radius])).FirstOrDefault() is { } rival)
        {
            throw Section.Contradiction(links[0], rival, "Each gives an ellipsoid; remove one of them.");
        }

        if (section[Key.Ellipsoid] is { } ellipsoid)
        {
            return ellipsoid;
        }

        JsonMember link = links[0];
        IEnumerable<JsonValue> parts = section[Components] is { Value.Kind: JsonKind.List } ? link.Value.Items : [link.Value];
        return parts.Select(part => Search(Inner(section, link with { Value = part }))).FirstOrDefault(found => found is not null);
    }

    private static Section Inner(Section outer, JsonMember link)
    {
        Section section = outer.Open(link, "its PROJJSON in braces, or change the key to \"ellipsoid\"");
        RefuseNearMisses(section);
        if (section.Among(Key.Settings).FirstOrDefault() is { } setting)
        {
            throw Section.Misplaced(setting);
        }

        return section;
    }
}
