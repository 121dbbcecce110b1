using System.Globalization;

namespace GeoGen.Text;

/// <summary>Cuts a written angle or position into tokens.</summary>
internal ref struct Scanner
{
    /// <summary>Two angles of three numbers, three marks and a letter each, a separator, and one to spare.</summary>
    public const int MostTokens = 16;

    private readonly ReadOnlySpan<char> _text;
    private int _at;
    private bool _lastMarkWasM;

    private Scanner(ReadOnlySpan<char> text) => _text = text;

    /// <summary>Fills <paramref name="tokens"/> and cuts it to length. Returns a fault, or null.</summary>
    public static string? Scan(ReadOnlySpan<char> text, ref Span<Token> tokens)
    {
        var scanner = new Scanner(text);
        int count = 0;
        while (scanner.SkipBlanks())
        {
            bool pointTouchesLast = scanner.Peek() == '.' && !char.IsWhiteSpace(scanner.Peek(-1));
            if (scanner.Next() is not Token token)
            {
                return Faults.Unknown;
            }

            // Navigators and old books set the mark over the point: 26′.7 is 26.7′.
            if (pointTouchesLast && tokens[..count] is [.., { IsWhole: true } whole, { IsMark: true }])
            {
                tokens[count - 2] = whole with { Magnitude = whole.Magnitude + token.Magnitude, IsWhole = false };
                continue;
            }

            if (count == tokens.Length)
            {
                return Faults.TooManyParts;
            }

            tokens[count++] = token;
        }

        tokens = tokens[..count];
        return count == 0 ? Faults.Empty : null;
    }

    private static bool IsMinus(char c) => c is '-' or '−' or '–' or '‐' or '‑';

    private static bool IsPrime(char c) => c is '\'' or '′' or '’' or '‘' or '´' or '`' or 'ʹ';

    private static bool Is(ReadOnlySpan<char> word, string name) => word.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static Symbol? Hemisphere(ReadOnlySpan<char> word) =>
        Is(word, "N") || Is(word, "north") ? Symbol.North
        : Is(word, "S") || Is(word, "south") ? Symbol.South
        : Is(word, "E") || Is(word, "east") ? Symbol.East
        : Is(word, "W") || Is(word, "west") ? Symbol.West
        : null;

    private static Symbol? Unit(ReadOnlySpan<char> word) =>
        Is(word, "deg") || Is(word, "degree") || Is(word, "degrees") ? Symbol.Degrees
        : Is(word, "min") || Is(word, "minute") || Is(word, "minutes") ? Symbol.Minutes
        : Is(word, "sec") || Is(word, "second") || Is(word, "seconds") ? Symbol.Seconds
        : null;

    private readonly char Peek(int offset = 0) => (uint)(_at + offset) < (uint)_text.Length ? _text[_at + offset] : '\0';

    private bool SkipBlanks()
    {
        // Text copied from a web page carries invisible direction marks.
        while (char.IsWhiteSpace(Peek()) || Peek() is '\u200B' or '\u200E' or '\u200F' or '\uFEFF')
        {
            _at++;
        }

        return _at < _text.Length;
    }

    private Token? Next()
    {
        char c = Peek();
        bool betweenDigits = char.IsAsciiDigit(Peek(-1)) && char.IsAsciiDigit(Peek(1));
        if (IsMinus(c) && betweenDigits)
        {
            return Take(Symbol.Dash, 1);
        }

        if (IsMinus(c) || c == '+')
        {
            _at++;
            return Number(c == '+' ? 1 : -1);
        }

        if (IsPrime(c))
        {
            return IsPrime(Peek(1)) ? Take(Symbol.Seconds, 2) : Take(Symbol.Minutes, 1);
        }

        return c switch
        {
            '°' or 'º' or '˚' or '⁰' => Take(Symbol.Degrees, 1),
            '"' or '″' or '”' or '“' or 'ʺ' => Take(Symbol.Seconds, 1),
            ':' => Take(Symbol.Colon, 1),
            ',' when betweenDigits => Take(Symbol.TightComma, 1),
            ',' or ';' or '/' => Take(Symbol.Separator, 1),
            _ => char.IsAsciiLetter(c) && !AtNaN() ? Word() : Number(0),
        };
    }

    private Token Take(Symbol symbol, int length)
    {
        _lastMarkWasM = Peek() == 'm';
        _at += length;
        return new Token(symbol);
    }

    private Token? Word()
    {
        int length = 1;
        while (char.IsAsciiLetter(Peek(length)))
        {
            length++;
        }

        ReadOnlySpan<char> word = _text.Slice(_at, length);
        if (Unit(word) is Symbol unit)
        {
            return Take(unit, length);
        }

        // A mark may run into the hemisphere, as in 39d48m38sN. An s means seconds only there; elsewhere it is south.
        bool mayBeMark = char.IsAsciiDigit(Peek(-1)) && (length == 1 || Hemisphere(word[1..]) is not null);
        return word[0] switch
        {
            'd' or 'D' when mayBeMark => Take(Symbol.Degrees, 1),
            'm' when mayBeMark => Take(Symbol.Minutes, 1),
            's' when mayBeMark && _lastMarkWasM => Take(Symbol.Seconds, 1),
            _ => Hemisphere(word) is Symbol hemisphere ? Take(hemisphere, length) : null,
        };
    }

    private readonly bool AtNaN() => _text[_at..].StartsWith("NaN", StringComparison.OrdinalIgnoreCase);

    private Token? Number(int sign)
    {
        if (AtNaN())
        {
            _at += "NaN".Length;
            return new Token(Symbol.Number, double.NaN, sign);
        }

        int start = _at;
        SkipDigits();
        int endOfWhole = _at;
        if (Peek() == '.')
        {
            _at++;
            SkipDigits();
        }

        if (AtExponent())
        {
            _at += 2;
            SkipDigits();
        }

        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return Peek() != '.' && double.TryParse(_text[start.._at], Unsigned, CultureInfo.InvariantCulture, out double magnitude)
            ? new Token(Symbol.Number, magnitude, sign, _at == endOfWhole, endOfWhole - start)
            : null;
    }

    /// <summary>The E of 1E5 starts an exponent, but that of N51E5 is east.</summary>
    private readonly bool AtExponent() => Peek() is 'e' or 'E' && (Peek(1) is '+' or '-'
        ? char.IsAsciiDigit(Peek(2))
        : char.IsAsciiDigit(Peek(1)) && (!_text.ContainsAny("NnSs") || _text.Contains("NaN", StringComparison.OrdinalIgnoreCase)));

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(Peek()))
        {
            _at++;
        }
    }
}
