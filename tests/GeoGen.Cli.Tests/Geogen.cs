using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace GeoGen.Cli.Tests;

/// <summary>Runs the tool: the native file, if one is named, and otherwise inside the test's own process.</summary>
internal static class Geogen
{
    public static string? NativeFile { get; } = Environment.GetEnvironmentVariable("GEOGEN_NATIVE") is [_, ..] path ? path : null;

    public static string MadeUpFile => Repository.PathOf("tests/GeoGen.Cli.Tests/Made-up.ellipsoid.json");

    public static ProgramResult Run(params string[] arguments) => Feed([], arguments);

    public static ProgramResult Feed(string input, params string[] arguments) => Feed(Encoding.UTF8.GetBytes(input), arguments);

    public static ProgramResult Feed(byte[] input, params string[] arguments) => Feed(new MemoryStream(input), arguments);

    public static ProgramResult Feed(Stream input, params string[] arguments)
    {
        if (NativeFile is not null)
        {
            return Feed(input, new ProcessStartInfo(NativeFile, arguments));
        }

        using var output = new MemoryStream();
        var error = new StringBuilder();
        int exitCode = Tool.Run(arguments, new Terminal(input, output, line => error.Append(line).Append('\n')));
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Runs a process on bytes, and keeps a byte-order mark in its output.</summary>
    public static ProgramResult Feed(Stream input, ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> output = ReadOnOwnThread(process.StandardOutput), error = ReadOnOwnThread(process.StandardError);
        try
        {
            using Stream pipe = process.StandardInput.BaseStream;
            Span<byte> chunk = stackalloc byte[1 << 14];
            while (input.Read(chunk) is > 0 and int count)
            {
                pipe.Write(chunk[..count]);
            }
        }
        catch (IOException)
        {
            // The tool may refuse its input before it has read it all.
        }

        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Splits at spaces, except between double quotes.</summary>
    public static string[] Words(string commandLine) => [.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(commandLine)];

    public static string[] Lines(this string text) => text.TrimEnd('\n').Split('\n');

    public static double Number(this string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double[] Numbers(this string line) =>
        [.. line.Split([' ', ',', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Number)];

    /// <summary>The messages of a run that must have failed.</summary>
    public static string Failed(this ProgramResult result)
    {
        Assert.Equal(1, result.ExitCode);
        return result.Error;
    }

    /// <summary>The output of a run that must have succeeded with no message.</summary>
    public static string Quiet(this ProgramResult result)
    {
        Assert.Empty(result.Error);
        return result.Succeeded();
    }

    /// <summary>The one message of a run that must have succeeded.</summary>
    public static string Note(this ProgramResult result)
    {
        result.Succeeded();
        return Assert.Single(result.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    private static Task<string> ReadOnOwnThread(StreamReader reader) => Task.Factory.StartNew(
        new StreamReader(reader.BaseStream, new UTF8Encoding(), detectEncodingFromByteOrderMarks: false).ReadToEnd,
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);
}

internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("geogen-").FullName;

    public string Write(string name, string text)
    {
        string path = System.IO.Path.Combine(Path, name);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}

/// <summary>Hands out a few bytes at a time, as a slow pipe does.</summary>
internal sealed class TrickleStream(byte[] bytes, int bytesPerRead) : MemoryStream(bytes)
{
    public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, bytesPerRead)]);
}
