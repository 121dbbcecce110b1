using System.Text.RegularExpressions;
using GeoGen.Model.Arithmetic;
using GeoGen.Model.Grids;

namespace GeoGen.Model.Catalogue;

/// <summary>
/// Chooses among EPSG's transformations to WGS 84 for a grid that comes as PROJJSON.
/// For a code, refresh_grids.py has made the choice by the same rule, once and for all.
/// </summary>
internal static class ShiftChoice
{
    private const double EnoughCover = 0.9;

    public static Helmert? For(Datum datum, GridArea area) =>
        datum.Code == Datum.Wgs84 ? Helmerts.None : Ranked(datum, area).FirstOrDefault()?.From(datum);

    /// <summary>The transformations that could serve, the best first.</summary>
    public static IEnumerable<Transformation> Ranked(Datum datum, GridArea area)
    {
        Transformation[] usable =
        [
            .. Transformation.All.Where(each => each.LeadsFrom(datum) is { IsTiedToWgs84: true } && !each.IsSuperseded)
                .Where(each => Cover(each.Area, area) > 0),
        ];
        Transformation[] direct = [.. usable.Where(each => each.Source == Datum.Wgs84 || each.Target == Datum.Wgs84)];
        Transformation[] rivals = direct.Length > 0 ? direct : usable;
        double best = rivals.Select(each => Cover(each.Area, area)).DefaultIfEmpty().Max();
        return rivals
            .OrderByDescending(each => Cover(each.Area, area) >= EnoughCover * best)
            .ThenBy(each => double.IsNaN(each.Accuracy) ? double.PositiveInfinity : each.Accuracy)
            .ThenByDescending(each => each.IsZero)
            .ThenByDescending(each => Cover(each.Area, each.Area))
            .ThenByDescending(each => Version(each.Name));
    }

    /// <summary>The 6 of "OSGB36 to WGS 84 (6)".</summary>
    private static int Version(string name) =>
        Regex.Match(name, @"\(([0-9]+)\)", RegexOptions.RightToLeft) is { Success: true } last
            ? EmbeddedTable.Whole(last.Groups[1].Value)
            : 0;

    /// <summary>A measure of the part of a sphere that two boxes share.</summary>
    private static double Cover(GridArea one, GridArea other)
    {
        double width = Spans(one).Sum(x => Spans(other).Sum(y => Math.Max(0, Math.Min(x.East, y.East) - Math.Max(x.West, y.West))));
        return width * Math.Max(0, Sine(Math.Min(one.North, other.North)) - Sine(Math.Max(one.South, other.South)));
    }

    private static double Sine(double degrees) => Elementary.SinCosDegrees(degrees).Sin.High;

    private static (double West, double East)[] Spans(GridArea box) =>
        box.West <= box.East ? [(box.West, box.East)] : [(box.West, 180), (-180, box.East)];
}
