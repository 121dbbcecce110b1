using GeoGen.Cli.Streams;
using Sylvan.Data.Csv;

namespace GeoGen.Cli.Csv;

/// <summary>The rows of a CSV text that hold anything, each with its line number. A stray quote spoils only its own line.</summary>
internal sealed class CsvRows(TextReader text, char delimiter, long firstLine = 1) : IDisposable
{
    private const int FirstBufferSize = 1 << 14;

    private CsvDataReader? _reader;
    private long _nextLine = firstLine;

    /// <summary>The lines that a stray quote ran together, being read again.</summary>
    private CsvRows? _swallowed;
    private string[]? _spoiltCells;
    private int _openQuoteColumn;
    private long _line;

    /// <summary>Where the row starts.</summary>
    public long Line => Current._line;

    public int Count => Current._spoiltCells?.Length ?? Current._reader!.RowFieldCount;

    /// <summary>The column, from 1, in which a quote opens and is not closed. Otherwise 0.</summary>
    public int OpenQuoteColumn => Current._openQuoteColumn;

    private CsvRows Current => _spoiltCells is null && _swallowed is not null ? _swallowed.Current : this;

    /// <summary>A cell beyond the row's end is empty.</summary>
    public ReadOnlySpan<char> this[int column] => column >= Count ? [] : Current._spoiltCells is { } cells ? cells[column] : Current._reader!.GetFieldSpan(column);

    public bool MoveNext()
    {
        (_spoiltCells, _openQuoteColumn) = (null, 0);
        if (_swallowed?.MoveNext() == true)
        {
            return true;
        }

        _swallowed?.Dispose();
        _swallowed = null;
        while (ReadRecord())
        {
            if (_openQuoteColumn > 0 || LastFilledColumn() > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The number of cells, less the empty ones at the end.</summary>
    public int LastFilledColumn()
    {
        int count = Count;
        while (count > 0 && this[count - 1].IsWhiteSpace())
        {
            count--;
        }

        return count;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())];

    public void Dispose()
    {
        _swallowed?.Dispose();
        _reader?.Dispose();
    }

    private bool ReadRecord()
    {
        _line = _nextLine++;
        try
        {
            // The lax style takes the mark of 38"N for a character, and has no syntax error at which to stop.
            _reader ??= CsvDataReader.Create(text, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = delimiter,
                CsvStyle = CsvStyle.Lax,
                Comment = '\0',
                BufferSize = FirstBufferSize,
                MaxBufferSize = TextSource.LongestLine,
            });
            if (!_reader.Read())
            {
                return false;
            }
        }
        catch (CsvRecordTooLargeException)
        {
            throw new UserException($"line {_line}: The row is longer than 1 MB. Either this is not CSV, or a quote opens here and is never closed.");
        }

        ReadOnlySpan<char> record = _reader.GetRawRecordSpan();
        record = record[..^(record.EndsWith("\r\n") ? 2 : record is [.., '\n' or '\r'] ? 1 : 0)];
        if (record.IndexOfAny('\n', '\r') is >= 0 and int firstBreak)
        {
            _nextLine += record.Count('\n') + record.Count('\r') - record.Count("\r\n");
            RecoverFromStrayQuote(record.ToString(), firstBreak);
        }

        return true;
    }

    private void RecoverFromStrayQuote(string record, int firstBreak)
    {
        // A cell of several lines is sound if it stands in the record just as a spreadsheet would write it.
        _openQuoteColumn = 1 + Array.FindIndex(ToArray(), cell => cell.AsSpan().ContainsAny('\n', '\r') && !record.Contains($"\"{cell.Replace("\"", "\"\"")}\""));
        if (_openQuoteColumn > 0)
        {
            using var firstLineAlone = new CsvRows(new StringReader(record[..firstBreak]), delimiter);
            _spoiltCells = firstLineAlone.MoveNext() ? firstLineAlone.ToArray() : [];
            _swallowed = new CsvRows(new StringReader(record[firstBreak..]), delimiter, _line);
        }
    }
}
