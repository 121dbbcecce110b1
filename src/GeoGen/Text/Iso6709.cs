namespace GeoGen.Text;

/// <summary>Two signed angles with nothing between them: <c>+0019+03225</c>, or <c>+27.5916+086.5640+8850CRSWGS_84/</c>.</summary>
internal static class Iso6709
{
    /// <summary>Returns false if the text is not of this form.</summary>
    public static bool Matches(ReadOnlySpan<char> text, out Reading reading)
    {
        reading = default;
        var cursor = new Cursor(text is [.. var start, '/'] ? start : text);
        if (!TakeSigned(ref cursor, out Token latitude) || !TakeSigned(ref cursor, out Token longitude))
        {
            return false;
        }

        bool heightIsValid = !cursor.AtSign || cursor.TakeNumber(out _);
        bool namesSystem = cursor.Take("CRS");
        if (!heightIsValid || !(namesSystem || cursor.AtEnd))
        {
            return false;
        }

        // Some phones do not pad their decimals. Without either padding or decimals, -39-48 could be one angle.
        bool isDecimal = !latitude.IsWide && !longitude.IsWide;
        if (isDecimal && latitude.IsWhole && !RunTogether.WidthsAgree(latitude, longitude))
        {
            return false;
        }

        reading = namesSystem && !Wgs84Names.Include(cursor.Rest) ? Reading.Refused(Faults.OtherSystem)
            : isDecimal ? new Reading(latitude.Value, longitude.Value)
            : ByWidths(latitude, longitude);
        return true;
    }

    private static bool TakeSigned(ref Cursor cursor, out Token number)
    {
        number = default;
        return cursor.AtSign && cursor.TakeNumber(out number);
    }

    private static Reading ByWidths(Token latitude, Token longitude)
    {
        string? latitudeFault = RunTogether.Magnitude(latitude, AngleKind.Latitude, out double north);
        string? longitudeFault = RunTogether.Magnitude(longitude, AngleKind.Longitude, out double east);
        string? fault = RunTogether.WidthsAgree(latitude, longitude) ? latitudeFault ?? longitudeFault : Faults.Widths;
        return new Reading(latitude.Sign * north, longitude.Sign * east, fault);
    }
}
