using GeoGen.Cli.Streams;
using Sylvan.Data.Csv;

namespace GeoGen.Cli.Csv;

/// <summary>
/// Parts text into records and cells, and counts its lines.
/// A record is one line, unless a quoted cell holds a line break.
/// </summary>
internal sealed class CsvRecords(TextReader text, char delimiter, long firstLine) : IDisposable
{
    private const int ShortestBuffer = 128, UsualBuffer = 1 << 14;

    /// <summary>
    /// Sylvan drops the rows that start with its mark for comments, and cannot do without one.
    /// No decoder ever yields this one there.
    /// </summary>
    private const char LoneLowSurrogate = '\uDC00';

    private readonly int _firstBufferSize = UsualBuffer;
    private CsvDataReader? _reader;

    public CsvRecords(string text, char delimiter, long firstLine)
        : this(new StringReader(text), delimiter, firstLine) => _firstBufferSize = Math.Min(ShortestBuffer + text.Length, UsualBuffer);

    /// <summary>The line on which the next record starts.</summary>
    public long NextLine { get; private set; } = firstLine;

    /// <summary>Reading stopped at a record of over a megabyte, and not at the end of the text.</summary>
    public bool HasOverflowed { get; private set; }

    /// <summary>The last record as it stands in the text, if it has more than one line.</summary>
    public string? RecordOfSeveralLines { get; private set; }

    public static int CountBreaks(ReadOnlySpan<char> lines) => lines.Count('\n') + lines.Count('\r') - lines.Count("\r\n");

    public bool TryRead(CsvRow row)
    {
        try
        {
            _reader ??= Open();
            if (!_reader.Read())
            {
                return false;
            }
        }
        catch (CsvRecordTooLargeException)
        {
            HasOverflowed = true;
            return false;
        }

        row.Start(NextLine++);
        for (int column = 0; column < _reader.RowFieldCount; column++)
        {
            row.Add(_reader.GetFieldSpan(column));
        }

        ReadOnlySpan<char> record = WithoutLineEnd(_reader.GetRawRecordSpan());
        RecordOfSeveralLines = null;
        if (record.ContainsAny('\n', '\r'))
        {
            RecordOfSeveralLines = record.ToString();
            NextLine += CountBreaks(record);
        }

        return true;
    }

    public void Dispose() => _reader?.Dispose();

    private static ReadOnlySpan<char> WithoutLineEnd(ReadOnlySpan<char> record) => record switch
    {
        [.. var cells, '\r', '\n'] => cells,
        [.. var cells, '\n' or '\r'] => cells,
        _ => record,
    };

    private CsvDataReader Open() => CsvDataReader.Create(text, new CsvDataReaderOptions
    {
        HasHeaders = false,
        Delimiter = delimiter,

        // The lax style takes the mark of 38"N for a character, and has no syntax error at which to stop.
        CsvStyle = CsvStyle.Lax,
        Comment = LoneLowSurrogate,
        BufferSize = _firstBufferSize,
        MaxBufferSize = TextSource.LongestLine,
    });
}
