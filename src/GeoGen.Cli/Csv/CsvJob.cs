using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Csv;

/// <summary>What the user said about a file. What is null is found from the file itself.</summary>
internal sealed record CsvSettings(string Path, string[]? Columns, DecimalMark? DecimalMark, string? Encoding, bool WritesByteOrderMark);

/// <summary>Copies a file row by row, with its own delimiter and decimal mark, and adds a calculation's results to each row.</summary>
internal sealed class CsvJob
{
    private const int PreviewLength = 1 << 16;

    private readonly Terminal _terminal;
    private readonly Calculation _calculation;
    private readonly ResultFormat _format;
    private readonly CsvHeader _header;
    private readonly CellReader _cells;
    private readonly CsvOutput _output;
    private readonly RowBatch _batch;
    private readonly double[] _inputs;
    private readonly double[] _results;
    private readonly char[] _text = new char[Decimals.LongestText];

    private CsvJob(Terminal terminal, Calculation calculation, ResultFormat format, CsvSettings settings, string preview)
    {
        (_terminal, _calculation, _format) = (terminal, calculation, format);
        _header = CsvHeader.Find(preview, calculation.Inputs, settings.Columns);
        _cells = settings.DecimalMark is DecimalMark mark ? new(mark, isStated: true) : CellReader.Infer(preview, _header, calculation.Inputs);
        _output = new(terminal.Output, _header.Delimiter);
        _batch = new(calculation, WriteRow);
        _inputs = new double[calculation.Inputs.Length];
        _results = new double[calculation.Results.Length];
    }

    public static void Run(Terminal terminal, Calculation calculation, ResultFormat format, CsvSettings settings)
    {
        using TextSource source = TextSource.Open(terminal, settings.Path, settings.Encoding);
        string preview = source.Preview(PreviewLength);
        static bool IsOneLine(string text) => !text.AsSpan().ContainsAny('\n', '\r');
        if (IsOneLine(preview) && source.Preview(TextSource.LongestLine) is { Length: >= TextSource.LongestLine } start && IsOneLine(start))
        {
            throw new UserException("line 1: The line is longer than 1 MB, so this is not CSV.");
        }

        var job = new CsvJob(terminal, calculation, format, settings, preview);
        terminal.Output.Write(settings.WritesByteOrderMark ? "\uFEFF" : "");
        job.WriteHeader();
        ProgressBar.Show(terminal, source, report => job.WriteRows(source, report));
    }

    private void WriteHeader()
    {
        string[] added = Array.ConvertAll(_calculation.Results, result => _header.FreeName(result.Name));
        foreach ((Field result, string name) in _calculation.Results.Zip(added).Where(pair => pair.First.Name != pair.Second))
        {
            _terminal.Note($"The file already has a column {result.Name}, so the new one is {name}.");
        }

        _output.Row([.. _header.Names, .. added]);
    }

    private void WriteRows(TextSource source, Action reportProgress)
    {
        long count = 0;
        try
        {
            CsvRows.ReadAll(source, _header.Delimiter, row =>
            {
                if (row.Line > _header.Line)
                {
                    Take(row);
                }
                else if (count == 0 && row.Line < _header.Line && !row[0].StartsWith("sep="))
                {
                    _terminal.Note($"The header is on line {_header.Line}. What stands above it is left out.");
                }

                if (++count % 4096 == 0)
                {
                    reportProgress();
                }
            });
        }
        finally
        {
            _batch.Flush();
        }
    }

    private void Take(CsvRow row)
    {
        Fault? fault = ReadInputs(row);
        if (fault is null && _batch.TryAdd(row, _inputs))
        {
            return;
        }

        _batch.Flush();
        fault ??= Solve();
        WriteRow(row, fault is null ? _results : []);
        if (fault is not null)
        {
            _terminal.Output.Flush();
            _terminal.Fail(fault.At(row.Line));
        }
    }

    private Fault? ReadInputs(CsvRow row)
    {
        if (row.OpenQuoteColumn is int column)
        {
            return FaultIn(column, "A quote opens here and is not closed.");
        }

        if (row.FilledCount > _header.Names.Length)
        {
            return FaultIn(
                _header.Names.Length,
                $"The row has {row.FilledCount} cells, but the header has {_header.Names.Length}. A cell that holds '{_header.Delimiter}' needs quotes.");
        }

        for (int index = 0; index < _inputs.Length; index++)
        {
            if (_cells.Read(_calculation.Inputs[index], row[_header.Columns[index]], out _inputs[index]) is string fault)
            {
                return FaultIn(_header.Columns[index], fault);
            }
        }

        return null;
    }

    private Fault? Solve()
    {
        try
        {
            _calculation.Solve(_inputs, _results);
            return null;
        }
        catch (ArgumentException refusal)
        {
            // The library names the parameter at fault, and the fields bear the parameters' names.
            int index = Array.FindIndex(_calculation.Inputs, input => input.Name == refusal.ParamName);
            return index < 0 ? new(UserException.Explain(refusal)) : FaultIn(_header.Columns[index], UserException.Explain(refusal));
        }
    }

    private Fault FaultIn(int column, string message) => new(message, column + 1, column < _header.Names.Length ? _header.Names[column].Trim() : "extra");

    /// <summary>A bad row has no results.</summary>
    private void WriteRow(CsvRow row, ReadOnlySpan<double> results)
    {
        for (int column = 0; column < _header.Names.Length; column++)
        {
            _output.Text(row[column]);
        }

        for (int index = 0; index < _results.Length; index++)
        {
            Span<char> result = _text.AsSpan(0, results.IsEmpty ? 0 : _format.Write(_calculation.Results[index], results[index], _text));
            if (_cells.Mark != '.')
            {
                result.Replace('.', _cells.Mark);
            }

            _output.Value(result);
        }

        // Cells without a heading follow the results, so that they are neither lost nor taken for results.
        for (int column = _header.Names.Length; results.IsEmpty && column < row.Count; column++)
        {
            _output.Text(row[column]);
        }

        _output.EndRow();
    }
}
