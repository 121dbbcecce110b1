using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Rows;
using GeoGen.Printed;

namespace GeoGen.Cli.Commands;

internal static class ReduceCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "CSV with the columns direction and distance, or - for standard input. It gains c and r, in seconds of arc.",
        };
        Option<string[]> centering = OffsetOption("--centering", "instrument");
        Option<string[]> reduction = OffsetOption("--reduction", "signal");
        var exact = new Option<bool>("--exact") { Description = "Use the exact formula, not the book's for small angles." };
        Option<string?> unitOption = Options.Unit("The unit of L and of the file's distances.");
        Option<int> precision = Options.Precision(2, "The decimals of a second.");
        var command = new CommandWithExamples(
            "reduce",
            "Correct a station's directions for an instrument or a signal that is not over the mark, after Zubritsky.",
            "geogen reduce station.csv --centering 0.034 355:30 --reduction 0.065 225:10")
        {
            file, centering, reduction, exact, unitOption, precision,
        };
        var csv = new CsvOptions("DIRECTION,DISTANCE");
        csv.AddTo(command);

        command.SetAction(parsed =>
        {
            LengthUnit unit = parsed.GetUnit(unitOption);
            StationOffset? instrument = ReadOffset(parsed, centering, unit), signal = ReadOffset(parsed, reduction, unit);
            if (instrument is null && signal is null)
            {
                throw new UserException("There is nothing to correct. Give --centering L THETA, --reduction L THETA or both.");
            }

            var inputs = new Layout(new("direction", Quantity.Angle) { Aliases = ["dir", "m"] }, Fields.Distance(unit, "d", "side"))
            {
                PassesNaN = true,
            };
            var corrections = new Corrections(instrument ?? default, signal ?? default, parsed.GetValue(exact));
            CsvJob.Run(terminal, csv.Read(parsed, parsed.GetRequiredValue(file)), [inputs], corrections, new(parsed.GetValue(precision)));
        });
        return command;
    }

    private static Option<string[]> OffsetOption(string name, string what) => new(name)
    {
        HelpName = "L THETA",
        Description = $"The {what}'s distance from the mark, and the angle at it, clockwise from the mark to the origin of directions.",
        Arity = new ArgumentArity(1, 2),
        AllowMultipleArgumentsPerToken = true,
    };

    private static StationOffset? ReadOffset(ParseResult parsed, Option<string[]> option, LengthUnit unit) => parsed.GetValue(option) switch
    {
        null or [] => null,
        [string length, string angle] => new(
            new Field($"{option.Name} L", Quantity.Length) { Unit = unit }.ReadArgument(length),
            new Field($"{option.Name} THETA", Quantity.Angle).ReadArgument(angle)),
        _ => throw new UserException($"{option.Name} takes two values: the length L and the angle THETA."),
    };

    private sealed class Corrections(StationOffset instrument, StationOffset signal, bool isExact) : Calculation("c", "r")
    {
        private readonly Func<StationOffset, double, double, double> _correction = isExact
            ? Zubritsky.ExactCorrection
            : Zubritsky.Correction;

        public override void Answer(int index, in RowValues row, RowSink sink)
        {
            double centering = _correction(instrument, row[0], row[1]), reduction = _correction(signal, row[0], row[1]);
            sink.Number(Quantity.Number, centering);
            sink.Number(Quantity.Number, reduction);
        }
    }
}
