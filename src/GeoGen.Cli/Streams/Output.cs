using System.Text;

namespace GeoGen.Cli.Streams;

/// <summary>Buffered UTF-8, with the same line ends on every system.</summary>
internal sealed class Output : TextWriter
{
    private const int BufferSize = 1 << 15;

    private readonly Stream _stream;
    private readonly Encoder _encoder;
    private readonly char[] _chars = new char[BufferSize];
    private readonly byte[] _bytes;
    private int _count;

    public Output(Stream stream)
    {
        _stream = stream;
        _encoder = Encoding.GetEncoder();
        _bytes = new byte[Encoding.GetMaxByteCount(BufferSize)];
        NewLine = "\n";
    }

    public override Encoding Encoding { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Room to format into, in place. <see cref="Advance"/> keeps what was written.</summary>
    public Span<char> Reserve(int length)
    {
        if (BufferSize - _count < length)
        {
            Flush();
        }

        return _chars.AsSpan(_count);
    }

    public void Advance(int length) => _count += length;

    public override void Write(char value)
    {
        Reserve(1)[0] = value;
        _count++;
    }

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        for (; buffer.Length > BufferSize; buffer = buffer[BufferSize..])
        {
            Write(buffer[..BufferSize]);
        }

        buffer.CopyTo(Reserve(buffer.Length));
        _count += buffer.Length;
    }

    public override void Flush()
    {
        if (_count == 0)
        {
            return;
        }

        int length = _encoder.GetBytes(_chars.AsSpan(0, _count), _bytes, flush: false);
        _count = 0;
        _stream.Write(_bytes, 0, length);
    }
}
