using System.Text;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>What the reading of every kind of file shares: its size, its encoding, its JSON and the places of its problems.</summary>
public static class DefinitionFile
{
    /// <summary>A larger file is refused, so a caller need read no more than one byte past this.</summary>
    public const int MaxBytes = 1 << 20;

    public static Reading<T> TooLarge<T>()
        where T : class => Unreadable<T>("The file is larger than 1 MB. Keep only the definition in it.");

    public static Reading<T> Unreadable<T>(string message)
        where T : class => new(null, [new(ProblemKind.UnreadableFile, default, message)]);

    /// <summary>Decodes UTF-8 or UTF-16, with or without a byte-order mark, and reads the text.</summary>
    public static Reading<T> Read<T>(byte[] bytes, string defaultName, TextReading<T> read)
        where T : class =>
        bytes.Length > MaxBytes ? TooLarge<T>() : read(Decoding.Decode(bytes, out bool isGuess), defaultName, isGuess);

    /// <summary>What <paramref name="define"/> returns stands only if none of the problems that it finds is an error.</summary>
    internal static Reading<T> Read<T>(string text, bool encodingIsGuess, Func<Findings, T?> define)
        where T : class
    {
        if (text.Length > MaxBytes || Encoding.UTF8.GetByteCount(text) > MaxBytes)
        {
            return TooLarge<T>();
        }

        var findings = new Findings(encodingIsGuess);
        T? definition = findings.Attempt(() => define(findings));
        return new(
            findings.Problems.All(problem => problem.IsWarning) ? definition : null,
            [.. findings.Problems.OrderBy(problem => problem.Extent.Start).Select(problem => Locate(problem, text))]);
    }

    /// <summary>The one object that a file holds.</summary>
    internal static JsonValue Root(string text, FileKind kind)
    {
        JsonValue root = JsonReader.Read(text, ProjJson.HeadingLength(text), kind.Example);
        if (root.Kind != JsonKind.Members)
        {
            string message = $"The file holds {root.Description}. Write one object, such as {kind.Example}.";
            throw new ProblemException(ProblemKind.WrongValue, root.Extent, message);
        }

        return root;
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

/// <summary>Reads the decoded text of one kind of file. <paramref name="defaultName"/> serves where the file gives no name.</summary>
public delegate Reading<T> TextReading<T>(string text, string defaultName, bool encodingIsGuess)
    where T : class;
