using System.Diagnostics;

namespace GeoGen.Testing;

public sealed record ProgramResult(int ExitCode, string Output, string Error)
{
    /// <summary>The output of a run that must have succeeded.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{Output}\n{Error}");
        return Output;
    }
}

/// <summary>Runs other programs to their end.</summary>
public static class Programs
{
    public static ProgramResult Run(string program, IEnumerable<string> arguments, string input = "") =>
        Run(new ProcessStartInfo(program, arguments), input);

    public static ProgramResult Run(ProcessStartInfo start, string input = "")
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start) ?? throw new InvalidOperationException($"{start.FileName} did not start.");
        Task<string> output = ReadOnOwnThread(process.StandardOutput);
        Task<string> error = ReadOnOwnThread(process.StandardError);
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new ProgramResult(process.ExitCode, output.Result, error.Result);
    }

    // The callers block, and would starve a small thread pool.
    private static Task<string> ReadOnOwnThread(StreamReader reader) =>
        Task.Factory.StartNew(reader.ReadToEnd, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
