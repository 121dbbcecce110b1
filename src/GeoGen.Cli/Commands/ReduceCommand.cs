using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Lines;
using GeoGen.Cli.Rows;
using GeoGen.Printed;

namespace GeoGen.Cli.Commands;

internal static class ReduceCommand
{
    public static Command Create(Terminal terminal)
    {
        Field[] inputs =
        [
            new("direction", Quantity.Angle) { Aliases = ["dir", "m"] },
            LineProblem.Distance with { Aliases = [.. LineProblem.Distance.Aliases, "d", "side"] },
        ];
        var file = new Argument<string>("FILE") { Description = "CSV with the columns direction and distance, or - for standard input. It gains c and r, in seconds of arc." };
        Option<string[]> centering = OffsetOption("--centering", "instrument");
        Option<string[]> reduction = OffsetOption("--reduction", "signal");
        var exact = new Option<bool>("--exact") { Description = "Use the exact formula, not the book's for small angles." };
        Option<int> precision = Options.Precision(2, "The decimals of a second.");
        var command = new CommandWithExamples(
            "reduce",
            "Correct a station's directions for an instrument or a signal that is not over the mark, after Zubritsky.",
            "geogen reduce station.csv --centering 0.034 355:30 --reduction 0.065 225:10")
        {
            file, centering, reduction, exact, precision,
        };
        var csv = new CsvOptions(inputs);
        csv.AddTo(command);

        command.SetAction(parsed =>
        {
            StationOffset? instrument = ReadOffset(parsed, centering), signal = ReadOffset(parsed, reduction);
            if (instrument is null && signal is null)
            {
                throw new UserException("There is nothing to correct. Give --centering L THETA, --reduction L THETA or both.");
            }

            Func<StationOffset, double, double, double> correction = parsed.GetValue(exact) ? Zubritsky.ExactCorrection : Zubritsky.Correction;
            var calculation = new Calculation(inputs, [new("c", Quantity.Seconds), new("r", Quantity.Seconds)], (sight, results) =>
            {
                results[0] = correction(instrument ?? default, sight[0], sight[1]);
                results[1] = correction(signal ?? default, sight[0], sight[1]);
            });
            CsvJob.Run(terminal, calculation, new ResultFormat(parsed.GetValue(precision)), csv.Read(parsed, parsed.GetRequiredValue(file)));
        });
        return command;
    }

    private static Option<string[]> OffsetOption(string name, string what) => new(name)
    {
        HelpName = "L THETA",
        Description = $"The {what}'s distance from the mark in metres, and the angle at it, clockwise from the mark to the origin of directions.",
        Arity = new ArgumentArity(1, 2),
        AllowMultipleArgumentsPerToken = true,
    };

    private static StationOffset? ReadOffset(ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) switch
    {
        null or [] => null,
        [string length, string angle] => new(
            new Field($"{option.Name} L", Quantity.Metres).ReadArgument(length),
            new Field($"{option.Name} THETA", Quantity.Angle).ReadArgument(angle)),
        _ => throw new UserException($"{option.Name} takes two values: the length L and the angle THETA."),
    };
}
