using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Csv;

/// <summary>Remembers the last megabyte that it has handed over, which is as much as an unclosed quote can swallow.</summary>
internal sealed class RewindableReader(TextReader source) : TextReader
{
    private readonly char[] _ring = GC.AllocateUninitializedArray<char>(TextSource.LongestLine);
    private int _oldest;
    private ReadOnlyMemory<char> _again;

    /// <summary>Valid once that much has been read.</summary>
    public string LastMegabyte => string.Concat(_ring.AsSpan(_oldest), _ring.AsSpan(0, _oldest));

    /// <summary>Makes this the next text to be read.</summary>
    public void PutBack(string text) => _again = string.Concat(text, _again.Span).AsMemory();

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        Span<char> room = _ring.AsSpan(_oldest, Math.Min(buffer.Length, _ring.Length - _oldest));
        int count = Math.Min(room.Length, _again.Length);
        _again.Span[..count].CopyTo(room);
        _again = _again[count..];
        count = count > 0 ? count : source.Read(room);

        room[..count].CopyTo(buffer);
        _oldest = (_oldest + count) % _ring.Length;
        return count;
    }
}
