using System.Globalization;
using GeoGen.Model.Text;

namespace GeoGen.Model.Catalogue;

/// <summary>
/// Knows the ellipsoids of EPSG's coordinate reference systems. It serves advice only:
/// some systems share their code with another ellipsoid, so a code could not always mean the system.
/// </summary>
internal static class ReferenceSystems
{
    private const string Authority = "epsg";

    /// <summary>Takes a folded code or name, such as <c>epsg4326</c> or <c>nad27</c>.</summary>
    public static string? EllipsoidCodeOf(string system)
    {
        if (system is "crs84" or "ogccrs84")
        {
            return EllipsoidCodeOf("epsg4326");
        }

        Func<string[], bool> holds = system.StartsWith(Authority, StringComparison.Ordinal) && Whole(system.Substring(Authority.Length)) is int code
            ? row => EmbeddedTable.List(row[1]).Select(range => range.Split('-')).Any(ends => Whole(ends[0]) <= code && code <= Whole(ends[ends.Length - 1]))
            : row => EmbeddedTable.List(row[2]).Any(name => Spelling.Fold(name) == system);
        return EmbeddedTable.Rows("systems.tsv").FirstOrDefault(holds)?[0];
    }

    private static int? Whole(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
