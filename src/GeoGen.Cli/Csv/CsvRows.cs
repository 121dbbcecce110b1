namespace GeoGen.Cli.Csv;

/// <summary>
/// Reads the rows of CSV that hold anything, so that a stray quote spoils only its own line.
/// Each row is valid until the next is read.
/// </summary>
/// <remarks>
/// A quote that is never closed swallows the lines after it. That ends in one of two ways. Either another quote follows, and the
/// record then has a cell that no spreadsheet would have written; or none does, and the record outgrows the limit of a megabyte.
/// The remedy is the same: give the record's first line as a spoilt row, and read the swallowed lines again. Those that a stray
/// quote swallows a second time are read one by one, so that no line is read more than three times.
/// </remarks>
internal static class CsvRows
{
    private static readonly string[] LineEnds = ["\r\n", "\n", "\r"];

    /// <summary>Reads a file of any length.</summary>
    public static IEnumerable<CsvRow> Read(TextReader file, char delimiter)
    {
        using var text = new RewindableReader(file);
        long line = 1;
        while (true)
        {
            using var records = new CsvRecords(text, delimiter, line);
            foreach (CsvRow row in RowsOf(records, delimiter, isSecondReading: false))
            {
                yield return row;
            }

            if (!records.HasOverflowed)
            {
                yield break;
            }

            line = records.NextLine;
            (string wholeLines, string unfinished) = SplitAtLastBreak(text.LastMegabyte);
            if (!SplitAtFirstBreak(wholeLines).FirstLine.Contains('"'))
            {
                throw TooLong(line);
            }

            foreach (CsvRow row in Recover(wholeLines, delimiter, line, openQuoteColumn: null, isSecondReading: false))
            {
                yield return row;
            }

            line += CsvRecords.CountBreaks(wholeLines);
            text.PutBack(unfinished);
        }
    }

    /// <summary>Reads a text that is shorter than the limit.</summary>
    public static IEnumerable<CsvRow> Read(string text, char delimiter) => Read(text, delimiter, firstLine: 1, isSecondReading: false);

    public static UserException TooLong(long line) => new($"line {line}: The line is longer than 1 MB, so this is not CSV.");

    private static IEnumerable<CsvRow> Read(string text, char delimiter, long firstLine, bool isSecondReading)
    {
        using var records = new CsvRecords(text, delimiter, firstLine);
        foreach (CsvRow row in RowsOf(records, delimiter, isSecondReading))
        {
            yield return row;
        }
    }

    private static IEnumerable<CsvRow> RowsOf(CsvRecords records, char delimiter, bool isSecondReading)
    {
        var row = new CsvRow();
        while (records.TryRead(row))
        {
            if (records.RecordOfSeveralLines is string record && OpenQuoteColumn(row, record) is >= 0 and int column)
            {
                foreach (CsvRow recovered in Recover(record, delimiter, row.Line, column, isSecondReading))
                {
                    yield return recovered;
                }
            }
            else if (row.FilledCount > 0)
            {
                yield return row;
            }
        }
    }

    private static IEnumerable<CsvRow> Recover(string record, char delimiter, long line, int? openQuoteColumn, bool isSecondReading)
    {
        (string firstLine, string swallowed) = SplitAtFirstBreak(record);
        IEnumerable<CsvRow> rest = isSecondReading
            ? OneByOne(swallowed, delimiter, line)
            : Read(swallowed, delimiter, line, isSecondReading: true);
        return rest.Prepend(Spoilt(firstLine, delimiter, line, openQuoteColumn));
    }

    private static IEnumerable<CsvRow> OneByOne(string lines, char delimiter, long firstLine)
    {
        foreach ((int offset, string text) in lines.Split(LineEnds, StringSplitOptions.None).Index())
        {
            // A quote that is still open takes the break into its cell.
            CsvRow row = Alone(text + '\n', delimiter, firstLine + offset);
            if (row.AllCells is [.., '\n'])
            {
                yield return Spoilt(text, delimiter, row.Line, openQuoteColumn: null);
            }
            else if (row.FilledCount > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>A cell of several lines is sound if it stands in the record just as a spreadsheet would write it.</summary>
    private static int OpenQuoteColumn(CsvRow row, string record)
    {
        int searched = 0;
        foreach ((int column, string cell) in row.ToArray().Index().Where(cell => cell.Item.AsSpan().ContainsAny('\n', '\r')))
        {
            searched = record.IndexOf(CsvOutput.Quoted(cell), searched, StringComparison.Ordinal);
            if (searched < 0)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>The rest keeps the break. So it starts with an empty row on the same line, and later lines keep their numbers.</summary>
    private static (string FirstLine, string Others) SplitAtFirstBreak(string text) =>
        text.AsSpan().IndexOfAny('\n', '\r') is >= 0 and int end ? (text[..end], text[end..]) : (text, "");

    /// <summary>Here too the rest keeps the break.</summary>
    private static (string WholeLines, string Others) SplitAtLastBreak(string text)
    {
        int end = text.AsSpan(0, text.AsSpan().LastIndexOfAny('\n', '\r') + 1).TrimEnd("\r\n").Length;
        return (text[..end], text[end..]);
    }

    /// <summary>Where the column is not known it is the last, since the open quote takes in the rest of its line.</summary>
    private static CsvRow Spoilt(string text, char delimiter, long line, int? openQuoteColumn)
    {
        CsvRow row = Alone(text, delimiter, line);
        row.OpenQuoteColumn = openQuoteColumn ?? Math.Max(row.Count - 1, 0);
        return row;
    }

    private static CsvRow Alone(string text, char delimiter, long line)
    {
        var row = new CsvRow();
        row.Start(line);
        using var records = new CsvRecords(text, delimiter, line);
        records.TryRead(row);
        return row;
    }
}
