using System.Text.RegularExpressions;
using GeoGen.Model.Text;

namespace GeoGen.Model.Catalogue;

/// <summary>The ellipsoids that a file can name. Case, spaces and punctuation do not matter.</summary>
public static class EllipsoidCatalogue
{
    private const int Suggestions = 3;

    /// <summary>EPSG's ellipsoids, then PROJ's, then the IAU's. Where names collide, the first wins.</summary>
    public static IReadOnlyList<CatalogueEntry> Entries { get; } = [.. new EmbeddedTable("ellipsoids.tsv").Rows.Select(Entry)];

    private static ILookup<string, CatalogueEntry> ByKey { get; } = Entries
        .SelectMany(
            entry => entry.Aliases.Concat([entry.Name, entry.Code, entry.Code.Replace("IAU_2015", "IAU")]),
            (entry, name) => (entry, name))
        .ToLookup(pair => Spelling.Fold(pair.name), pair => pair.entry);

    /// <summary>Finds an ellipsoid by name, alias or code. Where there is none, <see cref="Advice"/> says what to do.</summary>
    public static CatalogueEntry? Find(string nameOrCode) =>
        ByKey[Spelling.Fold(nameOrCode)].FirstOrDefault() ?? ByKey[AsCode(nameOrCode, "ellipsoid")].FirstOrDefault();

    /// <summary>Whole sentences for a user whose name or code <see cref="Find"/> did not find.</summary>
    public static string Advice(string nameOrCode)
    {
        string code = AsCode(nameOrCode, "(ellipsoid|crs)"), quoted = Wording.Quote(nameOrCode);
        if (ReferenceSystems.EllipsoidCodeOf(code) is { } found && Find(found) is { } entry)
        {
            return $"{quoted} is a coordinate reference system. Name its ellipsoid: {Wording.OneOf([entry.Name, entry.Code])}.";
        }

        string advice = Regex.IsMatch(code, "^(epsg|esri|iau)[0-9]{4,}$")
            ? $"with the code {quoted}. Give the figures, or the PROJJSON that 'projinfo -o PROJJSON -q' writes."
            : $"{quoted}. Did you mean {Wording.OneOf(Nearest(nameOrCode))}?";
        return $"The catalogue has no ellipsoid {advice} 'geogen list' shows the catalogue.";
    }

    /// <summary>The names most like this one, the best first, without those that are far behind it.</summary>
    private static IEnumerable<string> Nearest(string name)
    {
        double DistanceOf(CatalogueEntry entry) =>
            entry.Aliases.Concat(entry.Hints).Append(entry.Name).Min(known => Spelling.Distance(name, known));

        (string Name, double Distance)[] nearest =
        [
            .. Entries.Select(entry => (entry.Name, Distance: DistanceOf(entry))).OrderBy(near => near.Distance).Take(Suggestions),
        ];
        return nearest.Where(near => near.Distance <= 2 * nearest[0].Distance + 1).Select(near => near.Name);
    }

    /// <summary>Folds a bare whole number, or the URN of an object of this kind, like the EPSG code that it stands for.</summary>
    private static string AsCode(string text, string kind) =>
        Spelling.Fold(Regex.Replace(text.Trim().ToLowerInvariant(), $"^(urn:ogc:def:{kind}:epsg:[0-9.]*:)?(?=[0-9]+$)", "epsg"));

    private static CatalogueEntry Entry(string[] cells)
    {
        double Figure(int column) => EmbeddedTable.Number(cells[column]);

        double unit = Figure(5), axis = Figure(2) * unit;
        double flattening = cells[3] == EmbeddedTable.Blank
            ? EllipsoidDefinition.FlatteningOfAxes(axis, Figure(4) * unit)
            : EllipsoidDefinition.FlatteningOfInverse(Figure(3));
        return new(cells[0], EmbeddedTable.List(cells[6]), new(cells[1], axis, flattening)) { Hints = EmbeddedTable.List(cells[7]) };
    }
}
