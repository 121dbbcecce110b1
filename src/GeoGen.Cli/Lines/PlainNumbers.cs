using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Lines;

/// <summary>Reads input that has just one value for each field.</summary>
internal static partial class PlainNumbers
{
    /// <summary>Reads what programs write: decimal numbers, with one space, tab or comma between them.</summary>
    public static bool TryRead(ReadOnlySpan<char> line, Field[] fields, Span<double> values)
    {
        int at = 0;
        for (int index = 0; index < fields.Length; index++)
        {
            int length = fields[index].ReadNumber(line[at..], out values[index]);
            at += length;
            if (at == line.Length)
            {
                return length > 0 && index == fields.Length - 1;
            }

            if (length == 0 || line[at++] is not (' ' or '\t' or ','))
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>Reads numbers with any spaces, commas or semicolons between them. Returns what is wrong with the line, or null.</summary>
    public static Fault? Read(ReadOnlySpan<char> line, Layout layout, Span<double> values)
    {
        Field[] fields = layout.Fields;
        if (TryRead(line, fields, values))
        {
            return null;
        }

        string[] words = [.. Word().Matches(line.ToString()).Select(word => word.Value)];
        if (words.Length != fields.Length)
        {
            string advice = words.Length > fields.Length && line.Contains(',') ? " The decimal mark is a point." : "";
            string found = words.Length == 1 ? "is 1" : $"are {words.Length}";
            return new($"There must be {fields.Length} numbers, {layout.Names}, but there {found}.{advice}");
        }

        for (int index = 0; index < fields.Length; index++)
        {
            if (fields[index].Read(words[index], out values[index]) is string fault)
            {
                return new(fault, index + 1, fields[index].Name);
            }
        }

        return null;
    }

    public static bool TryReadOneArgumentEach(string[] arguments, Field[] fields, Span<double> values)
    {
        bool fits = arguments.Length == fields.Length;
        for (int index = 0; fits && index < fields.Length; index++)
        {
            fits = fields[index].Read(arguments[index], out values[index]) is null;
        }

        return fits;
    }

    /// <summary>A word, or the gap between two commas where one is missing.</summary>
    [GeneratedRegex(@"[^\s,;]+|(?<=^|[,;])(?=\s*[,;])")]
    public static partial Regex Word();
}
