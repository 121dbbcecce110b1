using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Lines;

/// <summary>Reads the four values of a line: a position, and then either another or an azimuth and a distance.</summary>
internal sealed partial class LineParser(Field[] fields)
{
    private const int ValueCount = LineProblem.InputCount;

    /// <summary>Two positions with a space around every part have 28 words.</summary>
    private const int MostWords = 32;

    private bool HasTwoPositions => fields[2].Quantity == Quantity.Latitude;

    /// <summary>Returns what is wrong with the line, or null.</summary>
    public Fault? Read(ReadOnlySpan<char> line, Span<double> values) => TryReadPlainNumbers(line, values) ? null : ReadWords(line, values);

    /// <summary>Reads a command's arguments, where the shell's quotes may already tell where each position ends.</summary>
    public double[] ReadArguments(string[] arguments)
    {
        double[] values = new double[ValueCount];
        if (TryReadOneArgumentEach(arguments, values))
        {
            return values;
        }

        if (arguments.Length != (HasTwoPositions ? 2 : 3))
        {
            return Read(string.Join(' ', arguments), values) is Fault fault
                ? throw new UserException(fault.Column is 0 or > ValueCount ? fault.Message : $"{fault.ColumnName}: {fault.Message}")
                : values;
        }

        (values[0], values[1]) = ReadPosition("FROM", arguments[0]);
        (values[2], values[3]) = HasTwoPositions ? Pair(ReadPosition("TO", arguments[1])) : (fields[2].ReadArgument(arguments[1]), fields[3].ReadArgument(arguments[2]));
        return values;

        static (double, double) Pair(GeoPoint point) => (point.Latitude, point.Longitude);
    }

    private static GeoPoint ReadPosition(string name, string text)
    {
        try
        {
            return GeoPoint.Parse(text);
        }
        catch (FormatException unreadable)
        {
            throw new UserException($"{name}: {unreadable.Message}");
        }
        catch (ArgumentOutOfRangeException beyond)
        {
            throw new UserException($"{name}: '{text}' is not a position. {UserException.Explain(beyond)}");
        }
    }

    private static bool TryReadPosition(ReadOnlySpan<char> text, Span<double> values)
    {
        bool valid = GeoPoint.TryParse(text, out GeoPoint point);
        (values[0], values[1]) = point;
        return valid;
    }

    /// <summary>A word, or the gap between two commas where one is missing.</summary>
    [GeneratedRegex(@"[^\s,;]+|(?<=^|[,;])(?=\s*[,;])")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^-+0-9.eE,;\s]")]
    private static partial Regex Mark();

    private bool TryReadOneArgumentEach(string[] arguments, double[] values) =>
        arguments.Length == ValueCount && Enumerable.Range(0, ValueCount).All(index => fields[index].Read(arguments[index], out values[index]) is null);

    /// <summary>The quick way through what programs write.</summary>
    private bool TryReadPlainNumbers(ReadOnlySpan<char> line, Span<double> values)
    {
        int at = 0;
        for (int index = 0; index < ValueCount; index++)
        {
            int length = fields[index].ReadNumber(line[at..], out values[index]);
            at += length;
            bool isLast = index == ValueCount - 1;
            if (length == 0 || (at == line.Length) != isLast || (!isLast && line[at++] is not (' ' or '\t' or ',')))
            {
                return false;
            }
        }

        return true;
    }

    private Fault? ReadWords(ReadOnlySpan<char> line, Span<double> values)
    {
        Span<Range> words = stackalloc Range[MostWords];
        int count = 0;
        foreach (ValueMatch word in Word().EnumerateMatches(line))
        {
            words[Math.Min(count++, MostWords - 1)] = word.Index..(word.Index + word.Length);
        }

        if (count == ValueCount)
        {
            return ReadOneWordEach(line, words, values);
        }

        // Bare numbers are never grouped into degrees and minutes: a fifth one is more likely a height, or a decimal comma's tail.
        bool hasMarks = Mark().IsMatch(line);
        if (count is > ValueCount and <= MostWords && hasMarks && TryReadGroups(line, words[..count], values))
        {
            return null;
        }

        string expected = $"There must be four values, {string.Join(' ', fields.Select(field => field.Name))}, but there {(count == 1 ? "is" : "are")} {count}.";
        string advice = (line.Contains(',') ? " The decimal mark is a point." : "") + (hasMarks ? " Write each angle without spaces." : "");
        return count < ValueCount ? new(expected, count + 1, fields[count].Name) : new(expected + advice, ValueCount + 1, "extra");
    }

    private Fault? ReadOneWordEach(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, Span<double> values)
    {
        for (int index = 0; index < ValueCount; index++)
        {
            // Read together, the angles of a position may come in either order.
            if (fields[index].Quantity == Quantity.Latitude && TryReadPosition(line[words[index].Start..words[index + 1].End], values[index..]))
            {
                index++;
            }
            else if (fields[index].Read(line[words[index]], out values[index]) is string fault)
            {
                return new(fault, index + 1, fields[index].Name);
            }
        }

        return null;
    }

    /// <summary>Where angles hold spaces, the line is read if there is exactly one place for the first position to end.</summary>
    private bool TryReadGroups(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, Span<double> values)
    {
        Span<double> trial = stackalloc double[ValueCount];
        int readings = 0;
        for (int cut = 2; cut <= words.Length - 2; cut++)
        {
            bool isReading = TryReadPosition(line[..words[cut - 1].End], trial) && (HasTwoPositions
                ? TryReadPosition(line[words[cut].Start..words[^1].End], trial[2..])
                : AngleText.TryParse(line[words[cut].Start..words[^2].End], out trial[2]) && fields[3].Read(line[words[^1]], out trial[3]) is null);
            if (isReading)
            {
                readings++;
                trial.CopyTo(values);
            }
        }

        return readings == 1;
    }
}
