namespace GeoGen.Text;

/// <summary>
/// Two angles in either order, each after its name: <c>Lat: 40.7484 Lon: -73.9857</c>, or <c>lng=-73.9857&amp;lat=40.7484</c>.
/// </summary>
internal static class LabelledAngles
{
    /// <summary>Returns false if the text is not of this form.</summary>
    public static bool Matches(ReadOnlySpan<char> text, out Reading reading)
    {
        var cursor = new Cursor(text);
        AngleKind firstKind = TakeLabel(ref cursor);
        if (firstKind == AngleKind.Plain)
        {
            reading = default;
            return false;
        }

        // No mark and no hemisphere holds an L, so the next one starts the other label.
        ReadOnlySpan<char> first = cursor.Rest[..Math.Max(cursor.Rest.IndexOfAny('L', 'l'), 0)];
        cursor.Skip(first.Length);
        first = first.TrimEnd() is [.. var angle, ',' or ';' or '/' or '&' or '|'] ? angle : first;
        reading = (firstKind, TakeLabel(ref cursor)) switch
        {
            (AngleKind.Latitude, AngleKind.Longitude) => Read(first, cursor.Rest),
            (AngleKind.Longitude, AngleKind.Latitude) => Read(cursor.Rest, first),
            _ => Reading.Refused(Faults.Labels),
        };
        return true;
    }

    private static AngleKind TakeLabel(ref Cursor cursor)
    {
        AngleKind kind = CoordinateNames.KindOf(cursor.PeekWord());
        cursor.Skip(cursor.PeekWord().Length);

        // The point of "Lat. 5" shortens the word. That of "Lat.5" might not, and stays to be refused.
        if (cursor.Peek() == '.' && char.IsAsciiDigit(cursor.Peek(1)))
        {
            return AngleKind.Plain;
        }

        cursor.Take('.');
        cursor.TakeBlanks();
        _ = cursor.Take(':') || cursor.Take('=');
        return kind;
    }

    private static Reading Read(ReadOnlySpan<char> latitude, ReadOnlySpan<char> longitude)
    {
        Span<Token> north = stackalloc Token[Scanner.MostTokens], east = stackalloc Token[Scanner.MostTokens];
        return (Scanner.Scan(latitude, ref north) ?? Scanner.Scan(longitude, ref east)) is string fault
            ? Reading.Refused(fault)
            : AnglePair.Read(north, east);
    }
}
