using System.Text;

namespace GeoGen.Cli.Features;

/// <summary>
/// The part of a text that is being parsed, as UTF-8, and where in the text it lies.
/// It grows only for a token that does not fit.
/// </summary>
internal sealed class JsonWindow(TextReader text)
{
    private const int ChunkSize = 1 << 15;
    private const int LongestToken = 1 << 28;

    /// <summary>RFC 8142 puts this before each feature of a sequence.</summary>
    private const char RecordSeparator = '\u001E';

    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private readonly char[] _chars = new char[ChunkSize];
    private byte[] _bytes = new byte[8 * ChunkSize];
    private int _length;

    // Places are counted on from the last one asked for, so that asking for each feature's takes one pass in all.
    private Place _start, _latest;

    /// <summary>Where the JSON reader started, and so from where it counts.</summary>
    private Place _origin;

    public bool HasEnded { get; private set; }

    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(0, _length);

    /// <summary>
    /// Drops the bytes that are done with, and reads at least as many as are left, so that a long token is not scanned too often.
    /// </summary>
    public ReadOnlySpan<byte> Slide(int consumed)
    {
        Drop(consumed);
        if (_length > LongestToken)
        {
            throw new UserException($"line {_start.Line + 1}: One value is longer than {LongestToken >> 20} MB, so this is not GeoJSON.");
        }

        int wanted = 2 * _length;
        while (_length <= wanted && !HasEnded)
        {
            ReadChunk();
        }

        return Bytes;
    }

    /// <summary>The line and the column of a byte of the window, both counted from 1.</summary>
    public (long Line, long Column) PlaceOf(int offset)
    {
        _latest = Advance(offset);
        return (_latest.Line + 1, _latest.Characters + 1);
    }

    /// <summary>Finds in the window a place as the JSON reader gives it: a line, and the bytes before it on that line.</summary>
    public int OffsetOf(long line, long bytesInLine)
    {
        (line, bytesInLine) = (_origin.Line + line, bytesInLine + (line == 0 ? _origin.Bytes : 0));
        long lineStart = -_start.Bytes;
        for (long at = _start.Line, from = 0; at < line; at++)
        {
            lineStart = from += Bytes[(int)from..].IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Clamp(lineStart + bytesInLine, 0, _length);
    }

    /// <summary>Slides on until the window holds the end of a byte's line, and returns the offset of that end.</summary>
    public int EndOfLine(int offset)
    {
        for (; !Bytes[offset..].Contains((byte)'\n') && !HasEnded; offset = 0)
        {
            Slide(_length);
        }

        return Bytes[offset..].IndexOf((byte)'\n') is >= 0 and int rest ? offset + rest : _length;
    }

    /// <summary>Drops what lies before an offset, for a new reader that starts there.</summary>
    public ReadOnlySpan<byte> Restart(int offset)
    {
        Drop(offset);
        _origin = _start;
        return Bytes;
    }

    private void Drop(int count)
    {
        _start = _latest = Advance(count) with { Offset = 0 };
        Bytes[count..].CopyTo(_bytes);
        _length -= count;
    }

    private void ReadChunk()
    {
        Span<char> chunk = _chars.AsSpan(0, text.Read(_chars));
        HasEnded = chunk.IsEmpty;
        chunk.Replace(RecordSeparator, ' ');
        if (_bytes.Length - _length < Encoding.UTF8.GetMaxByteCount(chunk.Length))
        {
            Array.Resize(ref _bytes, 2 * _bytes.Length);
        }

        _length += _encoder.GetBytes(chunk, _bytes.AsSpan(_length), flush: HasEnded);
    }

    private Place Advance(int offset)
    {
        Place from = offset >= _latest.Offset ? _latest : _start;
        ReadOnlySpan<byte> passed = Bytes[from.Offset..offset];
        int lineStart = passed.LastIndexOf((byte)'\n') + 1;
        (int bytes, int characters) = (passed.Length - lineStart, Encoding.UTF8.GetCharCount(passed[lineStart..]));
        return lineStart == 0
            ? new(offset, from.Line, from.Bytes + bytes, from.Characters + characters)
            : new(offset, from.Line + passed.Count((byte)'\n'), bytes, characters);
    }

    /// <summary>An offset in the window, with the lines before it and what stands before it on its own line.</summary>
    private readonly record struct Place(int Offset, long Line, long Bytes, long Characters);
}
