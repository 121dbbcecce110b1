using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoGen.Testing;

/// <summary>A line of a console block that starts with <c>$</c>, and the lines that the page shows under it.</summary>
internal sealed record Command(int Line, string Text, string Output);

/// <summary>The commands of one page, which bash runs in turn in an empty folder.</summary>
internal static class Session
{
    private const string Prompt = "$ ";
    private const string AnyLines = "...";

    /// <summary>Reads a console block that starts at a line of its page.</summary>
    public static IEnumerable<Command> Parse(string block, int firstLine)
    {
        string[] lines = block.Split('\n');
        Assert.True(IsCommand(lines[0]), $"The console block at line {firstLine} must start with a command after '{Prompt}'.");
        return lines.Index().Where(line => IsCommand(line.Item)).Select(line => new Command(
            firstLine + line.Index,
            line.Item[Prompt.Length..],
            string.Join('\n', lines.Skip(line.Index + 1).TakeWhile(next => !IsCommand(next)))));
    }

    /// <summary>Runs the commands, and lists those that do not print what the page shows.</summary>
    /// <param name="page">The page's name.</param>
    /// <param name="commands">All of its commands.</param>
    /// <param name="tool">The program that <c>geogen</c> stands for, and its first arguments.</param>
    public static List<string> Faults(string page, IEnumerable<Command> commands, string[] tool)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("geogen-manual-");
        try
        {
            List<string> faults = [];
            foreach (Command command in commands)
            {
                SupplyFile(command, folder.FullName);
                string printed = Run(command.Text, folder.FullName, tool);
                if (!Matches(command.Output, printed))
                {
                    faults.Add($"{page}({command.Line}): the page says\n{command.Output}\nbut the command prints\n{printed}");
                }
            }

            return faults;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool IsCommand(string line) => line.StartsWith(Prompt, StringComparison.Ordinal);

    // A page introduces an input file by showing it with cat.
    private static void SupplyFile(Command command, string folder)
    {
        if (command.Text.Split(' ') is ["cat", string name] && !File.Exists(Path.Combine(folder, name)))
        {
            File.WriteAllText(Path.Combine(folder, name), command.Output + "\n");
        }
    }

    private static string Run(string command, string folder, string[] tool)
    {
        const string Setup = """exec 2>&1; tool=("$@"); geogen() { "${tool[@]}" "$@"; }; """;
        var start = new ProcessStartInfo("bash", ["-c", Setup + command, "bash", .. tool])
        {
            WorkingDirectory = folder,
            StandardOutputEncoding = Encoding.UTF8,
        };
        return Programs.Run(start).Output;
    }

    private static bool Matches(string shown, string printed)
    {
        IEnumerable<string> lines = Page.Tidy(shown).Split('\n')
            .Select(line => line == AnyLines ? @"(.*\n)*" : Regex.Escape(line) + @"\n");
        return Regex.IsMatch(Page.Tidy(printed) + "\n", $@"\A{string.Concat(lines)}\z");
    }
}
