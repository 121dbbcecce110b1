namespace GeoGen.Cli.Csv;

/// <summary>
/// Reads the rows of CSV that hold anything, so that a stray quote spoils only its own line.
/// Each row is valid until the next is read.
/// </summary>
/// <remarks>
/// A quote that is never closed swallows the lines after it. That ends in one of two ways. Either another quote follows, and the
/// record then has a cell that no spreadsheet would have written; or none does, and the record outgrows the limit of a megabyte.
/// The remedy is the same: give the record's first line as a spoilt row, and read the swallowed lines again.
/// </remarks>
internal static class CsvRows
{
    /// <summary>Reads a file of any length.</summary>
    public static IEnumerable<CsvRow> Read(TextReader file, char delimiter)
    {
        using var text = new RewindableReader(file);
        long line = 1;
        while (true)
        {
            using var records = new CsvRecords(text, delimiter, line);
            foreach (CsvRow row in RowsOf(records, delimiter))
            {
                yield return row;
            }

            if (!records.HasOverflowed)
            {
                yield break;
            }

            line = records.NextLine;
            (string firstLine, string swallowed) = SplitAtFirstBreak(text.LastMegabyte);
            if (swallowed.Length == 0 || !firstLine.Contains('"'))
            {
                throw TooLong(line);
            }

            yield return Spoilt(firstLine, delimiter, line, openQuoteColumn: null);
            text.PutBack(swallowed);
        }
    }

    /// <summary>Reads a text that is shorter than the limit.</summary>
    public static IEnumerable<CsvRow> Read(string text, char delimiter, long firstLine = 1)
    {
        using var records = new CsvRecords(new StringReader(text), delimiter, firstLine);
        foreach (CsvRow row in RowsOf(records, delimiter))
        {
            yield return row;
        }
    }

    public static UserException TooLong(long line) => new($"line {line}: The line is longer than 1 MB, so this is not CSV.");

    private static IEnumerable<CsvRow> RowsOf(CsvRecords records, char delimiter)
    {
        var row = new CsvRow();
        while (records.TryRead(row))
        {
            if (records.RecordOfSeveralLines is string record && OpenQuoteColumn(row, record) is >= 0 and int column)
            {
                (string firstLine, string swallowed) = SplitAtFirstBreak(record);
                yield return Spoilt(firstLine, delimiter, row.Line, column);
                foreach (CsvRow recovered in Read(swallowed, delimiter, row.Line))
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

    /// <summary>A cell of several lines is sound if it stands in the record just as a spreadsheet would write it.</summary>
    private static int OpenQuoteColumn(CsvRow row, string record) =>
        Array.FindIndex(row.ToArray(), cell => cell.AsSpan().ContainsAny('\n', '\r') && !record.Contains(CsvOutput.Quoted(cell)));

    /// <summary>
    /// The rest keeps the break.
    /// Read again, it starts with an empty row on the first line, so that the later lines keep their numbers.
    /// </summary>
    private static (string FirstLine, string Swallowed) SplitAtFirstBreak(string record) =>
        record.AsSpan().IndexOfAny('\n', '\r') is >= 0 and int end ? (record[..end], record[end..]) : (record, "");

    /// <summary>Where the column is not known it is the last, since the open quote takes in the rest of its line.</summary>
    private static CsvRow Spoilt(string text, char delimiter, long line, int? openQuoteColumn)
    {
        var row = new CsvRow();
        row.Start(line);
        using var records = new CsvRecords(new StringReader(text), delimiter, line);
        records.TryRead(row);
        row.OpenQuoteColumn = openQuoteColumn ?? Math.Max(row.Count - 1, 0);
        return row;
    }
}
