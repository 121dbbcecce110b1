using System.Globalization;

namespace GeoGen.Text;

/// <summary>A place in a text. Each <c>Take</c> moves past what it finds.</summary>
internal ref struct Cursor(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;
    private int _at;

    public readonly ReadOnlySpan<char> Rest => _text[_at..];

    public readonly bool AtEnd => _at == _text.Length;

    public readonly bool AtSign => Peek() == '+' || IsMinus(Peek());

    public readonly bool AtNaN => Peek() is 'N' or 'n' && Rest.StartsWith("NaN", StringComparison.OrdinalIgnoreCase);

    /// <summary>The E of 1E5 starts an exponent, but that of N51E5 is east.</summary>
    private readonly bool AtExponent => Peek() is 'e' or 'E' && (Peek(1) is '+' or '-'
        ? char.IsAsciiDigit(Peek(2))
        : char.IsAsciiDigit(Peek(1)) && (!_text.ContainsAny("NnSs") || _text.Contains("NaN", StringComparison.OrdinalIgnoreCase)));

    public static bool IsMinus(char c) => c is '-' or '−' or '–' or '‐' or '‑';

    public readonly char Peek(int offset = 0) => (uint)(_at + offset) < (uint)_text.Length ? _text[_at + offset] : '\0';

    /// <summary>The letters that start here.</summary>
    public readonly ReadOnlySpan<char> PeekWord()
    {
        int length = 0;
        while (char.IsAsciiLetter(Peek(length)))
        {
            length++;
        }

        return Rest[..length];
    }

    public void Skip(int length) => _at += length;

    public bool TakeBlanks()
    {
        int start = _at;
        while (char.IsWhiteSpace(Peek()) || Invisible.Is(Peek()))
        {
            _at++;
        }

        return _at > start;
    }

    public bool Take(char expected)
    {
        bool found = Peek() == expected;
        _at += found ? 1 : 0;
        return found;
    }

    /// <summary>Takes the text in either case.</summary>
    public bool Take(string expected)
    {
        bool found = Rest.StartsWith(expected, StringComparison.OrdinalIgnoreCase);
        _at += found ? expected.Length : 0;
        return found;
    }

    /// <summary>Takes a decimal number or NaN, with its sign if it has one.</summary>
    public bool TakeNumber(out Token number)
    {
        int sign = Peek() == '+' ? 1 : IsMinus(Peek()) ? -1 : 0;
        _at += sign == 0 ? 0 : 1;
        if (AtNaN)
        {
            _at += "NaN".Length;
            number = new Token(Symbol.Number, double.NaN, sign);
            return true;
        }

        int start = _at;
        bool startsWithZero = Peek() == '0';
        SkipDigits();
        int wholeDigits = _at - start;
        if (Take('.'))
        {
            SkipDigits();
        }

        if (AtExponent)
        {
            _at += 2;
            SkipDigits();
            wholeDigits = 0;
        }

        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        bool valid = double.TryParse(_text[start.._at], Unsigned, CultureInfo.InvariantCulture, out double magnitude);
        number = new Token(Symbol.Number, magnitude, sign, _at == start + wholeDigits, wholeDigits, startsWithZero);
        return valid && Peek() != '.';
    }

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(Peek()))
        {
            _at++;
        }
    }
}
