using GeoGen.Model.Files;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Streams;

/// <summary>Reads ellipsoid files and map grid files as the generator does.</summary>
internal static class DefinitionFiles
{
    public static bool LooksLikePath(string text) =>
        text.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || text.AsSpan().ContainsAny('/', '\\');

    /// <summary>Shows the file's diagnostics, and returns null if one of them is an error.</summary>
    public static T? Read<T>(Terminal terminal, string path, Func<byte[], Reading<T>> read)
        where T : class
    {
        using FileStream file = Files.OpenRead(path);
        byte[] bytes = new byte[DefinitionFile.MaxBytes + 1];
        Reading<T> reading = read(bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)]);
        foreach (Problem problem in reading.Problems)
        {
            terminal.Note(
                $"{path}({problem.Line},{problem.Column}): {(problem.IsWarning ? "warning" : "error")} {problem.Id}: {problem.Message}");
        }

        return reading.Definition;
    }
}
