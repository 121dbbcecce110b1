namespace GeoGen.Text;

/// <summary>Reads a position: finds where one angle ends and the other begins, and which is the latitude.</summary>
internal static class PointReader
{
    /// <summary>Returns a fault, or null. The angles' ranges are left to <see cref="GeoPoint"/>.</summary>
    public static string? Read(ReadOnlySpan<char> text, out double latitude, out double longitude)
    {
        latitude = longitude = 0;
        text = text.Trim() is ['(', .. var inner, ')'] ? inner : text;
        Span<Token> tokens = stackalloc Token[Scanner.MostTokens];
        if (Scanner.Scan(text, ref tokens) is string unreadable)
        {
            return unreadable;
        }

        int separator = IndexOf(tokens, 0, Symbol.Separator, Symbol.TightComma);
        int byLetter = BoundaryByLetter(tokens);
        int boundary = separator >= 0 ? separator : byLetter >= 0 ? byLetter : BoundaryByForm(tokens);
        if (boundary <= 0 || separator == tokens.Length - 1)
        {
            return Faults.OneAngle;
        }

        ReadOnlySpan<Token> first = tokens[..boundary], second = tokens[(separator >= 0 ? boundary + 1 : boundary)..];
        if (IndexOf(second, 0, Symbol.Separator, Symbol.TightComma) >= 0)
        {
            return tokens[separator].Symbol == Symbol.TightComma || IndexOf(second, 0, Symbol.TightComma) >= 0 ? Faults.Comma : Faults.TooManyParts;
        }

        // Only spaces part the degrees from the minutes of "55,1 12" and "55 12 30", which more likely mean something else.
        bool boundaryIsPlain = separator >= 0 ? tokens[separator].Symbol == Symbol.Separator : byLetter >= 0;
        if (!boundaryIsPlain && (HasBareParts(first) || HasBareParts(second)))
        {
            return separator >= 0 ? Faults.Comma : Faults.NoBoundary;
        }

        // "40,5°" and "12°30,5′" are each one angle with a decimal comma.
        if (!boundaryIsPlain && separator >= 0 && IsDecimalComma(first, second))
        {
            return Faults.Comma;
        }

        return LacksDegrees(first) || LacksDegrees(second) ? Faults.NoDegrees : ReadPair(first, second, out latitude, out longitude);
    }

    private static string? ReadPair(ReadOnlySpan<Token> first, ReadOnlySpan<Token> second, out double latitude, out double longitude)
    {
        string? firstFault = AngleReader.Read(first, out latitude, out AngleKind firstKind);
        string? secondFault = AngleReader.Read(second, out longitude, out AngleKind secondKind);
        bool swapped = firstKind == AngleKind.Longitude && secondKind == AngleKind.Latitude;
        if (swapped)
        {
            (latitude, longitude) = (longitude, latitude);
        }

        return firstFault ?? secondFault ?? (swapped || (firstKind != AngleKind.Longitude && secondKind != AngleKind.Latitude) ? null : Faults.WrongAxes);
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
        LacksDegrees(after) || (before is [{ IsWhole: true }] && after is [{ IsWhole: true }, { IsMark: true }]);

    private static bool LacksDegrees(ReadOnlySpan<Token> angle) =>
        (angle is [{ IsHemisphere: true }, .. var rest] ? rest : angle) is [{ IsNumber: true }, { Symbol: Symbol.Minutes or Symbol.Seconds }, ..];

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
