namespace GeoGen.Text;

/// <summary>Two angles as people write them. Finds where one ends and the other begins, and which is the latitude.</summary>
internal static class FreeForm
{
    public static Reading Read(ReadOnlySpan<char> text)
    {
        Span<Token> tokens = stackalloc Token[Scanner.MostTokens];
        if (Scanner.Scan(text, ref tokens) is string unreadable)
        {
            return Reading.Refused(unreadable);
        }

        JoinNmeaFields(ref tokens);
        if (Cut(tokens, out ReadOnlySpan<Token> first, out ReadOnlySpan<Token> second) is string fault)
        {
            return Reading.Refused(fault);
        }

        bool longitudeFirst = AngleReader.KindOf(first) == AngleKind.Longitude && AngleReader.KindOf(second) == AngleKind.Latitude;
        return longitudeFirst ? AnglePair.Read(second, first) : AnglePair.Read(first, second);
    }

    /// <summary>In an NMEA sentence each letter has a field of its own: 4026.767,N,07958.933,W.</summary>
    private static void JoinNmeaFields(ref Span<Token> tokens)
    {
        if (tokens is [{ IsNumber: true }, { IsSeparator: true }, { IsHemisphere: true }, { IsSeparator: true },
            { IsNumber: true }, { IsSeparator: true }, { IsHemisphere: true }])
        {
            (tokens[1], tokens[2], tokens[3]) = (tokens[2], tokens[4], tokens[6]);
            tokens = tokens[..4];
        }
    }

    /// <summary>Returns a fault, or null.</summary>
    private static string? Cut(ReadOnlySpan<Token> tokens, out ReadOnlySpan<Token> first, out ReadOnlySpan<Token> second)
    {
        first = second = default;
        int separator = IndexOf(tokens, 0, Symbol.Separator, Symbol.TightComma);
        int byLetter = BoundaryByLetter(tokens);
        int boundary = separator >= 0 ? separator : byLetter >= 0 ? byLetter : BoundaryByForm(tokens);
        if (boundary <= 0 || separator == tokens.Length - 1)
        {
            return Faults.OneAngle;
        }

        if (IsThreeNumbers(tokens))
        {
            return Faults.ThirdNumber;
        }

        first = tokens[..boundary];
        second = tokens[(separator >= 0 ? boundary + 1 : boundary)..];
        if (IndexOf(second, 0, Symbol.Separator, Symbol.TightComma) >= 0)
        {
            return MayHoldDecimalComma(tokens) ? Faults.Comma : Faults.TooManyParts;
        }

        if (separator >= 0 ? tokens[separator].Symbol == Symbol.Separator : byLetter >= 0)
        {
            return null;
        }

        // Only spaces part the degrees from the minutes of "55,1 12" and "55 12 30", which more likely mean something else.
        if (HasBareParts(first) || HasBareParts(second))
        {
            return separator >= 0 ? Faults.Comma : Faults.NoBoundary;
        }

        // "40,5°" and "12°30,5′" are each one angle with a decimal comma.
        return separator >= 0 && IsDecimalComma(first, second) ? Faults.Comma : null;
    }

    /// <summary>Tells three numbers from two with a decimal comma, and from two of which one has minutes.</summary>
    private static bool IsThreeNumbers(ReadOnlySpan<Token> tokens) => tokens switch
    {
        [{ IsNumber: true }, { IsSeparator: true }, { IsNumber: true }, { IsSeparator: true }, { IsNumber: true }] =>
            !MayHoldDecimalComma(tokens),
        [{ IsNumber: true } first, { IsNumber: true } second, { IsNumber: true }] =>
            second.Sign != 0 || (!first.IsWhole && !second.IsWhole),
        _ => false,
    };

    /// <summary>Whoever writes a decimal point does not write a decimal comma too.</summary>
    private static bool MayHoldDecimalComma(ReadOnlySpan<Token> tokens)
    {
        foreach (Token token in tokens)
        {
            if (token is { IsNumber: true, IsWhole: false })
            {
                return false;
            }
        }

        return IndexOf(tokens, 0, Symbol.TightComma) >= 0;
    }

    /// <summary>The second angle starts at a second leading letter, or after a trailing one.</summary>
    private static int BoundaryByLetter(ReadOnlySpan<Token> tokens)
    {
        int letter = IndexOf(tokens[..^1], 1, Symbol.North, Symbol.West);
        return letter < 0 || tokens[0].IsHemisphere ? letter : letter + 1;
    }

    /// <summary>The second angle starts at the second number of degrees.</summary>
    private static int BoundaryByForm(ReadOnlySpan<Token> tokens)
    {
        int firstNumber = IndexOf(tokens, 0, Symbol.Number);
        if (firstNumber + 1 < tokens.Length && tokens[firstNumber + 1].IsMark)
        {
            return IndexOf(tokens, firstNumber + 2, Symbol.Degrees) - 1;
        }

        int at = firstNumber + 1;
        while (at < tokens.Length && tokens[at].IsJoint)
        {
            at += 2;
        }

        return IndexOf(tokens, at, Symbol.Number);
    }

    private static bool IsDecimalComma(ReadOnlySpan<Token> before, ReadOnlySpan<Token> after) =>
        AnglePair.LacksDegrees(after) || (before is [{ IsWhole: true }] && after is [{ IsWhole: true }, { IsMark: true }]);

    private static bool HasBareParts(ReadOnlySpan<Token> tokens)
    {
        for (int at = 1; at < tokens.Length; at++)
        {
            if (tokens[at - 1].IsNumber && tokens[at].IsNumber)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Finds a symbol, or any from it through <paramref name="last"/>.</summary>
    private static int IndexOf(ReadOnlySpan<Token> tokens, int start, Symbol symbol, Symbol? last = null)
    {
        for (int at = start; at < tokens.Length; at++)
        {
            if (tokens[at].Symbol >= symbol && tokens[at].Symbol <= (last ?? symbol))
            {
                return at;
            }
        }

        return -1;
    }
}
