using System.Text.RegularExpressions;

namespace GeoGen.Cli.Lines;

/// <summary>Reads positions as the library does, and also as GeodSolve does where a single letter puts the longitude first.</summary>
internal static partial class Positions
{
    /// <summary>Reads a text that is known to hold one position. Returns what is wrong with it, or null.</summary>
    public static string? Read(ReadOnlySpan<char> text, out GeoPoint point)
    {
        if (GeoPoint.TryParse(text, out point) || TryReadLongitudeFirst(text, out point))
        {
            return null;
        }

        try
        {
            point = GeoPoint.Parse(text);
            return null;
        }
        catch (FormatException unreadable)
        {
            return unreadable.Message;
        }
        catch (ArgumentOutOfRangeException beyond)
        {
            return $"'{text}' is not a position. {UserException.Explain(beyond)}";
        }
    }

    /// <summary>
    /// Reads some words of a line as a position whose angles meet between two of them.
    /// Left to itself, the library would take the words "40N10 5" for 40° N and 10° 5′ E.
    /// </summary>
    public static bool TryReadWords(ReadOnlySpan<char> line, ReadOnlySpan<Range> words, out GeoPoint point)
    {
        ReadOnlySpan<char> text = line[words[0].Start..words[^1].End];
        if (!GeoPoint.TryParse(text, out point))
        {
            return false;
        }

        for (int cut = 1; cut < words.Length; cut++)
        {
            ReadOnlySpan<char> first = line[words[0].Start..words[cut - 1].End], second = line[words[cut].Start..words[^1].End];
            if (GeoPoint.TryParse($"{first.TrimEnd('/')}, {second.TrimStart('/')}", out GeoPoint parted) && parted == point)
            {
                return true;
            }
        }

        return Standard().IsMatch(text);
    }

    /// <summary>
    /// Reads two angles such as "73:46:44W 40:38:23" or "10 20N", of which one has a letter that makes the first the longitude.
    /// </summary>
    public static bool TryReadLongitudeFirst(ReadOnlySpan<char> text, out GeoPoint point)
    {
        point = default;
        text = text.Trim();
        int gap = text.IndexOfAny(',', ';') is >= 0 and int mark ? mark : text.IndexOfAny(' ', '\t');
        if (gap < 0 || (char.IsWhiteSpace(text[gap]) && text[gap..].TrimStart().ContainsAny(' ', '\t')))
        {
            return false;
        }

        ReadOnlySpan<char> first = text[..gap], second = text[(gap + 1)..];
        bool hasLetter = !AngleText.TryParse(first, out _) || !AngleText.TryParse(second, out _);
        if (hasLetter && AngleText.TryParse(first, AngleKind.Longitude, out double longitude)
            && AngleText.TryParse(second, AngleKind.Latitude, out double latitude))
        {
            point = new(latitude, longitude);
            return true;
        }

        return false;
    }

    /// <summary>A form whose own standard says where its angles meet.</summary>
    [GeneratedRegex("^([gG][eE][oO]:|[pP][oO][iI][nN][tT])")]
    private static partial Regex Standard();
}
