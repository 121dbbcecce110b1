namespace GeoGen.Text;

/// <summary>Reads a position in any notation. No text is of two notations with different readings.</summary>
internal static class PointReader
{
    public static Reading Read(ReadOnlySpan<char> text) =>
        IsTwoDecimals(Unwrapped(text), out Reading reading) ? reading : Invisible.AreIn(text) ? ReadVisible(text) : ReadAnyNotation(text);

    private static ReadOnlySpan<char> Unwrapped(ReadOnlySpan<char> text) =>
        text.Trim() is ['(', .. var inner, ')'] ? inner.Trim() : text.Trim();

    /// <summary>The commonest text needs no search for its notation.</summary>
    private static bool IsTwoDecimals(ReadOnlySpan<char> text, out Reading reading)
    {
        reading = default;
        var cursor = new Cursor(text);
        if (!cursor.TakeNumber(out Token latitude) || cursor.Peek() is not (',' or ';' or ' ' or '\t'))
        {
            return false;
        }

        _ = cursor.Take(' ') || cursor.Take('\t');
        _ = cursor.Take(',') || cursor.Take(';');
        cursor.Take(' ');
        bool matches = cursor.TakeNumber(out Token longitude) && cursor.AtEnd;
        reading = AnglePair.OfDecimals(latitude, longitude);
        return matches;
    }

    private static Reading ReadVisible(ReadOnlySpan<char> text)
    {
        Reading visible = ReadAnyNotation(Invisible.Remove(text, stackalloc char[Invisible.Room]));

        // A zero-width space may be all that parts the two angles.
        return visible.Fault is not null && FreeForm.Read(text) is { Fault: null } parted ? parted : visible;
    }

    private static Reading ReadAnyNotation(ReadOnlySpan<char> text)
    {
        text = Unwrapped(text);
        bool matches = text.Length > 0 && char.IsAsciiLetter(text[0])
            ? GeoUri.Matches(text, out Reading reading)
                || WellKnownText.Matches(text, out reading)
                || LabelledAngles.Matches(text, out reading)
            : Iso6709.Matches(text, out reading);
        return matches ? reading : FreeForm.Read(text);
    }
}
