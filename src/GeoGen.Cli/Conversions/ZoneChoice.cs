using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoGen.Cli.Conversions;

/// <summary>The zone of UTM that --zone names.</summary>
/// <param name="Number">From 1 to 60, or 0 for UPS.</param>
/// <param name="IsNorth">Null where each position keeps its own hemisphere.</param>
internal sealed partial record ZoneChoice(int Number, bool? IsNorth)
{
    /// <summary>It was written with an S, which is the south unless the position suggests band S.</summary>
    public bool MayBeBandS { get; private init; }

    public string Ambiguity =>
        $"The S of --zone is ambiguous: it could be the south, or band S, which is in the north. Write {Number}south or {Number}north.";

    /// <summary>A band gives its hemisphere.</summary>
    public static ZoneChoice Parse(string text)
    {
        Match match = Form().Match(text.Trim().ToUpperInvariant());
        string digits = match.Groups["number"].Value, side = match.Groups["side"].Value;
        int number = digits.Length == 0 ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);
        if (match.Length == 0 || number > 60 || (number == 0 && side is not ("" or "N" or "S" or "NORTH" or "SOUTH")))
        {
            throw new UserException(
                $"--zone takes a number from 1 to 60, alone or with north or south, as in 33north, not '{text}'. UPS is zone 0.");
        }

        return new(number, side.Length == 0 ? null : side[0] is >= 'N' and not 'S') { MayBeBandS = side == "S" && number > 0 };
    }

    /// <summary>As <see cref="UtmPoint"/> writes it.</summary>
    public static string Name(int number, bool isNorth) => (number == 0 ? "" : $"{number}") + (isNorth ? "north" : "south");

    [GeneratedRegex("^(?<number>[0-9]{0,2}) ?(?<side>NORTH|SOUTH|[C-HJ-NP-X])?$")]
    private static partial Regex Form();
}
