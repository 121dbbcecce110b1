using GeoGen.Cli.Streams;
using Sylvan.Data.Csv;

namespace GeoGen.Cli.Csv;

/// <summary>Reads CSV with line numbers, so that a stray quote spoils only its own line.</summary>
internal static class CsvRows
{
    private const int FirstBufferSize = 1 << 14;

    /// <summary>Reads a file of any length, in which a stray quote may swallow more than a row can hold.</summary>
    public static void ReadAll(TextReader file, char delimiter, Action<CsvRow> take)
    {
        using var text = new RewindableReader(file);
        for (long line = 1; ;)
        {
            try
            {
                foreach (CsvRow row in Read(text, delimiter, line))
                {
                    take(row);
                }

                return;
            }
            catch (LongRowException tooLong)
            {
                string swallowed = text.LastMegabyte;
                int firstBreak = swallowed.AsSpan().IndexOfAny('\n', '\r');
                if (firstBreak < 0 || !swallowed.AsSpan(0, firstBreak).Contains('"'))
                {
                    throw;
                }

                line = tooLong.Line;
                foreach (CsvRow spoilt in Read(new StringReader(swallowed[..firstBreak]), delimiter, line))
                {
                    spoilt.OpenQuoteColumn = spoilt.Count - 1;
                    take(spoilt);
                }

                text.PutBack(swallowed[firstBreak..]);
            }
        }
    }

    /// <summary>The rows that hold anything. Each is valid until the next is read.</summary>
    public static IEnumerable<CsvRow> Read(TextReader text, char delimiter, long line = 1)
    {
        var row = new CsvRow();
        using CsvDataReader reader = Open(text, delimiter, line);
        while (TryFill(row, reader, line++))
        {
            if (RecordOfSeveralLines(reader) is string record)
            {
                line += record.AsSpan().Count('\n') + record.AsSpan().Count('\r') - record.AsSpan().Count("\r\n");
                if (OpenQuoteColumn(row, record) is >= 0 and int column)
                {
                    foreach (CsvRow recovered in ReadApart(record, delimiter, row.Line, column))
                    {
                        yield return recovered;
                    }

                    continue;
                }
            }

            if (row.FilledCount > 0)
            {
                yield return row;
            }
        }
    }

    private static CsvDataReader Open(TextReader text, char delimiter, long line)
    {
        try
        {
            // The lax style takes the mark of 38"N for a character, and has no syntax error at which to stop.
            return CsvDataReader.Create(text, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = delimiter,
                CsvStyle = CsvStyle.Lax,
                Comment = '\0',
                BufferSize = FirstBufferSize,
                MaxBufferSize = TextSource.LongestLine,
            });
        }
        catch (CsvRecordTooLargeException)
        {
            throw new LongRowException(line);
        }
    }

    private static bool TryFill(CsvRow row, CsvDataReader reader, long line)
    {
        try
        {
            if (!reader.Read())
            {
                return false;
            }
        }
        catch (CsvRecordTooLargeException)
        {
            throw new LongRowException(line);
        }

        row.Start(line);
        for (int column = 0; column < reader.RowFieldCount; column++)
        {
            row.Add(reader.GetFieldSpan(column));
        }

        return true;
    }

    private static string? RecordOfSeveralLines(CsvDataReader reader)
    {
        ReadOnlySpan<char> record = reader.GetRawRecordSpan();
        record = record[..^(record is [.., '\r', '\n'] ? 2 : record is [.., '\n' or '\r'] ? 1 : 0)];
        return record.ContainsAny('\n', '\r') ? record.ToString() : null;
    }

    /// <summary>A cell of several lines is sound if it stands in the record just as a spreadsheet would write it.</summary>
    private static int OpenQuoteColumn(CsvRow row, string record) =>
        Array.FindIndex(row.ToArray(), cell => cell.AsSpan().ContainsAny('\n', '\r') && !record.Contains(CsvOutput.Quoted(cell)));

    /// <summary>Reads again the lines that a stray quote ran together.</summary>
    private static IEnumerable<CsvRow> ReadApart(string record, char delimiter, long line, int openQuoteColumn)
    {
        int firstBreak = record.IndexOfAny(['\n', '\r']);
        foreach (CsvRow spoilt in Read(new StringReader(record[..firstBreak]), delimiter, line))
        {
            spoilt.OpenQuoteColumn = openQuoteColumn;
            yield return spoilt;
        }

        foreach (CsvRow swallowed in Read(new StringReader(record[firstBreak..]), delimiter, line))
        {
            yield return swallowed;
        }
    }

    private sealed class LongRowException(long line) : UserException($"line {line}: The line is longer than 1 MB, so this is not CSV.")
    {
        public long Line { get; } = line;
    }
}
