using GeoGen.Text;

namespace GeoGen.Coordinates;

/// <summary>The parts that UTM and MGRS are written with alike. Each method also takes the blanks after its part.</summary>
internal static class GridText
{
    public const char NoLabel = '\0';

    public static ReadOnlySpan<char> TakeDigits(scoped ref Cursor cursor)
    {
        ReadOnlySpan<char> rest = cursor.Rest;
        int length = 0;
        while (char.IsAsciiDigit(cursor.Peek(length)))
        {
            length++;
        }

        cursor.Skip(length);
        cursor.TakeBlanks();
        return rest[..length];
    }

    /// <summary>Takes a zone's number. Without one, the zone is that of the poles.</summary>
    public static Refusal TakeZone(scoped ref Cursor cursor, int least, out int zone)
    {
        ReadOnlySpan<char> digits = TakeDigits(ref cursor);
        zone = digits.Length is 1 or 2 ? (int)ValueOf(digits) : Zones.Polar;
        bool valid = digits.IsEmpty || (digits.Length <= 2 && zone >= least && zone <= Zones.Last);
        return valid ? default : new("There is no zone {0}: zones run from 1 to 60, and the poles have no number.", digits);
    }

    /// <summary>Takes one letter, as a capital.</summary>
    public static Refusal TakeLetter(scoped ref Cursor cursor, string whenMissing, out char letter)
    {
        ReadOnlySpan<char> rest = cursor.Rest;
        letter = Capital(cursor.Peek());
        if (!char.IsAsciiLetter(letter))
        {
            return new(whenMissing);
        }

        cursor.Skip(1);
        cursor.TakeBlanks();
        return letter is 'I' or 'O' ? new("The letter {0} is never used, since I and O look like 1 and 0.", rest[..1]) : default;
    }

    /// <summary>Takes what may follow a coordinate: m, E, N, mE or mN. Returns its E or N, or <see cref="NoLabel"/>.</summary>
    public static char TakeUnitAndLabel(ref Cursor cursor)
    {
        cursor.TakeBlanks();
        cursor.Take("m");
        cursor.TakeBlanks();
        return TakeLabel(ref cursor);
    }

    public static char TakeLabel(ref Cursor cursor)
    {
        char label = Capital(cursor.Peek());
        if (label is not ('E' or 'N') || cursor.AtNaN)
        {
            return NoLabel;
        }

        cursor.Skip(1);
        cursor.TakeBlanks();
        return label;
    }

    /// <summary>Labels stand on both coordinates or on neither, since a lone E or N might be a band.</summary>
    public static Refusal CheckLabels(char first, char second) => (first, second) is (NoLabel, NoLabel) or ('E', 'N') or ('N', 'E')
        ? default
        : new("Mark one coordinate with E and the other with N, or mark neither.");

    public static void TakeSeparator(ref Cursor cursor)
    {
        cursor.TakeBlanks();
        cursor.Skip(cursor.Peek() is ',' or ';' or '/' ? 1 : 0);
        cursor.TakeBlanks();
    }

    /// <summary>Takes a word such as "zone", with its colon, if it is there.</summary>
    public static void TakeHeading(ref Cursor cursor, string word)
    {
        cursor.TakeBlanks();
        if (cursor.Take(word))
        {
            cursor.Take(':');
            cursor.TakeBlanks();
        }
    }

    public static Refusal CheckEnd(Cursor cursor) => cursor.AtEnd ? default : new("It should end before '{0}'.", cursor.Rest);

    /// <summary>For up to 18 digits.</summary>
    public static long ValueOf(ReadOnlySpan<char> digits)
    {
        long value = 0;
        foreach (char digit in digits)
        {
            value = 10 * value + (digit - '0');
        }

        return value;
    }

    private static char Capital(char c) => char.IsAsciiLetterLower(c) ? (char)(c - 'a' + 'A') : c;
}
