using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Where PROJJSON cannot say all that a PROJ string does, PROJ keeps the string in a remark, and goes by that.</summary>
internal static class ProjRemark
{
    private const string Heading = "PROJ CRS string:";

    private static readonly string[] HeldByProjJson =
    [
        "proj", "lat_0", "lat_1", "lat_2", "lat_ts", "lon_0", "lonc", "alpha", "gamma", "k", "k_0", "x_0", "y_0", "zone", "south",
        "no_uoff", "no_off", "ellps", "datum", "a", "b", "f", "rf", "R", "pm", "units", "to_meter", "axis", "towgs84", "nadgrids",
    ];

    // These are notes, concern heights, spell longitudes, or choose a series for the same projection.
    private static readonly string[] Harmless =
        ["type", "no_defs", "wktext", "title", "geoidgrids", "geoid_crs", "vunits", "vto_meter", "lon_wrap", "approx", "algo"];

    /// <summary>Refuses a system whose remark has an option that makes it another grid than the PROJJSON describes.</summary>
    public static void RefuseHiddenOptions(Section system)
    {
        if (system["remarks"]?.Value is not { Kind: JsonKind.Text } remark
            || remark.Text.IndexOf(Heading, StringComparison.Ordinal) is not (>= 0 and int start))
        {
            return;
        }

        string definition = remark.Text.Substring(start + Heading.Length);
        string[] words = definition.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

        // PROJ also takes options with no plus sign. Where they have one, a word without it is a value or prose.
        bool hasSigns = words.Any(word => word[0] == '+');
        if (words.Where(word => word[0] == '+' || !hasSigns).FirstOrDefault(IsHidden) is { } option)
        {
            string advice = option.TrimStart('+').StartsWith("R_", StringComparison.Ordinal)
                ? "It puts a sphere in place of the ellipsoid. Give that sphere's radius with +R instead, and run projinfo again."
                : "If you do not need it, take it out of the PROJ string and run projinfo again.";
            throw new ProblemException(
                ProblemKind.OtherNotation,
                remark.Extent,
                "This system is defined by the PROJ string in its \"remarks\", which GeoGen does not read. "
                    + $"The option {Wording.Quote(option)} can change the coordinates, and the rest of the PROJJSON leaves it out. "
                    + advice);
        }
    }

    private static bool IsHidden(string option)
    {
        string name = option.TrimStart('+').Split('=')[0];
        return !HeldByProjJson.Contains(name) && !Harmless.Contains(name);
    }
}
