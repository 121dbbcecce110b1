using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace GeoGen.Cli.Streams;

/// <summary>
/// The one place where bytes become text. Unlike <see cref="StreamReader"/>, it hands over what has arrived
/// without waiting for more, and reads what is not UTF-8 as Windows-1252.
/// </summary>
internal sealed class TextSource : TextReader
{
    /// <summary>The most characters in a line, or in a row of CSV.</summary>
    public const int LongestLine = 1 << 20;

    private const int ChunkSize = 1 << 16;
    private const int LongestMark = 4;

    private readonly Terminal _terminal;
    private readonly Stream _stream;
    private readonly Encoding? _chosenEncoding;
    private readonly byte[] _bytes = new byte[ChunkSize];
    private readonly char[] _chars = new char[2 * ChunkSize];
    private ReadOnlyMemory<char> _unread;
    private int _byteCount;
    private Decoder? _decoder;
    private Encoding? _legacyEncoding;
    private bool _hasStarted;
    private bool _hasEnded;

    private TextSource(Terminal terminal, Stream stream, string name, Encoding? encoding)
    {
        (_terminal, _stream, Name, _chosenEncoding) = (terminal, stream, name, encoding);
        Length = stream.CanSeek ? stream.Length : 0;
    }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>In bytes, or 0 where it is unknown.</summary>
    public long Length { get; }

    public long BytesRead { get; private set; }

    /// <summary>Opens a file, or standard input for "-". The encoding serves where the text has no byte-order mark.</summary>
    public static TextSource Open(Terminal terminal, string path, string? encodingName)
    {
        if (path == "-" && terminal.InputIsClosed)
        {
            throw new UserException("Standard input is closed, so there is nothing to read.");
        }

        Encoding? encoding = encodingName is null ? null : Encodings.Named(encodingName);
        return path == "-"
            ? new(terminal, terminal.Input, "standard input", encoding ?? (terminal.InputIsTyped ? Console.InputEncoding : null))
            : new(terminal, Files.OpenRead(path), path, encoding);
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        while (_unread.IsEmpty && !_hasEnded)
        {
            _unread = _chars.AsMemory(0, Fetch());
        }

        int count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    /// <summary>Returns at least that many characters, or all that there are, and leaves them to be read.</summary>
    public string Preview(int count)
    {
        var text = new StringBuilder().Append(_unread);
        while (text.Length < count && !_hasEnded)
        {
            text.Append(_chars, 0, Fetch());
        }

        string preview = text.ToString();
        _unread = preview.AsMemory();
        return preview;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _stream != _terminal.Input)
        {
            _stream.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>Reads once, and returns the number of characters that this gave.</summary>
    private int Fetch()
    {
        // Whoever feeds us may wait for the answers so far before sending more.
        _terminal.Output.Flush();
        int read = _stream.Read(_bytes.AsSpan(_byteCount));
        BytesRead += read;
        _hasEnded = read == 0;

        ReadOnlySpan<byte> bytes = _bytes.AsSpan(0, _byteCount + read);
        if (!_hasStarted && (bytes.Length >= LongestMark || bytes.Contains((byte)'\n') || _hasEnded))
        {
            _hasStarted = true;
            _decoder = (Encodings.Detect(ref bytes) ?? _chosenEncoding)?.GetDecoder();
        }

        int count = 0;
        if (_decoder is not null)
        {
            count = _decoder.GetChars(bytes, _chars, flush: _hasEnded);
            bytes = [];
        }
        else if (_hasStarted)
        {
            count = DecodeUnmarked(ref bytes);
        }

        bytes.CopyTo(_bytes);
        _byteCount = bytes.Length;
        return count;
    }

    /// <summary>Leaves in <paramref name="bytes"/> the start of a character whose end has not arrived.</summary>
    private int DecodeUnmarked(ref ReadOnlySpan<byte> bytes)
    {
        for (int count = 0; ;)
        {
            OperationStatus status =
                Utf8.ToUtf16(bytes, _chars.AsSpan(count), out int read, out int written, replaceInvalidSequences: false, _hasEnded);
            count += written;
            bytes = bytes[read..];
            if (status != OperationStatus.InvalidData)
            {
                return count;
            }

            if (_legacyEncoding is null)
            {
                _legacyEncoding = Encodings.Named("windows-1252");
                _terminal.Note(
                    $"{Name} is not UTF-8, so it is read as Windows-1252. If it is in another encoding, name that with --encoding.");
            }

            count += _legacyEncoding.GetChars(bytes[..1], _chars.AsSpan(count));
            bytes = bytes[1..];
        }
    }
}
