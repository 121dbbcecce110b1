using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace GeoGen.Cli.Commands;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class CommandWithExamples(string name, string description, params string[] examples) : Command(name, description)
{
    public string[] Examples { get; } = examples;
}

/// <summary>Writes the usual help, and then a command's examples, or the first of each command's.</summary>
internal sealed class Examples(HelpAction usualHelp) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddToHelp(RootCommand root)
    {
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Examples((HelpAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        // The usage line bears the assembly's name, which is not the command's.
        TextWriter output = parseResult.InvocationConfiguration.Output;
        using var usual = new StringWriter();
        parseResult.InvocationConfiguration.Output = usual;
        usualHelp.Invoke(parseResult);
        output.WriteLine(usual.ToString().Replace($"  {RootCommand.ExecutableName} ", "  geogen ").TrimEnd());

        Command command = parseResult.CommandResult.Command;
        output.WriteLine("\nExamples:");
        IEnumerable<string> firstOfEach = command.Subcommands.Cast<CommandWithExamples>().Select(each => each.Examples[0]);
        foreach (string example in (command as CommandWithExamples)?.Examples ?? firstOfEach)
        {
            output.WriteLine("  " + example);
        }

        return 0;
    }
}
