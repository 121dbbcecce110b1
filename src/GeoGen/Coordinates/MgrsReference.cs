using GeoGen.Text;
using static GeoGen.Coordinates.GridText;

namespace GeoGen.Coordinates;

/// <summary>The parts of an MGRS reference as it is written. <see cref="MgrsSquares"/> tells whether its square exists.</summary>
internal ref struct MgrsReference
{
    public int Zone;
    public char Band, Column, Row;

    /// <summary>The text of the zone and its three letters, for messages.</summary>
    public ReadOnlySpan<char> Name;

    /// <summary>The centre, in metres from the south-western corner of the 100 km square.</summary>
    public double East, North;

    public static Refusal Read(Cursor cursor, out MgrsReference reference)
    {
        const string LettersMissing = "It needs a zone, the letter of a band and the two letters of a square, as in 18S UJ 233 073.";
        reference = default;
        TakeHeading(ref cursor, "MGRS");
        ReadOnlySpan<char> start = cursor.Rest;
        Refusal refusal = TakeZone(ref cursor, 1, out int zone);
        char band = default, column = default, row = default;
        refusal = refusal.Exists ? refusal : TakeLetter(ref cursor, LettersMissing, out band);
        refusal = refusal.Exists ? refusal : TakeLetter(ref cursor, LettersMissing, out column);
        refusal = refusal.Exists ? refusal : TakeLetter(ref cursor, LettersMissing, out row);
        if (refusal.Exists)
        {
            return refusal;
        }

        ReadOnlySpan<char> name = start[..^cursor.Rest.Length].TrimEnd();
        refusal = TakeOffsets(ref cursor, out double east, out double north);
        reference = new() { Zone = zone, Band = band, Column = column, Row = row, Name = name, East = east, North = north };
        return refusal;
    }

    private static Refusal TakeOffsets(scoped ref Cursor cursor, out double east, out double north)
    {
        (east, north) = (0, 0);
        ReadOnlySpan<char> written = cursor.Rest.TrimEnd(), first = TakeDigits(ref cursor), second = default;
        char firstLabel = NoLabel, secondLabel = NoLabel;
        if (!first.IsEmpty)
        {
            firstLabel = TakeUnitAndLabel(ref cursor);
            TakeSeparator(ref cursor);
            second = TakeDigits(ref cursor);
            secondLabel = second.IsEmpty ? NoLabel : TakeUnitAndLabel(ref cursor);
        }

        if (!cursor.AtEnd)
        {
            bool looksLikeDigit = cursor.Peek() is 'I' or 'i' or 'O' or 'o';
            return looksLikeDigit ? new("The letter {0} stands where a digit belongs.", cursor.Rest[..1]) : CheckEnd(cursor);
        }

        if ((first.Length + second.Length) % 2 != 0)
        {
            return new("{0} is an odd count of digits, where the easting and the northing need as many each.", written);
        }

        if (second.IsEmpty)
        {
            second = first[(first.Length / 2)..];
            first = first[..second.Length];
        }

        if (first.Length != second.Length || first.Length > MgrsLetters.MostDigits)
        {
            return new("In {0}, the easting and the northing need the same count of digits, 11 at most.", written);
        }

        (east, north) = firstLabel == 'N' ? (Centre(second), Centre(first)) : (Centre(first), Centre(second));
        return CheckLabels(firstLabel, secondLabel);
    }

    private static double Centre(ReadOnlySpan<char> digits)
    {
        double parts = 1;
        for (int digit = 0; digit < digits.Length; digit++)
        {
            parts *= 10;
        }

        return (ValueOf(digits) + 0.5) * MgrsLetters.Square / parts;
    }
}
