namespace GeoGen.Text;

/// <summary>The direction marks and joiners that text copied from a web page carries, and that its reader never saw.</summary>
internal static class Invisible
{
    /// <summary>A buffer of this length holds any position that people or devices write.</summary>
    public const int Room = 256;

    /// <summary>The soft hyphen is not among them, since it may stand for a minus sign.</summary>
    public static bool Is(char c) =>
        c >= '\u061C' && c is '\u061C' or (>= '\u200B' and <= '\u200F') or (>= '\u202A' and <= '\u202E')
            or (>= '\u2060' and <= '\u206F') or '\uFEFF';

    public static bool AreIn(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (Is(c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns the text without them, or as it is if that does not fit in the buffer.</summary>
    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text, Span<char> buffer)
    {
        int length = 0;
        foreach (char c in text)
        {
            if (Is(c))
            {
                continue;
            }

            if (length == buffer.Length)
            {
                return text;
            }

            buffer[length++] = c;
        }

        return buffer[..length];
    }
}
