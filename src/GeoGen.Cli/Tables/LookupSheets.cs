using System.Globalization;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model.Printed;

namespace GeoGen.Cli.Tables;

internal static class LookupSheets
{
    private const int MostRows = 1_000_000;
    private const double DefaultStepInDegrees = 10 / 60.0;
    private const double DefaultStepInMetres = 10_000;

    // Arguments are counted in whole millionths of a second or of a metre, so that steps of 10′ or 0.1° do not drift.
    private const double TicksPerMetre = 1e6;
    private const double TicksPerDegree = 3600 * 1e6;

    public static Sheet Of(Lookup lookup, DynamicEllipsoid ellipsoid, RowChoice choice)
    {
        // An arc's bounds are latitudes too.
        bool isArc = !lookup.Argument.IsAngle;
        Quantity bounds = isArc ? Quantity.Latitude : lookup.Argument.Quantity;
        double from = new Field("--from", bounds).ReadArgument(choice.From ?? "0");
        double to = new Field("--to", bounds).ReadArgument(choice.To ?? "90");
        double step = choice.Step is not null ? new Field("--step", isArc ? Quantity.Length : Quantity.Angle).ReadArgument(choice.Step)
            : isArc ? DefaultStepInMetres
            : DefaultStepInDegrees;
        if (!(step > 0) || from > to)
        {
            throw new UserException(
                from > to ? "--from must not be greater than --to. They are 0 and 90 by default." : "--step must be greater than 0.");
        }

        double[] arguments = isArc
            ? Arguments(Math.Ceiling(ellipsoid.MeridianArc(from) / step) * step, ellipsoid.MeridianArc(to), step, TicksPerMetre)
            : Arguments(from, to, step, TicksPerDegree);
        Func<double, string> write = isArc ? EveryDigit : AngleWriter(arguments);
        return new(
            lookup.Title,
            new(lookup.Argument.Name, lookup.Argument.Name),
            [.. lookup.Columns.Select(column => column.Name)],
            arguments.Select(at => new SheetRow(
                new(EveryDigit(at), write(at)),
                [.. lookup.Columns.Select(column => Cell(column.Value(ellipsoid, at), column.Places))])))
        {
            Differences = lookup.Columns.Length == 1 ? 2 : 1,
        };
    }

    private static double[] Arguments(double from, double to, double step, double ticksPerUnit)
    {
        double first = Math.Round(from * ticksPerUnit), ticks = Math.Round(step * ticksPerUnit);
        double count = Math.Floor((Math.Round(to * ticksPerUnit) - first) / ticks) + 1;
        if (count is not (>= 1 and <= MostRows))
        {
            throw new UserException(count < 1
                ? "No multiple of --step lies between --from and --to."
                : "The table would have over a million rows. Give a longer --step.");
        }

        return [.. Enumerable.Range(0, (int)count).Select(row => (first + (row == 0 ? 0 : row * ticks)) / ticksPerUnit + 0.0)];
    }

    /// <summary>Shows seconds, and their decimals, only where some argument has them.</summary>
    private static Func<double, string> AngleWriter(double[] arguments)
    {
        bool AreWhole(double unitsPerDegree) => arguments.All(at => Math.Abs(Math.IEEERemainder(at * unitsPerDegree, 1)) < 1e-9);
        return AreWhole(60) ? at => AngleText.Format(at, decimals: 0)[..^" 00″".Length]
            : AreWhole(3600) ? at => AngleText.Format(at, decimals: 0)
            : at => AngleText.Format(at, decimals: 6);
    }

    private static Entry Cell(double value, int places)
    {
        if (!double.IsFinite(value))
        {
            return Entry.Empty;
        }

        var rounded = PrintedCell.Round(value, places);
        return new(EveryDigit(value), rounded.ToString(), rounded);
    }

    /// <summary>The shortest digits that read back as the same double, without an exponent.</summary>
    private static string EveryDigit(double value)
    {
        string shortest = (value + 0.0).ToString(CultureInfo.InvariantCulture);
        if (shortest.Split('E') is not [string mantissa, string exponent])
        {
            return shortest;
        }

        int places = mantissa.Count(char.IsAsciiDigit) - 1 - int.Parse(exponent, CultureInfo.InvariantCulture);
        return value.ToString($"F{Math.Max(places, 0)}", CultureInfo.InvariantCulture);
    }
}
