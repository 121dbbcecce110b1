using System.Globalization;

namespace GeoGen.Text;

/// <summary>Writes degrees, minutes and seconds. An interpolated string would box its numbers until the JIT had optimized it.</summary>
internal ref struct AngleWriter(Span<char> buffer)
{
    private readonly Span<char> _buffer = buffer;
    private int _length;

    public readonly ReadOnlySpan<char> Text => _buffer[.._length];

    public void Write(double degrees, AngleKind kind, int decimals)
    {
        if (double.IsNaN(degrees))
        {
            Append("NaN");
            return;
        }

        long ticksPerSecond = 1;
        for (int place = 0; place < decimals; place++)
        {
            ticksPerSecond *= 10;
        }

        // Round once, in ticks of the last place, so that 59.9″ cannot come out as 60″.
        double whole = Math.Floor(Math.Abs(degrees));
        long ticks = (long)Math.Round((Math.Abs(degrees) - whole) * (3600 * ticksPerSecond), MidpointRounding.AwayFromZero);
        (long seconds, long fraction) = Math.DivRem(ticks, ticksPerSecond);
        bool negative = degrees < 0 && (whole > 0 || ticks > 0);

        Append(negative && kind == AngleKind.Plain ? "-" : "");
        (whole + seconds / 3600).TryFormat(_buffer[_length..], out int written, "F0", CultureInfo.InvariantCulture);
        _length += written;
        Append("° ", seconds / 60 % 60, digits: 2);
        Append("′ ", seconds % 60, digits: 2);
        Append(decimals > 0 ? "." : "", fraction, decimals);
        Append(kind switch
        {
            AngleKind.Latitude => negative ? "″ S" : "″ N",
            AngleKind.Longitude => negative ? "″ W" : "″ E",
            _ => "″",
        });
    }

    private void Append(string text, long number = 0, int digits = 0)
    {
        text.CopyTo(_buffer[_length..]);
        _length += text.Length + digits;
        for (int place = 1; place <= digits; place++, number /= 10)
        {
            _buffer[_length - place] = (char)('0' + number % 10);
        }
    }
}
