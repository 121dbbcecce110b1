using System.Text.RegularExpressions;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Knows WKT and PROJ strings when it sees them, and tells how to turn them into what GeoGen reads.</summary>
internal static class OtherNotations
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // projinfo heads each with a line such as "WKT2:2019 string:".
    private static readonly Regex Wkt = new(@"\A(WKT\S{0,9} string:\s{0,4})?[A-Z_]{0,12}(CS|CRS) ?[\[(]", AnyCase);
    private static readonly Regex ProjString = new(@"\A(PROJ\.4 string:|\+[a-z_0-9]{1,12}=|\+?(proj|init)=)", AnyCase);

    // Only the outermost object's code is followed by a single bracket and the end.
    private static readonly Regex CodeOfWkt = new(@"(AUTHORITY|ID)\[""EPSG"", ?""?(?<code>[0-9]{1,9})""?\]\s{0,4}\]\z", AnyCase);
    private static readonly Regex CodeOfProjString = new(@"init=epsg:(?<code>[0-9]{1,9})\b", AnyCase);

    /// <summary>Refuses a file that holds one of them, or a bare code, in place of JSON.</summary>
    public static void RefuseFile(string text)
    {
        string content = text.TrimStart('\uFEFF').TrimStart();
        var start = new Extent(text.Length - content.Length, 1);
        if (EpsgCode.Parse(content) is int code)
        {
            string message = $"The file holds a code, but no JSON. Write {{ \"crs\": \"{EpsgCode.Format(code)}\" }}.";
            throw new ProblemException(ProblemKind.OtherNotation, start, message);
        }

        Refuse(content, start);
    }

    public static void Refuse(string text, Extent extent)
    {
        text = text.Trim();
        if (Wkt.IsMatch(text))
        {
            throw Refusal("WKT", CodeOfWkt.Match(text), "projinfo -o PROJJSON -q @FILE.prj", extent);
        }

        if (ProjString.IsMatch(text))
        {
            throw Refusal("a PROJ string", CodeOfProjString.Match(text), "projinfo -o PROJJSON -q \"+proj=... +type=crs\"", extent);
        }

        if (text.StartsWith("{", StringComparison.Ordinal) && extent.Length > 1)
        {
            const string Message = "This is JSON inside a string. Write the PROJJSON itself, with no quotes round it.";
            throw new ProblemException(ProblemKind.OtherNotation, extent, Message);
        }
    }

    private static ProblemException Refusal(string notation, Match code, string command, Extent extent)
    {
        string named = "EPSG:" + code.Groups["code"].Value, otherwise = $"or the PROJJSON that '{command}' writes.";
        string advice = code.Success switch
        {
            false => $"Write the system's code, as in {FileKind.MapGrid.Example}, {otherwise}",
            true when GridCatalogue.Entry(named) is { IsSupported: true } =>
                $"Write the system's code: {{ \"crs\": \"{named}\" }}, {otherwise}",
            true => GridCatalogue.Refusal(named).Message,
        };
        return new(ProblemKind.OtherNotation, extent, $"This is {notation}, which GeoGen does not read. {advice}");
    }
}
