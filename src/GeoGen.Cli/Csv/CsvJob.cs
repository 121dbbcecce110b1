using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

/// <summary>
/// Copies a file row by row, with its own delimiter and decimal mark, and adds a calculation's results.
/// Rows wait to be solved together.
/// </summary>
internal sealed class CsvJob
{
    /// <summary>In characters. A batch of longer rows would take too much memory.</summary>
    private const int LongestWaitingRow = 2048;

    private readonly CsvTable _table;
    private readonly Calculation _calculation;
    private readonly CsvSink _sink;

    // A row without a position waits in its place among the others, but has no values.
    private readonly (CsvRow? Cells, bool IsMissing)[] _rows = new (CsvRow?, bool)[Calculation.MostRows];
    private readonly RowValues[] _values = new RowValues[Calculation.MostRows];
    private int _rowCount, _valueCount;

    private CsvJob(CsvTable table, Calculation calculation, CsvSink sink) => (_table, _calculation, _sink) = (table, calculation, sink);

    public static void Run(Terminal terminal, CsvSettings settings, Layout[] layouts, Calculation calculation, ResultFormat format)
    {
        using CsvTable table = CsvTable.Open(terminal, settings, layouts);
        CsvHeader header = table.Header;
        var output = new CsvOutput(terminal.Output, header.Delimiter);
        string[] added = header.FreeNames(calculation.Results);
        NoteRenamed(terminal, [.. calculation.Results.Zip(added).Where(pair => pair.First != pair.Second)]);
        output.Header([.. header.Names, .. added], settings.WritesByteOrderMark);

        var job = new CsvJob(table, calculation, new(output, format, table.DecimalMark, header.Names.Length, added.Length));
        try
        {
            table.ForEachRow(job.Take);
        }
        finally
        {
            job.AnswerWaitingRows();
        }

        table.NoteMissingRows("The results there are empty.");
        calculation.Conclude(terminal);
    }

    private static void NoteRenamed(Terminal terminal, (string Wanted, string Free)[] renamed)
    {
        string wanted = string.Join(", ", renamed.Select(name => name.Wanted)), free = string.Join(", ", renamed.Select(name => name.Free));
        if (renamed.Length > 0)
        {
            terminal.Note(renamed.Length == 1
                ? $"The file already has a column {wanted}, so the new one is {free}."
                : $"The file already has the columns {wanted}, so the new ones are {free}.");
        }
    }

    private void Take(CsvRow row)
    {
        RowValues values = default;
        Fault? fault = _table.Read(row, values, out bool isMissing);
        if (fault is null && row.Length <= LongestWaitingRow)
        {
            Hold(row, values, isMissing);
            return;
        }

        AnswerWaitingRows();
        _sink.StartRow(row);
        if (fault is null && !isMissing)
        {
            _calculation.Prepare(new(in values));
            fault = TryAnswer(0, values);
        }

        EndRow(row, fault);
    }

    private void Hold(CsvRow row, in RowValues values, bool isMissing)
    {
        (_rows[_rowCount].Cells ??= new()).CopyFrom(row);
        _rows[_rowCount].IsMissing = isMissing;
        if (!isMissing)
        {
            _values[_valueCount++] = values;
        }

        if (++_rowCount == _rows.Length)
        {
            AnswerWaitingRows();
        }
    }

    private void AnswerWaitingRows()
    {
        (int rowCount, int valueCount, _rowCount, _valueCount) = (_rowCount, _valueCount, 0, 0);
        if (valueCount > 0)
        {
            _calculation.Prepare(_values.AsSpan(0, valueCount));
        }

        int next = 0;
        foreach ((CsvRow? row, bool isMissing) in _rows.AsSpan(0, rowCount))
        {
            _sink.StartRow(row!);
            EndRow(row!, isMissing ? null : TryAnswer(next, _values[next++]));
        }
    }

    private Fault? TryAnswer(int index, in RowValues values)
    {
        try
        {
            _calculation.Answer(index, values, _sink);
            return null;
        }
        catch (ArgumentException refusal)
        {
            return _table.FaultOf(refusal);
        }
    }

    private void EndRow(CsvRow row, Fault? fault)
    {
        _sink.EndRow(keepsExtraCells: fault is not null);
        if (fault is not null)
        {
            _table.Report(fault, row);
        }
    }
}
