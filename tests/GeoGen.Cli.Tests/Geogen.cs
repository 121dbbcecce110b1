using System.Globalization;
using System.Text;

namespace GeoGen.Cli.Tests;

/// <summary>Runs the tool inside the test's own process.</summary>
internal static class Geogen
{
    public static string MadeUpFile => Repository.PathOf("tests/GeoGen.Cli.Tests/Made-up.ellipsoid.json");

    public static ProgramResult Run(params string[] arguments) => Feed([], arguments);

    public static ProgramResult Feed(string input, params string[] arguments) => Feed(Encoding.UTF8.GetBytes(input), arguments);

    public static ProgramResult Feed(byte[] input, params string[] arguments) => Feed(new MemoryStream(input), arguments);

    public static ProgramResult Feed(Stream input, params string[] arguments)
    {
        using var output = new MemoryStream();
        var error = new StringBuilder();
        int exitCode = Tool.Run(arguments, new Terminal(input, output, line => error.Append(line).Append('\n')));
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Splits at spaces, except between double quotes.</summary>
    public static string[] Words(string commandLine) => [.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(commandLine)];

    public static string[] Lines(this string text) => text.TrimEnd('\n').Split('\n');

    public static double Number(this string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double[] Numbers(this string line) => [.. line.Split([' ', ',', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Number)];

    /// <summary>The messages of a run that must have failed.</summary>
    public static string Failed(this ProgramResult result)
    {
        Assert.Equal(1, result.ExitCode);
        return result.Error;
    }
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
