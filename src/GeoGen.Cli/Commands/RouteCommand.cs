using System.CommandLine;
using GeoGen.Cli.Ellipsoids;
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
        var every = new Option<string>("--every") { HelpName = "DEGREES", Description = "The spacing of the meridians that get a waypoint.", DefaultValueFactory = _ => "5" };
        Option<string?> format = Options.Choice("--format", "A list of legs, a file for a plotter or a map, or a Mercator chart. [default: text]", "text", "gpx", "geojson", "svg");
        var name = new Option<string?>("--name") { HelpName = "TEXT", Description = "The route's name. [default: its two ends]" };
        var command = new CommandWithExamples(
            "route",
            "Plan the shortest route as rhumb legs, with waypoints on round meridians.",
            "geogen route \"5:40S 35:20W\" \"14:40N 17:28W\"",
            "geogen route 35.45,139.65 37.81,-122.42 --every 20 --format svg --name \"Yokohama to San Francisco\"")
        {
            ends, ellipsoid, every, format, name,
        };
        command.SetAction(parsed =>
        {
            double[] values = parsed.GetValue(ends) is [_, ..] words
                ? new LineParser(LineProblem.Inverse.Inputs).ReadArguments(words)
                : throw new UserException("Give two positions, FROM and TO. See 'geogen route --help'.");
            double spacing = new Field(every.Name, Quantity.Angle).ReadArgument(parsed.GetRequiredValue(every));
            Passage passage = values.Contains(double.NaN)
                ? throw new UserException("A route needs two positions, not NaN.")
                : Plan(EllipsoidSource.Load(terminal, parsed.GetValue(ellipsoid)), new(values[0], values[1]), new(values[2], values[3]), spacing, parsed.GetValue(name));
            Write(terminal, passage, parsed.GetValue(format));
        });
        return command;
    }

    private static Passage Plan(DynamicEllipsoid ellipsoid, GeoPoint from, GeoPoint to, double every, string? name)
    {
        int count = ellipsoid.RouteLegCount(from, to, every);
        RouteLeg[] legs = count <= MostLegs
            ? new RouteLeg[count]
            : throw new UserException($"The route would have {count} legs, and {MostLegs} is the most. Give a greater --every.");
        RouteSummary totals = ellipsoid.Route(from, to, every, legs);
        return new(name ?? $"{from.ToDmsString(0)} to {to.ToDmsString(0)}", ellipsoid, legs, totals);
    }

    private static void Write(Terminal terminal, Passage passage, string? format)
    {
        if (format is "gpx" or "geojson" && passage.Ellipsoid is not { SemiMajorAxis: 6378137, Flattening: > 1 / 298.26 and < 1 / 298.25 })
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
