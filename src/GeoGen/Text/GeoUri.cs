namespace GeoGen.Text;

/// <summary>
/// A link of RFC 5870, <c>geo:53.33,-3.83,197;u=30</c>, with the query that Android adds: <c>geo:0,0?q=53.33,-3.83(Inn)</c>.
/// </summary>
internal static class GeoUri
{
    /// <summary>Returns false if the text is not of this form.</summary>
    public static bool Matches(ReadOnlySpan<char> text, out Reading reading)
    {
        var cursor = new Cursor(text);
        bool matches = cursor.Take("geo:");
        reading = matches ? Read(cursor.Rest) : default;
        return matches;
    }

    private static Reading Read(ReadOnlySpan<char> link)
    {
        ReadOnlySpan<char> path = Before(link, "?");
        if (HasParameter(path, ";crs=", out ReadOnlySpan<char> system) && !Wgs84Names.Include(Before(system, ";")))
        {
            return Reading.Refused(Faults.OtherSystem);
        }

        Reading point = Coordinates(Before(path, ";"));
        if (point.Fault is not null || !(HasParameter(link, "?q=", out ReadOnlySpan<char> query) || HasParameter(link, "&q=", out query)))
        {
            return point;
        }

        // With a query, 0,0 stands for no position, and any other is only where the search starts.
        Reading sought = Coordinates(Before(query, "&("));
        if (point is { Latitude: 0, Longitude: 0 })
        {
            return sought.Fault is null ? sought : Reading.Refused(Faults.GeoSearch);
        }

        bool namesAnother = sought.Fault is null && (sought.Latitude != point.Latitude || sought.Longitude != point.Longitude);
        return namesAnother ? Reading.Refused(Faults.GeoSearch) : point;
    }

    private static Reading Coordinates(ReadOnlySpan<char> text)
    {
        var cursor = new Cursor(text.Trim());
        return cursor.TakeNumber(out Token latitude) && TakeNext(ref cursor, out Token longitude)
            && (cursor.AtEnd || (TakeNext(ref cursor, out _) && cursor.AtEnd))
            ? AnglePair.OfDecimals(latitude, longitude)
            : Reading.Refused(Faults.GeoUri);
    }

    private static bool TakeNext(ref Cursor cursor, out Token number)
    {
        bool hasComma = cursor.Take(',') || cursor.Take("%2C");
        cursor.TakeBlanks();
        return cursor.TakeNumber(out number) && hasComma;
    }

    private static bool HasParameter(ReadOnlySpan<char> text, string name, out ReadOnlySpan<char> rest)
    {
        int at = text.IndexOf(name, StringComparison.OrdinalIgnoreCase);
        rest = at < 0 ? default : text[(at + name.Length)..];
        return at >= 0;
    }

    private static ReadOnlySpan<char> Before(ReadOnlySpan<char> text, string marks) =>
        text.IndexOfAny(marks) is >= 0 and int at ? text[..at] : text;
}
