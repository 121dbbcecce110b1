using GeoGen.Model.Grids;
using GeoGen.Model.Text;

namespace GeoGen.Model.Catalogue;

/// <summary>The projected systems that a map grid file can name by their EPSG codes.</summary>
public static class GridCatalogue
{
    private const int Suggestions = 3;

    /// <summary>EPSG's geographic systems with another prime meridian, which include all those in grads, and one with heights.</summary>
    private const string OffGreenwich = "4801-4811|4813-4821|4901-4904|5229|7400|8042-8043";

    private static readonly EmbeddedTable Projected = new("projected.tsv"), Others = new("others.tsv");

    /// <summary>All that are not deprecated, in the order of their codes, with those whose projection GeoGen lacks.</summary>
    public static IEnumerable<GridEntry> Entries => Projected.Rows.Select(cells => new GridEntry(cells));

    /// <summary>Whether the text has the form of an EPSG code, be it known or not.</summary>
    public static bool IsCode(string text) => EpsgCode.Parse(text) is not null;

    /// <summary>Whether the text is the code of a system of latitudes and longitudes, with or without heights.</summary>
    public static bool IsGeographic(string text) => (EpsgCode.Parse(text) is int code ? Other(code) : null) switch
    {
        ["compound" or "deprecated", var heir, ..] => IsGeographic(heir),
        var row => row is ["geographic", ..],
    };

    /// <summary>Whether the text is the code of a geographic system whose longitudes are not degrees from Greenwich.</summary>
    public static bool IsOffGreenwich(string text) => EpsgCode.Parse(text) is int code && EmbeddedTable.Holds(OffGreenwich, code);

    /// <summary>Null where the code is not that of a system which GeoGen can compute.</summary>
    public static GridDefinition? Find(string code) => Entry(code) is { IsSupported: true } entry ? entry.Define() : null;

    /// <summary>The system with this code, then those with all these words in their names, then in their names and areas.</summary>
    public static IReadOnlyList<GridEntry> Search(string text)
    {
        GridEntry[] named = Named(text);
        HashSet<string> codes = [.. named.Select(entry => entry.Code)];
        return [.. named, .. Having(text, entry => entry.Name + entry.Area).Where(entry => !codes.Contains(entry.Code))];
    }

    /// <summary>The systems that a text may be meant to name. Their areas count only where no name has its words.</summary>
    public static IReadOnlyList<GridEntry> Meant(string text) => Named(text) is { Length: > 0 } named ? named : Search(text);

    /// <summary>A compound system stands for its projected part, since a grid has no heights.</summary>
    internal static GridEntry? Entry(string text)
    {
        if (EpsgCode.Parse(text) is not int code)
        {
            return null;
        }

        if (Projected.Find(code) is { } cells)
        {
            return new(cells);
        }

        return Other(code) is ["compound", var part, ..] ? Entry(part) : null;
    }

    /// <summary>Why <see cref="Find"/> gives nothing for this text, and what to write in its place.</summary>
    internal static (ProblemKind Kind, string Message) Refusal(string text)
    {
        string quoted = Wording.Quote(text);
        if (Entry(text) is { } entry)
        {
            return (ProblemKind.UnsupportedProjection, $"{entry.Code} is {entry.Name}. {Method.Refusal(entry.Method)}");
        }

        const string Elsewhere = "Find the code with 'geogen list WORD', or give the PROJJSON that 'projinfo -o PROJJSON -q' writes.";
        return (EpsgCode.Parse(text) is int code ? Other(code) : null) switch
        {
            ["compound", var part, ..] => Refusal("EPSG:" + part),
            ["deprecated", var heir, ..] when Entry(heir) is { } replacement =>
                (ProblemKind.UnknownSystem, $"{quoted} is deprecated. EPSG has replaced it: write {Suggest([replacement])}."),
            ["deprecated", ..] => (ProblemKind.UnknownSystem, $"{quoted} is deprecated, and EPSG names no replacement. {Elsewhere}"),
            [var kind, ..] => (ProblemKind.NotProjected, NotProjected(quoted, kind)),
            _ when Spelling.Fold(text) is "crs84" or "ogccrs84" or "wgs84" =>
                (ProblemKind.NotProjected, NotProjected(quoted, "geographic")),
            _ when Likely(text) is { Length: > 0 } likely =>
                (ProblemKind.UnknownSystem, $"{quoted} is no EPSG code. Did you mean {Suggest(likely)}? 'geogen list WORD' shows more."),
            _ => (ProblemKind.UnknownSystem, $"The catalogue has no projected system {quoted}. {Elsewhere}"),
        };
    }

    /// <summary>Whole sentences on a system of another kind, such as "geographic".</summary>
    internal static string NotProjected(string subject, string kind)
    {
        string reason = kind switch
        {
            "geographic" => "Latitudes and longitudes need no map grid, only an ellipsoid file. ",
            "geocentric" => "Earth-centred coordinates need no map grid, only an ellipsoid file. ",
            "vertical" => "It holds heights, which a map grid leaves alone. ",
            _ => "",
        };
        return $"{subject} is a {kind} system, not a projected one. {reason}"
            + "Write the code of a system of eastings and northings, such as \"EPSG:27700\"; 'geogen list WORD' finds it by name.";
    }

    internal static GridArea Box(string cell)
    {
        double[] edges = EmbeddedTable.Numbers(cell);
        return new(edges[0], edges[1], edges[2], edges[3]);
    }

    /// <summary>A year looks like a code, so a number finds both.</summary>
    private static GridEntry[] Named(string text)
    {
        GridEntry[] coded = Entry(text) is { } entry ? [entry] : [];
        return [.. coded, .. Having(text, each => each.Name).Where(each => coded.All(same => same.Code != each.Code))];
    }

    private static IEnumerable<GridEntry> Having(string text, Func<GridEntry, string> describe)
    {
        string[] words = Spelling.BareWords(text);
        return Entries.Where(entry => words.Length > 0 && Spelling.Bare(describe(entry)) is var bare && words.All(bare.Contains));
    }

    private static string[]? Other(int code) => Others.Rows.FirstOrDefault(cells => EmbeddedTable.Holds(cells[2], code));

    private static GridEntry[] Likely(string text) => Spelling.Fold(text) switch
    {
        // Esri's codes for Web Mercator, which its services still report.
        "102100" or "102113" or "epsg102100" or "esri102100" or "esri102113" or "webmercator" => [Entry("3857")!],
        _ when IsCode(text) || text.Length > 200 => [],

        // PROJ writes a grid with heights as EPSG:27700+5701.
        _ when Entry(text.Split('+')[0]) is { IsSupported: true } horizontal => [horizontal],
        _ =>
        [
            .. Meant(text).Where(entry => entry.IsSupported)
                .OrderByDescending(entry => entry.Datum.Code == Datum.Wgs84)
                .ThenBy(entry => entry.Name.Length)
                .Take(Suggestions),
        ],
    };

    private static string Suggest(GridEntry[] entries) => string.Join(" or ", entries.Select(entry => $"\"{entry.Code}\" ({entry.Name})"));
}
