using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Lines;

/// <summary>Reads the four values of a line: a position, and then either another or an azimuth and a distance.</summary>
internal sealed partial class LineParser(Layout layout) : ILineReader
{
    private const int ValueCount = 4;

    /// <summary>Two positions with a space around every part have 28 words.</summary>
    private const int MostWords = 32;

    private readonly Field[] _fields = layout.Fields;

    public string Expected => layout.Names;

    private bool HasTwoPositions => _fields[2].Quantity == Quantity.Latitude;

    public Fault? Read(ReadOnlySpan<char> line, Span<double> values) =>
        PlainNumbers.TryRead(line, _fields, values) ? null : ReadWords(line, values);

    public RowValues ReadArguments(string[] arguments)
    {
        RowValues values = default;
        if (PlainNumbers.TryReadOneArgumentEach(arguments, _fields, values))
        {
            return values;
        }

        if (arguments.Length != (HasTwoPositions ? 2 : 3))
        {
            if (Read(string.Join(' ', arguments), values) is Fault fault)
            {
                throw new UserException(fault.Column is 0 or > ValueCount ? fault.Message : $"{fault.ColumnName}: {fault.Message}");
            }

            return values;
        }

        (values[0], values[1]) = ReadPosition("FROM", arguments[0]);
        if (HasTwoPositions)
        {
            (values[2], values[3]) = ReadPosition("TO", arguments[1]);
        }
        else
        {
            (values[2], values[3]) = (_fields[2].ReadArgument(arguments[1]), _fields[3].ReadArgument(arguments[2]));
        }

        return values;
    }

    private static GeoPoint ReadPosition(string name, string text)
    {
        if (Positions.Read(text, out GeoPoint point) is string fault)
        {
            throw new UserException($"{name}: {fault}");
        }

        return point;
    }

    private static bool TryReadPosition(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, Span<double> values)
    {
        bool valid = Positions.TryReadWords(line, words, out GeoPoint point);
        (values[0], values[1]) = point;
        return valid;
    }

    [GeneratedRegex(@"[^-+0-9.eE,;\s]")]
    private static partial Regex Mark();

    private Fault? ReadWords(ReadOnlySpan<char> line, Span<double> values)
    {
        Span<Range> words = stackalloc Range[MostWords];
        int count = 0;
        foreach (ValueMatch word in PlainNumbers.Word().EnumerateMatches(line))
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

        string expected = $"There must be four values, {Expected.Replace(",", "")}, but there {(count == 1 ? "is" : "are")} {count}.";
        string advice = (line.Contains(',') ? " The decimal mark is a point." : "") + (hasMarks ? " Write each angle without spaces." : "");
        return count < ValueCount ? new(expected, count + 1, _fields[count].Name) : new(expected + advice, ValueCount + 1, "extra");
    }

    private Fault? ReadOneWordEach(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, Span<double> values)
    {
        for (int index = 0; index < ValueCount; index++)
        {
            // Read together, the angles of a position may come in either order.
            if (_fields[index].Quantity == Quantity.Latitude
                && (Positions.TryReadWords(line, words.Slice(index, 2), out GeoPoint point)
                    || Positions.TryReadLongitudeFirst(line[words[index].Start..words[index + 1].End], out point)))
            {
                (values[index], values[index + 1]) = point;
                index++;
            }
            else if (_fields[index].Read(line[words[index]], out values[index]) is string fault)
            {
                return new(fault, index + 1, _fields[index].Name);
            }
        }

        return null;
    }

    /// <summary>Where angles hold spaces, the line is read if there is exactly one place for the first position to end.</summary>
    private bool TryReadGroups(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, Span<double> values)
    {
        // The E of "40 N 10 E 30 1000" is the longitude's, so an azimuth gets a letter only where nothing else can have it.
        int readings = CountReadings(line, words, AngleKind.Plain, values);
        return (readings == 0 ? CountReadings(line, words, AngleKind.Longitude, values) : readings) == 1;
    }

    private int CountReadings(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, AngleKind kindOfAzimuth, Span<double> values)
    {
        Span<double> trial = stackalloc double[ValueCount];
        int readings = 0;
        for (int cut = 2; cut <= words.Length - 2; cut++)
        {
            bool isReading = TryReadPosition(line, words[..cut], trial) && (HasTwoPositions
                ? TryReadPosition(line, words[cut..], trial[2..])
                : AngleText.TryParse(line[words[cut].Start..words[^2].End], kindOfAzimuth, out trial[2])
                    && _fields[3].Read(line[words[^1]], out trial[3]) is null);
            if (isReading)
            {
                readings++;
                trial.CopyTo(values);
            }
        }

        return readings;
    }
}
