using System.Text.RegularExpressions;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads "toWgs84": the code of one of EPSG's transformations, or numbers as in PROJ's <c>+towgs84</c>.</summary>
internal static class ShiftReader
{
    public const string Wanted = "an EPSG code such as \"EPSG:1314\", or a list of 3 or 7 numbers as in PROJ's +towgs84";

    private const int Suggestions = 3;

    /// <summary>Where the <paramref name="system"/> could not be read, this only looks for problems.</summary>
    public static Helmert? Read(JsonMember member, GridOnDatum? system)
    {
        JsonValue value = member.Value;
        if (value.Kind is JsonKind.Text or JsonKind.Number && EpsgCode.Parse(value.Text) is int code)
        {
            return system is null ? null : FromCode(code, value.Extent, system);
        }

        double[] figures = [.. Figures(member)];
        if (figures.Length is not (3 or 7))
        {
            throw new ProblemException(
                ProblemKind.WrongValue,
                value.Extent,
                $"{Wording.Quote(member.Key)} has {figures.Length} number{(figures.Length == 1 ? "" : "s")}. "
                    + "Write 3 shifts in metres, or those, 3 rotations in seconds of arc and a scale in parts per million. "
                    + "Put a point before the decimals.");
        }

        string name = "+towgs84=" + string.Join(",", figures.Select(Wording.Number));
        return Helmerts.Of(name, double.NaN, figures) with { IsIdentity = figures.All(figure => figure == 0) };
    }

    private static IEnumerable<double> Figures(JsonMember member) => member.Value.Kind switch
    {
        JsonKind.List => Values.Items(member).Select(item => Values.Number(item).Value),
        JsonKind.Text => Regex.Replace(member.Value.Text, @"\A\s*\+?towgs84=", "").Split(',')
            .Select(text => Numeral.Parse(text.Trim())?.Value ?? throw Values.Wrong(member, Wanted)),
        JsonKind.Null => throw Values.Wrong(member, Wanted + ", or leave the key out"),
        _ => throw Values.Wrong(member, Wanted),
    };

    private static Helmert FromCode(int code, Extent extent, GridOnDatum system)
    {
        if (Transformation.Find(code) is not { } found)
        {
            throw Unusable(
                extent,
                $"{EpsgCode.Format(code)} is none of EPSG's Helmert transformations to WGS 84. Those that are deprecated, depend on time "
                    + $"or need a grid file are left out. {Alternatives(system)}");
        }

        // A datum that EPSG does not know may stand at either end, if it has the ellipsoid of that end.
        IEnumerable<Datum> datums = system.Datum is not null
            ? [system.Datum]
            : new[] { found.Source, found.Target }.Select(Datum.Find).OfType<Datum>()
                .Where(end => end.Code != Datum.Wgs84 && DatumReader.AreAlike(end.Ellipsoid, system.Grid.Ellipsoid));
        if (datums.FirstOrDefault(each => found.LeadsFrom(each) is { IsTiedToWgs84: true }) is not { } datum || datum.Code == Datum.Wgs84)
        {
            string own = system.Grid.Datum is { } name ? $", {Wording.Quote(name)}," : "";
            throw Unusable(
                extent,
                $"{EpsgCode.Format(code)} is {found.Name}, which does not lead from this grid's datum{own} to WGS 84. "
                    + Alternatives(system));
        }

        return found.From(datum);
    }

    private static string Alternatives(GridOnDatum system)
    {
        if (system.Datum?.Code == Datum.Wgs84)
        {
            return "The grid is on WGS 84 already, so leave the key out.";
        }

        IEnumerable<Transformation> usable = system.Datum is null ? [] : ShiftChoice.Ranked(system.Datum, system.Grid.Area);
        string codes = string.Concat(usable.Take(Suggestions).Select(each => $"\"{EpsgCode.Format(each.Code)}\" for {each.Name}, or "));
        return $"Write {codes}a list of 3 or 7 numbers as in PROJ's +towgs84.";
    }

    private static ProblemException Unusable(Extent extent, string message) => new(ProblemKind.UnusableTransformation, extent, message);
}
