using System.Runtime.CompilerServices;

namespace GeoGen.Cli.Csv;

/// <summary>The cells of one row. One instance serves a whole file, so that reading allocates nothing.</summary>
internal sealed class CsvRow
{
    private char[] _text = new char[256];
    private int[] _starts = new int[16];

    /// <summary>Where the row starts, counted from 1.</summary>
    public long Line { get; private set; }

    public int Count { get; private set; }

    /// <summary>The characters of all its cells, and one more for each.</summary>
    public int Length => _starts[Count] + Count;

    /// <summary>The number of cells, less the blank ones at the end.</summary>
    public int FilledCount { get; private set; }

    /// <summary>The column, from 0, in which a quote opens and is not closed.</summary>
    public int? OpenQuoteColumn { get; set; }

    /// <summary>The cells, with nothing between them.</summary>
    public ReadOnlySpan<char> AllCells => _text.AsSpan(0, _starts[Count]);

    /// <summary>A cell beyond the row's end is empty.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => column < Count ? new ReadOnlySpan<char>(_text, _starts[column], _starts[column + 1] - _starts[column]) : default;
    }

    public void Start(long line) => (Line, Count, FilledCount, OpenQuoteColumn) = (line, 0, 0, null);

    public void Add(ReadOnlySpan<char> cell)
    {
        int start = _starts[Count], end = start + cell.Length;
        if (end > _text.Length)
        {
            Array.Resize(ref _text, 2 * end);
        }

        if (++Count == _starts.Length)
        {
            Array.Resize(ref _starts, 2 * Count);
        }

        cell.CopyTo(_text.AsSpan(start));
        _starts[Count] = end;
        FilledCount = cell.IsWhiteSpace() ? FilledCount : Count;
    }

    public void CopyFrom(CsvRow other)
    {
        (Line, Count, FilledCount, OpenQuoteColumn) = (other.Line, other.Count, other.FilledCount, other.OpenQuoteColumn);
        int length = other._starts[Count];
        _text = length <= _text.Length ? _text : new char[2 * length];
        _starts = Count < _starts.Length ? _starts : new int[2 * Count];
        other._text.AsSpan(0, length).CopyTo(_text);
        other._starts.AsSpan(0, Count + 1).CopyTo(_starts);
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())];
}
