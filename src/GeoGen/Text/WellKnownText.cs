namespace GeoGen.Text;

/// <summary>A point as spatial databases write it, with the longitude first: <c>SRID=4326;POINT Z (-73.9857 40.7484 443)</c>.</summary>
internal static class WellKnownText
{
    /// <summary>Returns false if the text is not of this form.</summary>
    public static bool Matches(ReadOnlySpan<char> text, out Reading reading)
    {
        var cursor = new Cursor(text);
        bool isWgs84 = true;
        if (cursor.Take("SRID=") && cursor.Rest.IndexOf(';') is >= 0 and int length)
        {
            isWgs84 = Wgs84Names.Include(cursor.Rest[..length]);
            cursor.Skip(length + 1);
            cursor.TakeBlanks();
        }

        bool matches = cursor.Take("POINT");
        reading = !matches ? default : isWgs84 ? Read(cursor) : Reading.Refused(Faults.OtherSystem);
        return matches;
    }

    private static Reading Read(Cursor cursor)
    {
        cursor.TakeBlanks();
        cursor.Take("Z");
        cursor.Take("M");
        if (cursor.Rest.TrimStart() is not ['(', .. var inner, ')'])
        {
            return Reading.Refused(Faults.WellKnownText);
        }

        Span<Token> numbers = stackalloc Token[Scanner.MostTokens];
        bool valid = Scanner.Scan(inner, ref numbers) is null && numbers.Length is >= 2 and <= 4;
        foreach (Token number in numbers)
        {
            valid &= number.IsNumber;
        }

        return valid ? AnglePair.OfDecimals(numbers[1], numbers[0]) : Reading.Refused(Faults.WellKnownText);
    }
}
