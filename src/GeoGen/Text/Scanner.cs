namespace GeoGen.Text;

/// <summary>Cuts a written angle or position into tokens.</summary>
internal ref struct Scanner
{
    /// <summary>Two angles of three numbers, three marks and a letter each, a separator, and one to spare.</summary>
    public const int MostTokens = 16;

    private Cursor _cursor;
    private bool _lastMarkWasM;

    private Scanner(ReadOnlySpan<char> text) => _cursor = new Cursor(text);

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

    private static bool IsPrime(char c) => c is '\'' or '′' or '’' or '‘' or '´' or '`' or 'ʹ';

    private static Symbol? Hemisphere(ReadOnlySpan<char> word) =>
        word.Is("N") || word.Is("north") ? Symbol.North
        : word.Is("S") || word.Is("south") ? Symbol.South
        : word.Is("E") || word.Is("east") ? Symbol.East
        : word.Is("W") || word.Is("west") ? Symbol.West
        : null;

    private static Symbol? Unit(ReadOnlySpan<char> word) =>
        word.Is("deg") || word.Is("degree") || word.Is("degrees") ? Symbol.Degrees
        : word.Is("min") || word.Is("minute") || word.Is("minutes") ? Symbol.Minutes
        : word.Is("sec") || word.Is("second") || word.Is("seconds") ? Symbol.Seconds
        : null;

    private readonly char Peek(int offset = 0) => _cursor.Peek(offset);

    private bool SkipBlanks()
    {
        _cursor.TakeBlanks();
        return !_cursor.AtEnd;
    }

    private Token? Next()
    {
        char c = Peek();
        bool betweenDigits = char.IsAsciiDigit(Peek(-1)) && char.IsAsciiDigit(Peek(1));
        if (Cursor.IsMinus(c) && betweenDigits)
        {
            return Take(Symbol.Dash, 1);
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
            _ when char.IsAsciiLetter(c) && !_cursor.AtNaN => Word(),
            _ => _cursor.TakeNumber(out Token number) ? number : null,
        };
    }

    private Token Take(Symbol symbol, int length)
    {
        _lastMarkWasM = Peek() == 'm';
        _cursor.Skip(length);
        return new Token(symbol);
    }

    private Token? Word()
    {
        ReadOnlySpan<char> word = _cursor.PeekWord();
        int length = word.Length;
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
}
