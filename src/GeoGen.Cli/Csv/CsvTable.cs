using System.Text;
using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Csv;

/// <summary>A CSV file as a source of rows: it finds the header and the decimal mark, and reads each row's values.</summary>
internal sealed class CsvTable : IDisposable
{
    private const int PreviewLength = 1 << 16;
    private const int RowsBetweenReports = 4096;

    private readonly Terminal _terminal;
    private readonly TextSource _source;
    private readonly string _label;
    private readonly CellReader _cells;
    private readonly AngleParts[] _spreadAngles;
    private readonly StringBuilder _text = new();
    private long _missingCount, _firstMissingLine;

    private CsvTable(Terminal terminal, TextSource source, CsvSettings settings, Layout[] layouts)
    {
        (_terminal, _source, _label) = (terminal, source, settings.Label);
        string preview = Preview(source);
        Header = CsvHeader.Find(preview, layouts, settings.Columns);
        _cells = settings.DecimalMark is DecimalMark mark ? new(mark, isStated: true) : CellReader.Infer(preview, Header);
        (_spreadAngles, List<string> notesOnAngles) = AnglePartFinder.Find(preview, Header);
        foreach (string note in Header.Notes.Concat(notesOnAngles))
        {
            terminal.Note(_label + note);
        }
    }

    public CsvHeader Header { get; }

    public char DecimalMark => _cells.Mark;

    /// <summary>Whether a column is one of those that are read, or holds the minutes or the seconds of one.</summary>
    public bool IsRead(int column) =>
        Header.Columns.Contains(column) || _spreadAngles.Any(angle => angle.Minutes == column || angle.Seconds == column);

    public static CsvTable Open(Terminal terminal, CsvSettings settings, Layout[] layouts)
    {
        var source = TextSource.Open(terminal, settings.Path, settings.Encoding);
        try
        {
            return new(terminal, source, settings, layouts);
        }
        catch (UserException mistake)
        {
            source.Dispose();
            throw new UserException(settings.Label + mistake.Message);
        }
    }

    /// <summary>Hands over each row below the header. It is valid only during the call.</summary>
    public void ForEachRow(Action<CsvRow> take) => ProgressBar.Show(_terminal, _source, reportProgress =>
    {
        long count = 0;
        foreach (CsvRow row in CsvRows.Read(_source, Header.Delimiter))
        {
            if (row.Line > Header.Line)
            {
                take(row);
            }
            else if (count == 0 && row.Line < Header.Line && !row[0].StartsWith("sep="))
            {
                _terminal.Note($"{_label}The header is on line {Header.Line}. What stands above it is left out.");
            }

            if (++count % RowsBetweenReports == 0)
            {
                reportProgress();
            }
        }
    });

    /// <summary>Returns what is wrong with the row, or null. A row that only lacks a value is not at fault, and is counted.</summary>
    public Fault? Read(CsvRow row, Span<double> values, out bool isMissing)
    {
        isMissing = false;
        Fault? fault = CheckShape(row) ?? ReadCells(row, values, ref isMissing);
        if (fault is null && isMissing && _missingCount++ == 0)
        {
            _firstMissingLine = row.Line;
        }

        return fault;
    }

    /// <summary>The library names the parameter at fault, and the fields bear the parameters' names.</summary>
    public Fault FaultOf(ArgumentException refusal)
    {
        int index = Array.FindIndex(Header.Layout.Fields, field => field.Parameter == refusal.ParamName);
        return index < 0 ? new(UserException.Explain(refusal)) : FaultIn(Header.Columns[index], UserException.Explain(refusal));
    }

    public void Report(Fault fault, CsvRow row) => _terminal.Fail(_label + fault.At(row.Line));

    /// <summary>Says once how many rows lacked a value, and what became of them.</summary>
    public void NoteMissingRows(string consequence)
    {
        string what = Header.Layout.Fields.Any(field => field.Parameter == "distance") ? "a value" : "a position";
        if (_missingCount > 0)
        {
            _terminal.Note(_label + (_missingCount == 1
                ? $"1 row lacks {what}, on line {_firstMissingLine}. {consequence}"
                : $"{_missingCount} rows lack {what}, the first on line {_firstMissingLine}. {consequence}"));
        }
    }

    public void Dispose() => _source.Dispose();

    private static string Preview(TextSource source)
    {
        static bool IsOneLine(string text) => !text.AsSpan().ContainsAny('\n', '\r');
        string preview = source.Preview(PreviewLength);
        if (IsOneLine(preview) && source.Preview(TextSource.LongestLine) is { Length: >= TextSource.LongestLine } start && IsOneLine(start))
        {
            throw CsvRows.TooLong(line: 1);
        }

        return preview;
    }

    private Fault? CheckShape(CsvRow row)
    {
        if (row.OpenQuoteColumn is int column)
        {
            return FaultIn(column, "A quote opens here and is not closed.");
        }

        int width = Header.Names.Length;
        return row.FilledCount <= width
            ? null
            : FaultIn(
                width,
                $"The row has {row.FilledCount} cells, but the header has {width}. A cell that holds '{Header.Delimiter}' needs quotes.");
    }

    private Fault? ReadCells(CsvRow row, Span<double> values, ref bool isMissing)
    {
        Field[] fields = Header.Layout.Fields;
        _text.Clear();
        for (int index = 0, count = 0; index < fields.Length; index++)
        {
            int column = Header.Columns[index];
            ReadOnlySpan<char> cell = row[column].Trim();
            if (column >= row.Count)
            {
                return FaultIn(column, "The value is missing, for the row ends before it.");
            }

            if (CellReader.MeansNoValue(cell) || (CellReader.IsNaN(cell) && !Header.Layout.PassesNaN))
            {
                isMissing = true;
            }
            else if (fields[index].Quantity == Quantity.Text)
            {
                _text.Append(_text.Length > 0 ? " " : "").Append(cell);
            }
            else if (_cells.Read(fields[index], cell, out values[fields[index].Slot ?? count++]) is string fault)
            {
                return FaultIn(column, fault);
            }
        }

        for (int index = 0; index < _spreadAngles.Length && !isMissing; index++)
        {
            AngleParts angle = _spreadAngles[index];
            if (angle.Apply(row, _cells, ref values[angle.Index], ref isMissing) is (int column, string cause))
            {
                return FaultIn(column, cause);
            }

            isMissing |= double.IsNaN(values[angle.Index]) && !Header.Layout.PassesNaN;
        }

        return !isMissing && Header.Layout.ReadText?.Invoke(_text.ToString(), values) is string refusal
            ? FaultIn(Header.Columns[0], refusal)
            : null;
    }

    private Fault FaultIn(int column, string message) =>
        new(message, column + 1, column < Header.Names.Length ? Header.Names[column].Trim() : "extra");
}
