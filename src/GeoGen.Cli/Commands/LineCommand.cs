using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Model;
using GeoGen.Printed;

namespace GeoGen.Cli.Commands;

/// <summary>The commands inverse and direct, which each take their lines from arguments, from standard input or from CSV.</summary>
internal sealed class LineCommand
{
    private readonly Terminal _terminal;
    private readonly LineProblem _problem;
    private readonly Argument<string[]> _values;
    private readonly Option<string?> _method;
    private readonly CsvOptions _csvOptions;
    private readonly Option<string?> _ellipsoid = Options.Ellipsoid("WGS84, or the book's own");
    private readonly Option<string?> _terms = Options.Choice("--terms", "The terms of Piechocki's series. [default: 3]", "3", "10");
    private readonly Option<string?> _order = Options.Choice("--order", "The order of the Coast Survey's form. [default: first]", "first", "third");
    private readonly Option<bool> _worksheet = new("--worksheet") { Description = "Print the book's form, filled in, in the book's conventions." };
    private readonly Option<int> _precision = Options.Precision(3, "The decimals of a distance. Degrees get five more, and seconds one more.");
    private readonly Option<bool> _sexagesimal = new("--dms") { Description = "Write angles as degrees, minutes and seconds." };
    private readonly Option<string?> _csv;

    private LineCommand(Terminal terminal, LineProblem problem, Argument<string[]> values, string[] methods)
    {
        (_terminal, _problem, _values) = (terminal, problem, values);
        _method = Options.Choice("--method", "The geodesic, the rhumb line, or a book's approximation. [default: exact]", methods);
        _csvOptions = new(problem.Inputs);
        _csv = new("--csv")
        {
            HelpName = "FILE",
            Description = $"CSV with the columns {Names(problem.Inputs)}, or - for standard input. It gains {Names(problem.Results)}.",
        };
    }

    public static Command Inverse(Terminal terminal)
    {
        var line = new LineCommand(
            terminal,
            LineProblem.Inverse,
            Options.Words("FROM TO", "Two positions. Without them, each line of standard input is lat1 lon1 lat2 lon2."),
            ["exact", "rhumb", "sp200", "sp8", "piechocki"]);
        return line.Complete(line._terms, new CommandWithExamples(
            "inverse",
            "Find the line between two positions. Prints azimuth1 azimuth2 distance.",
            "geogen inverse 51.47,-0.4543 -33.9461,151.1772",
            "geogen inverse \"53:55:30N 14:13:20E\" \"49:00:20N 22:52:40E\" --method piechocki --worksheet",
            "geogen inverse --csv flights.csv"));
    }

    public static Command Direct(Terminal terminal)
    {
        var line = new LineCommand(
            terminal,
            LineProblem.Direct,
            Options.Words("FROM AZIMUTH DISTANCE", "A position, degrees from north, and metres. Without them, each line of standard input is lat1 lon1 azimuth distance."),
            ["exact", "rhumb", "sp200", "sp8"]);
        return line.Complete(line._order, new CommandWithExamples(
            "direct",
            "Follow a line from a position. Prints lat2 lon2 azimuth2.",
            "geogen direct -33.9461,151.1772 -45 100000",
            "geogen direct \"39:48:38.316N 111:45:56.235W\" 248:09:41.58 237766.41 --method sp200 --worksheet"));
    }

    private static string Names(Field[] fields) => string.Join(", ", fields.Select(field => field.Name));

    private Command Complete(Option bookSetting, Command command)
    {
        command.Add(_values);
        Array.ForEach([_ellipsoid, _method, bookSetting, _worksheet, _precision, _sexagesimal, _csv], command.Add);
        _csvOptions.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        MethodChoice choice = ReadChoice(parsed);
        string[] arguments = parsed.GetValue(_values) ?? [];
        Method method = _problem.Bind(EllipsoidSource.Load(_terminal, parsed.GetValue(_ellipsoid), choice.Book), choice);
        var format = new ResultFormat(parsed.GetValue(_precision), parsed.GetValue(_sexagesimal));
        if (parsed.GetValue(_csv) is string path)
        {
            parsed.RefuseAny("prints a form, which has no place in CSV.", _worksheet);
            CsvSettings settings = arguments.Length == 0 ? _csvOptions.Read(parsed, path) : throw new UserException("Give either positions or --csv, not both.");
            CsvJob.Run(_terminal, new(_problem.Inputs, _problem.Results, method.Solve) { SolveMany = method.SolveMany }, format, settings);
            return;
        }

        parsed.RefuseAny("needs --csv FILE.", _csvOptions.Columns, _csvOptions.DecimalMark, _csvOptions.ByteOrderMark);
        var answers = new AnswerWriter(_terminal.Output, _problem, method, format, parsed.GetValue(_worksheet));
        var parser = new LineParser(_problem.Inputs);
        if (arguments is [] or ["-"])
        {
            AnswerStandardInput(parser, answers, parsed.GetValue(_csvOptions.Encoding));
        }
        else
        {
            parsed.RefuseAny("applies only to a file or to standard input.", _csvOptions.Encoding);
            answers.Write(parser.ReadArguments(arguments));
            _terminal.Output.WriteLine();
        }
    }

    private MethodChoice ReadChoice(ParseResult parsed)
    {
        var choice = new MethodChoice(
            parsed.GetValue(_method) ?? "exact",
            parsed.GetValue(_order) == "third" ? SurveyOrder.Third : SurveyOrder.First,
            parsed.GetValue(_terms) == "10" ? PiechockiTerms.Ten : PiechockiTerms.Three);
        parsed.RefuseAny("needs a book's method, such as --method sp200.", choice.Book == Books.None ? [_worksheet, _order] : []);
        parsed.RefuseAny("needs --method piechocki.", choice.Book == Books.Piechocki ? [] : [_terms]);
        return choice;
    }

    private void AnswerStandardInput(LineParser parser, AnswerWriter answers, string? encoding)
    {
        if (_terminal.InputIsTyped)
        {
            _terminal.Note($"Type {Names(_problem.Inputs)} on each line. Ctrl+C ends.");
        }

        using TextSource source = TextSource.Open(_terminal, "-", encoding);
        new LineStream(_terminal, parser, answers).Run(source);
    }
}
