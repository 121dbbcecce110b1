using System.Globalization;
using System.Text.RegularExpressions;
using GeoGen.Model.Text;
using static System.FormattableString;

namespace GeoGen.Cli.Conversions;

/// <summary>
/// Reads UTM whose zone may stand in the text, in one cell or two, or in --zone. Each method returns what is wrong, or null.
/// The library needs the northing to tell what an S means, so the parts are joined and read as one text.
/// </summary>
/// <param name="zone">That of positions which name none.</param>
internal sealed partial class UtmText(ZoneChoice? zone)
{
    private const string UnrelatedColumn = "If the column means something else, name the easting and the northing alone with --columns.";

    /// <summary>In metres. UPS and its overlap with the zones end some 1,170 km from the pole.</summary>
    private const double ReachOfUps = 1_300_000, PoleOfUps = 2_000_000;

    /// <summary>The position in a row's values. The third is left for a height, so the zone and its hemisphere share the fourth.</summary>
    public static UtmPoint PointOf(ReadOnlySpan<double> values) =>
        new((int)values[3] >> 1, ((int)values[3] & 1) == 1, values[0], values[1]);

    public string? ReadWhole(ReadOnlySpan<char> text, Span<double> values)
    {
        try
        {
            UtmPoint point = UtmPoint.Parse(text.Equals("nan nan nan", StringComparison.OrdinalIgnoreCase) ? "NaN" : text);
            (values[0], values[1], values[3]) = (point.Easting, point.Northing, 2 * point.Zone + (point.IsNorth ? 1 : 0));
            return point.Zone == 0 ? CheckPolar(point) : null;
        }
        catch (FormatException unreadable)
        {
            return unreadable.Message;
        }
    }

    /// <summary>The values hold the easting and the northing, and the zone is that of --zone.</summary>
    public string? ReadWithoutZone(Span<double> values) =>
        zone!.MayBeBandS && FitsBandS(values) ? zone.Ambiguity : Read(ZoneChoice.Name(zone.Number, zone.IsNorth == true), values);

    public string? ReadWithZone(ReadOnlySpan<char> cell, Span<double> values) =>
        zone is not null && TrySplit(cell, out int number, out string side) && number == zone.Number && side.Length == 0
            ? ReadWithoutZone(values)
            : Read(cell, values);

    /// <summary>The text is the cell of the zone, a space, and the cell of the hemisphere or the band.</summary>
    public string? ReadWithZoneAndLetter(ReadOnlySpan<char> cells, bool isBand, Span<double> values)
    {
        int gap = cells.LastIndexOf(' ');
        ReadOnlySpan<char> cell = cells[..gap], letter = cells[(gap + 1)..];
        if (!TrySplit(cell, out int number, out string ownSide))
        {
            return $"{Wording.Quote(cell.ToString())} is not a zone, which is a number from 1 to 60, or 0 for UPS.";
        }

        string? fault = ReadWithLetter(number, letter, isBand, values);
        bool disagree = fault is null && ownSide.Length > 0
            && UtmPoint.TryParse(Invariant($"{number}{ownSide} {values[0]} {values[1]}"), out UtmPoint own)
            && own.IsNorth != PointOf(values).IsNorth;
        return disagree ? $"The zone '{cell}' and the letter '{letter}' name different hemispheres." : fault;
    }

    /// <summary>The zone's number is that of --zone, and the row has its own hemisphere or band.</summary>
    public string? ReadWithLetterAlone(ReadOnlySpan<char> letter, bool isBand, Span<double> values)
    {
        string? fault = ReadWithLetter(zone!.Number, letter, isBand, values);
        bool agree = PointOf(values).IsNorth == zone.IsNorth || (zone.MayBeBandS && FitsBandS(values));
        return fault is not null ? $"{fault} {UnrelatedColumn}"
            : agree ? null
            : $"The letter '{letter}' and --zone name different hemispheres. {UnrelatedColumn}";
    }

    /// <summary>The library refuses an S just where the northing could be that of band S.</summary>
    private static bool FitsBandS(ReadOnlySpan<double> values) =>
        !double.IsNaN(values[1]) && !UtmPoint.TryParse(Invariant($"1S 500000 {values[1]:F3}"), out _);

    private static bool TrySplit(ReadOnlySpan<char> cell, out int number, out string side)
    {
        side = "";
        if (int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out number))
        {
            return true;
        }

        Match match = ZoneCell().Match(cell.ToString());
        side = match.Groups["side"].Value;
        return int.TryParse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture, out number) || match.Success;
    }

    [GeneratedRegex(
        @"^(?:UPS|(?:UTM[ _]?)?(?:(?:zone|z)[ _]?)?(?<number>[0-9]{1,2})(?:[.,]0+)? ?(?<side>north|south|[C-HJ-NP-X])?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ZoneCell();

    private string? ReadWithLetter(int number, ReadOnlySpan<char> letter, bool isBand, Span<double> values)
    {
        if (!char.IsAsciiLetter(letter[0]))
        {
            return $"{Wording.Quote(letter.ToString())} is neither north, south nor the letter of a band.";
        }

        ReadOnlySpan<char> side = letter is not ("S" or "s") ? letter : isBand && number > 0 && FitsBandS(values) ? "north" : "south";
        return Read(number == 0 ? side : $"{number} {side}", values);
    }

    private string? Read(ReadOnlySpan<char> name, Span<double> values) =>
        ReadWhole(double.IsNaN(values[0] + values[1]) ? "NaN" : Invariant($"{name.ToString()} {values[0]} {values[1]}"), values);

    /// <summary>A letter without a number is UPS to the library, but in a file it is more often a zone of some other kind.</summary>
    private string? CheckPolar(UtmPoint point)
    {
        const string Cause = "A zone with no number stands for UPS";
        bool isNearPole = double.Hypot(point.Easting - PoleOfUps, point.Northing - PoleOfUps) <= ReachOfUps;
        return zone switch
        {
            { Number: > 0 } => $"{Cause}, but --zone names zone {zone.Number}. {UnrelatedColumn}",
            null when !isNearPole => $"{Cause}, but this is far from the pole. Write the zone's number, or give --zone 0north or 0south.",
            _ => null,
        };
    }
}
