using GeoGen.Model.Text;
using Spectre.Console;

namespace GeoGen.Cli.Streams;

internal static class ProgressBar
{
    /// <summary>A shorter file is done before a bar could be read.</summary>
    private const long ShortestFile = 4 << 20;

    /// <summary>Runs the work, with a bar on standard error if that is a terminal and the results go elsewhere.</summary>
    /// <param name="terminal">Where the bar shows.</param>
    /// <param name="source">The file whose reading it follows.</param>
    /// <param name="work">Calls its argument now and then, to move the bar.</param>
    public static void Show(Terminal terminal, TextSource source, Action<Action> work)
    {
        if (terminal.MessagesAreSeen && !terminal.OutputIsSeen && source.Length >= ShortestFile)
        {
            Draw(terminal, source, work);
        }
        else
        {
            work(() => { });
        }
    }

    private static void Draw(Terminal terminal, TextSource source, Action<Action> work)
    {
        // Left to itself, Spectre.Console sees that standard output is redirected, and draws nothing.
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        Action<string> writePlainly = terminal.WriteMessage;
        terminal.WriteMessage = console.WriteLine;

        // The bar hides the cursor, and Ctrl+C ends the process before the bar can show it again.
        Console.CancelKeyPress += (_, _) => console.Cursor.Show();
        try
        {
            console.Progress().AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                .Start(context =>
                {
                    ProgressTask task =
                        context.AddTask(Markup.Escape(Wording.OneLine(Path.GetFileName(source.Name))), maxValue: source.Length);
                    work(() => task.Value = source.BytesRead);
                });
        }
        finally
        {
            terminal.WriteMessage = writePlainly;
        }
    }
}
