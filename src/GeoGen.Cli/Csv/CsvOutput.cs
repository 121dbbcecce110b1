using System.Buffers;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Csv;

/// <summary>Writes rows as RFC 4180 quotes them, and keeps text from becoming a formula in a spreadsheet.</summary>
internal sealed class CsvOutput(Output output, char delimiter = ',')
{
    private static readonly SearchValues<char> PartsOfNumbers = SearchValues.Create("0123456789.,% '");

    private readonly SearchValues<char> _needQuotes = SearchValues.Create(delimiter, '"', '\n', '\r');
    private bool _isInRow;

    public static string Quoted(string cell) => $"\"{cell.Replace("\"", "\"\"")}\"";

    public void Header(IEnumerable<string> names, bool afterByteOrderMark)
    {
        output.Write(afterByteOrderMark ? "\uFEFF" : "");
        Row(names);
    }

    public void Row(IEnumerable<string> cells)
    {
        foreach (string cell in cells)
        {
            Text(cell);
        }

        EndRow();
    }

    /// <summary>Writes a cell that may be anything.</summary>
    public void Text(ReadOnlySpan<char> cell) => Value(WouldRun(cell) ? string.Concat("'", cell) : cell);

    /// <summary>Writes a cell that is known to be a number or an angle.</summary>
    public void Value(ReadOnlySpan<char> cell)
    {
        StartCell();
        output.Write(cell.ContainsAny(_needQuotes) ? Quoted(cell.ToString()) : cell);
    }

    /// <summary>Writes a cell that stays empty, or the start of any other.</summary>
    public void StartCell()
    {
        if (_isInRow)
        {
            output.Write(delimiter);
        }

        _isInRow = true;
    }

    /// <summary>Writes a row's first cells, which may be anything.</summary>
    public void Cells(CsvRow row, int count)
    {
        // Most rows need no quotes, and one search shows that for all their cells.
        bool needsQuotes = row.AllCells.ContainsAny(_needQuotes);
        for (int column = 0; column < count; column++)
        {
            ReadOnlySpan<char> cell = row[column];
            if (needsQuotes || WouldRun(cell))
            {
                Text(cell);
            }
            else
            {
                StartCell();
                output.Write(cell);
            }
        }
    }

    public void EndRow()
    {
        output.Write('\n');
        _isInRow = false;
    }

    private static bool WouldRun(ReadOnlySpan<char> cell) => cell.TrimStart() switch
    {
        ['=' or '@', ..] => true,
        ['+' or '-', .. var rest] signed => rest.ContainsAnyExcept(PartsOfNumbers) && !IsNumberOrAngle(signed.ToString()),
        _ => false,
    };

    // Without a comma or a degree sign, a position such as "-1 +2" is also a sum.
    private static bool IsNumberOrAngle(string text) =>
        text.Skip(1).All(c => PartsOfNumbers.Contains(c) || c is '\u00A0' or '\u202F' or '’')
        || AngleText.TryParse(text.Replace(',', '.'), out _)
        || (text.AsSpan().ContainsAny(',', '°') && GeoPoint.TryParse(text, out _));
}
