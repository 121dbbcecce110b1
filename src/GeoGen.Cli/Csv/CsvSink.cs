using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Csv;

/// <summary>Writes each answer as a row of CSV: the cells of the user's row, and then the results.</summary>
/// <param name="output">Writes the cells.</param>
/// <param name="format">Writes the numbers.</param>
/// <param name="decimalMark">That of the user's file.</param>
/// <param name="ownCount">The number of the user's columns.</param>
/// <param name="resultCount">The number of columns after them.</param>
internal sealed class CsvSink(CsvOutput output, ResultFormat format, char decimalMark, int ownCount, int resultCount) : RowSink
{
    private readonly char[] _number = new char[Decimals.LongestText];
    private CsvRow _row = new();
    private int _resultsWritten;

    public void StartRow(CsvRow row)
    {
        _row = row;
        output.Cells(row, ownCount);
    }

    public override void Number(Quantity quantity, double value)
    {
        Span<char> text = _number.AsSpan(0, format.Write(quantity, value, _number));
        if (decimalMark != '.')
        {
            text.Replace('.', decimalMark);
        }

        output.Value(text);
        _resultsWritten++;
    }

    public override void Text(ReadOnlySpan<char> text)
    {
        output.Text(text);
        _resultsWritten++;
    }

    public override void Numeral(ReadOnlySpan<char> text)
    {
        char otherMark = decimalMark == '.' ? ',' : '.';
        if (!text.Contains(otherMark))
        {
            Text(text);
            return;
        }

        Span<char> marked = text.Length <= _number.Length ? _number.AsSpan(0, text.Length) : new char[text.Length];
        text.Replace(marked, otherMark, decimalMark);
        Text(marked);
    }

    public override void NextAnswer()
    {
        EndRow();
        StartRow(_row);
    }

    /// <summary>The results that were not written stay empty.</summary>
    /// <param name="keepsExtraCells">
    /// A bad row's cells without a heading follow the results, so that they are neither lost nor taken for results.
    /// </param>
    public void EndRow(bool keepsExtraCells = false)
    {
        for (; _resultsWritten < resultCount; _resultsWritten++)
        {
            output.StartCell();
        }

        for (int column = ownCount; keepsExtraCells && column < _row.Count; column++)
        {
            output.Text(_row[column]);
        }

        output.EndRow();
        _resultsWritten = 0;
    }
}
