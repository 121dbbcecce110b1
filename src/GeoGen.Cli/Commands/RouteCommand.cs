using System.CommandLine;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Geodesics;
using GeoGen.Cli.Lines;
using GeoGen.Cli.Routes;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Commands;

internal static class RouteCommand
{
    private const int MostLegs = 100_000;

    public static Command Create(Terminal terminal)
    {
        Argument<string[]> ends = Options.Words("FROM TO", "Two positions.");
        Option<string?> ellipsoid = Options.Ellipsoid("WGS84");
        var every = new Option<string>("--every")
        {
            HelpName = "DEGREES",
            Description = "The spacing of the meridians that get a waypoint.",
            DefaultValueFactory = _ => "5",
        };
        Option<string?> format = Options.Choice(
            "--format",
            "A list of legs, a file for a plotter or a map, or a Mercator chart. [default: text]",
            ["text", "gpx", "geojson", "svg"]);
        Option<string?> unit = Options.Unit("The unit of distances.");
        var name = new Option<string?>("--name") { HelpName = "TEXT", Description = "The route's name. [default: its two ends]" };
        var command = new CommandWithExamples(
            "route",
            "Plan the shortest route as rhumb legs, with waypoints on round meridians.",
            "geogen route \"5:40S 35:20W\" \"14:40N 17:28W\"",
            "geogen route 35.45,139.65 37.81,-122.42 --every 20 --format svg --name \"Yokohama to San Francisco\"")
        {
            ends, ellipsoid, every, format, unit, name,
        };
        command.SetAction(parsed =>
        {
            RowValues line = ReadEnds(parsed.GetValue(ends) ?? []);
            double spacing = new Field(every.Name, Quantity.Angle).ReadArgument(parsed.GetRequiredValue(every));
            DynamicEllipsoid chosen = EllipsoidSource.Load(terminal, parsed.GetValue(ellipsoid));
            Passage passage = Plan(chosen, line.FirstPoint, line.SecondPoint, spacing, parsed.GetValue(name));
            Write(terminal, passage with { ChosenUnit = LengthUnit.Find(parsed.GetValue(unit)) }, parsed.GetValue(format));
        });
        return command;
    }

    private static RowValues ReadEnds(string[] words)
    {
        if (words.Length == 0)
        {
            throw new UserException("Give two positions, FROM and TO. See 'geogen route --help'.");
        }

        RowValues ends = new LineParser(InverseCalculation.Inputs).ReadArguments(words);
        if (ends.HasNaN)
        {
            throw new UserException("A route needs two positions, not NaN.");
        }

        return ends;
    }

    private static Passage Plan(DynamicEllipsoid ellipsoid, GeoPoint from, GeoPoint to, double every, string? name)
    {
        int count = ellipsoid.RouteLegCount(from, to, every);
        if (count > MostLegs)
        {
            throw new UserException($"The route would have {count} legs, and {MostLegs} is the most. Give a greater --every.");
        }

        var legs = new RouteLeg[count];
        RouteSummary totals = ellipsoid.Route(from, to, every, legs);
        return new(name ?? $"{from.ToDmsString(0)} to {to.ToDmsString(0)}", ellipsoid, legs, totals);
    }

    private static void Write(Terminal terminal, Passage passage, string? format)
    {
        if (format is "gpx" or "geojson" && !EllipsoidSource.IsWgs84(passage.Ellipsoid))
        {
            terminal.Note($"This route is on {passage.Ellipsoid.Name}, but programs that read this format assume WGS 84.");
        }

        Action<TextWriter, Passage> write = format switch
        {
            "gpx" => Gpx.Write,
            "geojson" => GeoJson.Write,
            "svg" => Svg.Write,
            _ => RouteText.Write,
        };
        write(terminal.Output, passage);
    }
}
