using System.CommandLine;
using System.CommandLine.Parsing;
using GeoGen.Cli.Commands;

namespace GeoGen.Cli;

internal static class Tool
{
    private const string Description =
        "Lines, areas, places, coordinates and geodetic tables on any ellipsoid. Angles are degrees, and lengths are metres by default.";

    /// <summary>Runs one command line, and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(Description)
        {
            LineCommand.Inverse(terminal),
            LineCommand.Direct(terminal),
            RouteCommand.Create(terminal),
            AreaCommand.Create(terminal),
            PlaceCommands.Within(terminal),
            PlaceCommands.Nearest(terminal),
            new ConvertCommand(terminal).Create(),
            TableCommand.Create(terminal),
            ReduceCommand.Create(terminal),
            ListCommand.Create(terminal),
            AddCommand.Create(terminal),
        };
        Examples.AddToHelp(root);

        try
        {
            try
            {
                Invoke(root.Parse(WithHelpOption(arguments), new ParserConfiguration { ResponseFileTokenReplacer = null }), terminal);
            }
            finally
            {
                terminal.Output.Flush();
            }
        }
        catch (Exception mistake) when (mistake is UserException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            terminal.Fail(UserException.Explain(mistake));
        }

        return terminal.HasFailed ? 1 : 0;
    }

    private static string[] WithHelpOption(string[] arguments) =>
        arguments is [] or ["help", ..] ? [.. arguments.Skip(1), "--help"] : arguments;

    /// <summary>A misspelt option leaves its value unmatched too, so it alone is named.</summary>
    private static string Describe(ParseResult parsed)
    {
        Token? unknown = parsed.Tokens.FirstOrDefault(token => token.Type == TokenType.Argument && Options.LooksLikeOption(token));
        return parsed.UnmatchedTokens.Count > 0 && unknown is not null && parsed.CommandResult.Command is not RootCommand
            ? $"There is no option '{unknown.Value}'."
            : string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
    }

    private static void Invoke(ParseResult parsed, Terminal terminal)
    {
        if (parsed.Errors.Count > 0)
        {
            string command = parsed.CommandResult.Command is RootCommand ? "geogen" : $"geogen {parsed.CommandResult.Command.Name}";
            throw new UserException($"{Describe(parsed)} See '{command} --help'.");
        }

        // The library's own handler for Ctrl+C would hold a run that waits for input for two more seconds.
        parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Output,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }
}
