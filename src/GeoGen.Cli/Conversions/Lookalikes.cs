using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Conversions;

/// <summary>Recognises a position that failed because --from names another system.</summary>
internal static partial class Lookalikes
{
    public static Fault? Advise(Fault? fault, ReadOnlySpan<char> line, SystemKind readAs)
    {
        if (fault is null)
        {
            return null;
        }

        string? meant = Mgrs().IsMatch(line.Trim()) ? "mgrs"
            : readAs != SystemKind.Utm && UtmPoint.TryParse(line, out UtmPoint point) && point is { Zone: > 0, Easting: > 1000 } ? "utm"
            : null;
        return meant is null
            ? fault
            : fault with { Message = $"{fault.Message} If it is {meant.ToUpperInvariant()}, give --from {meant}." };
    }

    [GeneratedRegex(
        "^([0-9]{1,2} ?[C-HJ-NP-X]|[ABYZ]) ?[A-HJ-NP-Z]{2} ?[0-9]{0,22}( [0-9]{1,11})?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Mgrs();
}
