using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Features;
using GeoGen.Cli.Places;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Commands;

/// <summary>The commands within and nearest, which read one file whole and then stream a file of points past it.</summary>
internal sealed class PlaceCommands
{
    private readonly Argument<string> _file;
    private readonly Option<string> _points;
    private readonly Option<string?> _ellipsoid = Options.Ellipsoid("WGS84");
    private readonly CsvOptions _csv = new(Fields.Position.Placeholders);

    private PlaceCommands(string fileName, string describeFile, string gains)
    {
        _file = new(fileName) { Description = describeFile };
        _points = new("--csv")
        {
            HelpName = "POINTS",
            Description = $"CSV with the columns {Fields.Position.Names}, or - for standard input. It gains {gains}.",
            Required = true,
        };
    }

    public static Command Within(Terminal terminal)
    {
        var shared = new PlaceCommands("FILE", "GeoJSON with polygons.", "feature");
        Option<string?> name = Options.FeatureName();
        Option<int> precision = Options.Precision(3, "Has no effect, since no number is written.");
        precision.Hidden = true;
        var command = new CommandWithExamples(
            "within",
            "Name the GeoJSON feature that holds each point.",
            "geogen within districts.geojson --csv calls.csv");
        shared.AddTo(command, name, precision);
        command.SetAction(parsed =>
        {
            (CsvSettings points, string path, DynamicEllipsoid ellipsoid) = shared.Read(terminal, parsed);

            // GeoJSON is Unicode whatever the points' code page.
            var features = new FeatureSettings(path, parsed.GetValue(name), Encoding: null, Label(path));
            CsvJob.Run(terminal, points, [Fields.Position], new WithinCalculation(terminal, features, ellipsoid), new(Precision: 0));
        });
        return command;
    }

    public static Command Nearest(Terminal terminal)
    {
        var shared =
            new PlaceCommands("PLACES", $"CSV with the columns {Fields.Position.Names}.", "the nearest row of PLACES, and distance");
        var count = new Option<string?>("--count")
        {
            HelpName = "N|all",
            Description = "The most places for each point, nearest first and each on a row. [default: 1]",
        };
        var radius = new Option<string?>("--radius")
        {
            HelpName = "DISTANCE",
            Description = "Leave out the places that are farther than this.",
        };
        var columns = new Option<string?>("--place-columns")
        {
            HelpName = Fields.Position.Placeholders,
            Description = "The headings of PLACES, where they are neither the usual ones nor those of --columns.",
        };
        Option<string?> unitOption = Options.Unit("The unit of the radius and of distances.");
        Option<int> precision = Options.Precision(3, "The decimals of a distance.");
        var command = new CommandWithExamples(
            "nearest",
            "Find the nearest places to each point.",
            "geogen nearest stations.csv --csv calls.csv",
            "geogen nearest stations.csv --csv calls.csv --count 3 --radius 25 --unit km");
        shared.AddTo(command, count, radius, unitOption, precision, columns);
        command.SetAction(parsed =>
        {
            LengthUnit unit = parsed.GetUnit(unitOption);
            (int most, double? limit) = (ReadCount(parsed.GetValue(count)), ReadRadius(parsed.GetValue(radius), unit));
            (CsvSettings points, string path, DynamicEllipsoid ellipsoid) = shared.Read(terminal, parsed);
            ChosenColumns chosen = CsvOptions.ReadColumns(parsed, columns) with { LastResort = points.Columns.Names };
            PlaceList places = PlaceList.Read(terminal, points with { Path = path, Columns = chosen, Label = Label(path) });
            var calculation = new NearestCalculation(places, ellipsoid.CreateIndex(places.Points), most, limit);
            CsvJob.Run(terminal, points, [Fields.Position], calculation, new(parsed.GetValue(precision)) { Unit = unit });
        });
        return command;
    }

    private static string Label(string path) => (path == "-" ? "standard input" : path) + ": ";

    private static int ReadCount(string? text) => text?.ToUpperInvariant() switch
    {
        null => 1,
        "ALL" => int.MaxValue,
        _ when int.TryParse(text, out int count) && count > 0 => count,
        _ => throw new UserException($"--count takes a whole number from 1, or all, not '{text}'."),
    };

    private static double? ReadRadius(string? text, LengthUnit unit)
    {
        double? radius = text is null ? null : new Field("--radius", Quantity.Length) { Unit = unit }.ReadArgument(text);
        if (radius < 0)
        {
            throw new UserException("--radius must not be negative.");
        }

        return radius;
    }

    private void AddTo(Command command, params Option[] own)
    {
        command.Add(_file);
        Array.ForEach([_points, .. own, _ellipsoid], command.Add);
        _csv.AddTo(command);
    }

    private (CsvSettings Points, string Path, DynamicEllipsoid Ellipsoid) Read(Terminal terminal, ParseResult parsed)
    {
        (string path, string points) = (parsed.GetRequiredValue(_file), parsed.GetRequiredValue(_points));
        if (path == "-" && points == "-")
        {
            throw new UserException("Only one of the two files can come from standard input.");
        }

        return (_csv.Read(parsed, points), path, EllipsoidSource.Load(terminal, parsed.GetValue(_ellipsoid)));
    }
}
