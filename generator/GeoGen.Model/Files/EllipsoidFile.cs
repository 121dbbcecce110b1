using System.Text;
using GeoGen.Model.Json;

namespace GeoGen.Model.Files;

/// <summary>What reading a file gave.</summary>
/// <param name="Definition">Null exactly when one of the problems is an error.</param>
/// <param name="Problems">Errors and warnings, in the order of their places in the file.</param>
public sealed record Reading(EllipsoidDefinition? Definition, IReadOnlyList<Problem> Problems);

/// <summary>Reads ellipsoid files. A bad file gives problems, never an exception.</summary>
public static class EllipsoidFile
{
    /// <summary>A larger file is refused, so a caller need read no more than one byte past this.</summary>
    public const int MaxBytes = 1 << 20;

    internal const string Example = "{ \"ellipsoid\": \"WGS84\" }";

    public static Reading TooLarge { get; } =
        new(null, [new(ProblemKind.UnreadableFile, default, "The file is larger than 1 MB. Keep only the ellipsoid's definition in it.")]);

    /// <summary>Reads UTF-8 or UTF-16, with or without a byte-order mark. <paramref name="defaultName"/> serves where the file gives no name.</summary>
    public static Reading Read(byte[] bytes, string defaultName) =>
        bytes.Length > MaxBytes ? TooLarge : Read(Decoding.Decode(bytes, out bool isGuess), defaultName, isGuess);

    /// <summary>Reads decoded text. <paramref name="defaultName"/> serves where the file gives no name.</summary>
    public static Reading Read(string text, string defaultName, bool encodingIsGuess = false)
    {
        if (text.Length > MaxBytes || Encoding.UTF8.GetByteCount(text) > MaxBytes)
        {
            return TooLarge;
        }

        List<Problem> problems = [];
        EllipsoidDefinition? definition = null;
        try
        {
            definition = new DefinitionReader(defaultName, encodingIsGuess, problems).Read(JsonReader.Read(text, ProjJson.HeadingLength(text)));
        }
        catch (ProblemException stop)
        {
            // In Shift JIS, the second byte of a letter can be that of a backslash.
            string doubt = encodingIsGuess ? " The file is not saved as Unicode, which may be the cause; save it as UTF-8." : "";
            problems.AddRange(stop.Problems.Select(problem => problem.Kind == ProblemKind.BrokenJson ? problem with { Message = problem.Message + doubt } : problem));
        }

        return new(
            problems.All(problem => problem.IsWarning) ? definition : null,
            [.. problems.OrderBy(problem => problem.Extent.Start).Select(problem => Locate(problem, text))]);
    }

    private static Problem Locate(Problem problem, string text)
    {
        int line = 1, lineStart = text.StartsWith("\uFEFF", StringComparison.Ordinal) ? 1 : 0;
        for (int at = 0; at < problem.Extent.Start; at++)
        {
            if (text[at] == '\n' || (text[at] == '\r' && (at + 1 == text.Length || text[at + 1] != '\n')))
            {
                (line, lineStart) = (line + 1, at + 1);
            }
        }

        return problem with { Line = line, Column = problem.Extent.Start - lineStart + 1 };
    }
}
