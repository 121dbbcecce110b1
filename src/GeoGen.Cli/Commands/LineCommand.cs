using System.CommandLine;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Geodesics;
using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Printed;

namespace GeoGen.Cli.Commands;

/// <summary>The commands inverse and direct.</summary>
internal sealed class LineCommand
{
    private readonly Terminal _terminal;
    private readonly bool _isInverse;
    private readonly RowOptions _rows;
    private readonly Option<string?> _method;
    private readonly Option<string?> _ellipsoid = Options.Ellipsoid("WGS84, or the book's own");
    private readonly Option<string?> _terms = Options.Choice("--terms", "The terms of Piechocki's series. [default: 3]", "3", "10");
    private readonly Option<string?> _order =
        Options.Choice("--order", "The order of the Coast Survey's form. [default: first]", "first", "third");
    private readonly Option<bool> _worksheet = new("--worksheet")
    {
        Description = "Print the book's form, filled in, in the book's conventions.",
    };
    private readonly Option<string?> _unit = Options.Unit("The unit of distances.");
    private readonly Option<int> _precision =
        Options.Precision(3, "The decimals of a distance. Degrees get five more, and seconds one more.");
    private readonly Option<bool> _sexagesimal = Options.Sexagesimal();

    private LineCommand(Terminal terminal, bool isInverse, Argument<string[]> values, string gains, string[] methods)
    {
        (_terminal, _isInverse) = (terminal, isInverse);
        Layout inputs = Inputs(LengthUnit.Metre);
        _rows = new(values, $"CSV with the columns {inputs.Names}, or - for standard input. It gains {gains}.", inputs.Placeholders);
        _method = Options.Choice("--method", "The geodesic, the rhumb line, or a book's approximation. [default: exact]", methods);
    }

    public static Command Inverse(Terminal terminal)
    {
        var line = new LineCommand(
            terminal,
            isInverse: true,
            Options.Words("FROM TO", "Two positions. Without them, each line of standard input is lat1 lon1 lat2 lon2."),
            "distance, azimuth1, azimuth2",
            ["exact", "rhumb", "sp200", "sp8", "piechocki"]);
        return line.Complete(line._terms, new CommandWithExamples(
            "inverse",
            "Find the line between two positions. Prints azimuth1 azimuth2 distance.",
            "geogen inverse 51.47,-0.4543 -33.9461,151.1772",
            "geogen inverse \"53:55:30N 14:13:20E\" \"49:00:20N 22:52:40E\" --method piechocki --worksheet",
            "geogen inverse --csv flights.csv --unit nmi"));
    }

    public static Command Direct(Terminal terminal)
    {
        var line = new LineCommand(
            terminal,
            isInverse: false,
            Options.Words(
                "FROM AZIMUTH DISTANCE",
                "A position, degrees from north, and a distance. Without them, each line of standard input is lat1 lon1 azimuth distance."),
            "lat2, lon2, azimuth2",
            ["exact", "rhumb", "sp200", "sp8"]);
        return line.Complete(line._order, new CommandWithExamples(
            "direct",
            "Follow a line from a position. Prints lat2 lon2 azimuth2.",
            "geogen direct -33.9461,151.1772 -45 100000",
            "geogen direct \"39:48:38.316N 111:45:56.235W\" 248:09:41.58 237766.41 --method sp200 --worksheet"));
    }

    private Layout Inputs(LengthUnit unit) => _isInverse ? InverseCalculation.Inputs : DirectCalculation.Inputs(unit);

    private Command Complete(Option bookSetting, Command command)
    {
        Array.ForEach([_ellipsoid, _method, bookSetting, _worksheet, _unit, _precision, _sexagesimal], command.Add);
        _rows.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        Method method = ReadMethod(parsed);
        LengthUnit unit = parsed.GetUnit(_unit);
        parsed.RefuseAny("prints a form, which has no place in CSV.", _rows.ReadsCsv(parsed) ? [_worksheet] : []);
        parsed.RefuseAny("prints a form, whose lengths are metres. Leave out --unit.", unit == LengthUnit.Metre ? [] : [_worksheet]);

        DynamicEllipsoid ellipsoid = EllipsoidSource.Load(_terminal, parsed.GetValue(_ellipsoid), method.Book);
        var report = new BookReport(method, unit);
        Calculation calculation = _isInverse
            ? new InverseCalculation(ellipsoid, method, report, distanceComesLast: !_rows.ReadsCsv(parsed))
            : new DirectCalculation(ellipsoid, method, report);
        Layout inputs = Inputs(unit);
        var format = new ResultFormat(parsed.GetValue(_precision), parsed.GetValue(_sexagesimal)) { Unit = unit };
        _rows.Run(_terminal, parsed, [inputs], new LineParser(inputs), calculation, format);
    }

    private Method ReadMethod(ParseResult parsed)
    {
        var method = new Method(
            parsed.GetValue(_method) ?? "exact",
            parsed.GetValue(_order) == "third" ? SurveyOrder.Third : SurveyOrder.First,
            parsed.GetValue(_terms) == "10" ? PiechockiTerms.Ten : PiechockiTerms.Three,
            parsed.GetValue(_worksheet));
        parsed.RefuseAny("needs a book's method, such as --method sp200.", method.Book == Books.None ? [_worksheet, _order] : []);
        parsed.RefuseAny("needs --method piechocki.", method.Book == Books.Piechocki ? [] : [_terms]);
        return method;
    }
}
