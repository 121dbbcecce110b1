using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Commands;

/// <summary>The options of a command that takes its rows from its arguments, from the lines of standard input, or from CSV.</summary>
internal sealed class RowOptions(Argument<string[]> values, string describeFile, string placeholders)
{
    private readonly Option<string?> _csv = new("--csv") { HelpName = "FILE", Description = describeFile };
    private readonly CsvOptions _csvOptions = new(placeholders);

    public void AddTo(Command command)
    {
        command.Add(values);
        command.Add(_csv);
        _csvOptions.AddTo(command);
    }

    public bool ReadsCsv(ParseResult parsed) => parsed.GetValue(_csv) is not null;

    public void Run(
        Terminal terminal, ParseResult parsed, Layout[] layouts, ILineReader reader, Calculation calculation, ResultFormat format)
    {
        string[] arguments = parsed.GetValue(values) ?? [];
        if (parsed.GetValue(_csv) is string path)
        {
            if (arguments.Length > 0)
            {
                throw new UserException("Give either positions or --csv, not both.");
            }

            CsvJob.Run(terminal, _csvOptions.Read(parsed, path), layouts, calculation, format);
            return;
        }

        parsed.RefuseAny("needs --csv FILE.", _csvOptions.Columns, _csvOptions.DecimalMark, _csvOptions.ByteOrderMark);
        var sink = new LineSink(terminal.Output, format);
        if (arguments is [] or ["-"])
        {
            if (terminal.InputIsTyped)
            {
                terminal.Note($"Type {reader.Expected} on each line. Ctrl+C ends.");
            }

            using TextSource source = TextSource.Open(terminal, "-", parsed.GetValue(_csvOptions.Encoding));
            new LineStream(terminal, reader, calculation, sink).Run(source);
        }
        else
        {
            parsed.RefuseAny("applies only to a file or to standard input.", _csvOptions.Encoding);
            RowValues row = reader.ReadArguments(arguments);
            calculation.Prepare(new(in row));
            calculation.Answer(0, row, sink);
            sink.EndLine();
        }

        calculation.Conclude(terminal);
    }
}
