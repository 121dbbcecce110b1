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

        Func<string[], bool> holds = system.StartsWith(Authority, StringComparison.Ordinal) && EpsgCode.Parse(system) is int code
            ? row => EmbeddedTable.Holds(row[1], code)
            : row => EmbeddedTable.List(row[2]).Any(name => Spelling.Fold(name) == system);
        return new EmbeddedTable("systems.tsv").Rows.FirstOrDefault(holds)?[0];
    }
}
