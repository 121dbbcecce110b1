using System.Globalization;

namespace GeoGen.Text;

/// <summary>A place in a text. Each <c>Take</c> moves past what it finds.</summary>
internal ref struct Cursor(ReadOnlySpan<char> text)
{
    private const int ExactDigits = 15;

    private readonly ReadOnlySpan<char> _text = text;
    private int _at;

    public readonly ReadOnlySpan<char> Rest => _text[_at..];

    public readonly bool AtEnd => _at == _text.Length;

    public readonly bool AtSign => Peek() == '+' || IsMinus(Peek());

    public readonly bool AtNaN => Peek() is 'N' or 'n' && Rest.StartsWith("NaN", StringComparison.OrdinalIgnoreCase);

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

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
        long digits = 0;
        int wholeDigits = TakeDigits(ref digits);
        int decimals = Take('.') ? TakeDigits(ref digits) : 0;
        bool hasExponent = AtExponent;
        if (hasExponent)
        {
            _at += 2;
            TakeDigits(ref digits);
            wholeDigits = 0;
        }

        // So few digits are exact in a double, as is their power of ten. One division then rounds just as double.Parse would.
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        bool isShort = !hasExponent && wholeDigits + decimals is > 0 and <= ExactDigits;
        double magnitude = isShort ? digits / PowersOfTen[decimals] : 0;
        bool valid = isShort || double.TryParse(_text[start.._at], Unsigned, CultureInfo.InvariantCulture, out magnitude);
        number = new Token(Symbol.Number, magnitude, sign, _at == start + wholeDigits, wholeDigits, startsWithZero);
        return valid && Peek() != '.';
    }

    /// <summary>Appends them to <paramref name="value"/>, which may overflow. Returns how many there are.</summary>
    private int TakeDigits(ref long value)
    {
        int start = _at;
        while (char.IsAsciiDigit(Peek()))
        {
            value = unchecked(value * 10 + (Peek() - '0'));
            _at++;
        }

        return _at - start;
    }
}
