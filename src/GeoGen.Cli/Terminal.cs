using System.Runtime.InteropServices;
using System.Text;
using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli;

/// <summary>The three standard streams of one run, and whether it has failed.</summary>
internal sealed class Terminal(Stream input, Stream output, Action<string> writeMessage)
{
    private const int BrokenPipeSignal = 13;
    private const int GetDescriptorFlags = 1;

    public Stream Input { get; } = input;

    public Output Output { get; } = new(output);

    /// <summary>Writes a line to standard error. A progress bar takes this over while it shows.</summary>
    public Action<string> WriteMessage { get; set; } = writeMessage;

    public bool InputIsTyped { get; init; }

    public bool InputIsClosed { get; init; }

    public bool OutputIsSeen { get; init; }

    public bool MessagesAreSeen { get; init; }

    public bool HasFailed { get; private set; }

    public static Terminal OfThisProcess()
    {
        if (!OperatingSystem.IsWindows())
        {
            // .NET ignores a closed pipe, and would solve the rest of a file for a reader such as head that has left.
            _ = Signal(BrokenPipeSignal, handler: 0);
        }
        else if (!Console.IsInputRedirected)
        {
            Console.InputEncoding = Encoding.Unicode;
        }

        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), line => Console.Error.WriteLine(line))
        {
            InputIsTyped = !Console.IsInputRedirected,

            // .NET reuses a closed descriptor for a pipe of its own, on which a read never ends. An inherited one has no flags.
            InputIsClosed = !OperatingSystem.IsWindows() && Control(descriptor: 0, GetDescriptorFlags) != 0,
            OutputIsSeen = !Console.IsOutputRedirected,
            MessagesAreSeen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>
    /// The message follows the results so far.
    /// Control characters are spelled out, so that a file's text cannot drive the terminal.
    /// </summary>
    public void Note(string message)
    {
        Output.Flush();
        WriteMessage("geogen: " + Wording.OneLine(message));
    }

    /// <summary>Reports a mistake and makes the exit code 1, but lets the work go on.</summary>
    public void Fail(string message)
    {
        HasFailed = true;
        Note(message);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int number, nint handler);

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);
}
