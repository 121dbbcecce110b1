using GeoGen.Text;
using static GeoGen.Coordinates.GridText;

namespace GeoGen.Coordinates;

/// <summary>Reads a zone, a hemisphere or band, and two coordinates.</summary>
internal static class UtmReader
{
    private const string Example = "as in 33north 500000 4649776";

    // The northings of 32° and 40° N, with room for the bend of the parallels and for any ellipsoid of the Earth.
    private const double SouthOfBandS = 3_539_000, NorthOfBandS = 4_440_000;

    private const int NorthingDigits = 7;

    public static Refusal Read(ReadOnlySpan<char> text, out UtmPoint point)
    {
        point = default;
        var cursor = new Cursor(text);
        TakeHeading(ref cursor, "UTM");
        TakeHeading(ref cursor, "UPS");
        TakeHeading(ref cursor, "zone");
        if (cursor.Take("NaN"))
        {
            cursor.TakeBlanks();
            point = cursor.AtEnd ? new(Zones.Missing, false, double.NaN, double.NaN) : default;
            return CheckEnd(cursor);
        }

        if (TakeZone(ref cursor, Zones.Polar, out int zone) is { Exists: true } badZone)
        {
            return badZone;
        }

        TakeSeparator(ref cursor);
        if (TakeHemisphere(ref cursor, zone, out bool isNorth, out bool mayBeBandS) is { Exists: true } badHemisphere)
        {
            return badHemisphere;
        }

        TakeSeparator(ref cursor);
        if (TakeCoordinates(ref cursor, zone, out double easting, out double northing) is { Exists: true } badCoordinates)
        {
            return badCoordinates;
        }

        if (mayBeBandS && northing is >= SouthOfBandS and <= NorthOfBandS)
        {
            return new("The S is ambiguous: it could be the south, or band S, which is in the north. Write north or south in its place.");
        }

        point = new(zone, isNorth, easting, northing);
        return default;
    }

    private static Refusal TakeHemisphere(scoped ref Cursor cursor, int zone, out bool isNorth, out bool mayBeBandS)
    {
        mayBeBandS = false;
        isNorth = cursor.Take("north");
        if (isNorth || cursor.Take("south"))
        {
            return default;
        }

        ReadOnlySpan<char> word = cursor.PeekWord();
        if (word.Length > 1)
        {
            return new("'{0}' is neither north, south nor the letter of a band.", word);
        }

        Refusal refusal = TakeLetter(ref cursor, $"It needs a zone and its hemisphere or band, {Example}.", out char letter);
        isNorth = letter is >= 'N' and not 'S';
        mayBeBandS = letter == 'S' && zone != Zones.Polar;
        bool isPolarBand = letter is 'A' or 'B' or 'Y' or 'Z';
        if (refusal.Exists || letter is 'N' or 'S' || isPolarBand == (zone == Zones.Polar))
        {
            return refusal;
        }

        return new(isPolarBand ? "Band {0} is at a pole, and takes no zone number." : "Band {0} needs a zone number before it.", word);
    }

    private static Refusal TakeCoordinates(scoped ref Cursor cursor, int zone, out double easting, out double northing)
    {
        // Run together, the northing has seven digits. The easting has six, or seven with a zero in front or at a pole.
        Cursor ahead = cursor;
        ReadOnlySpan<char> digits = TakeDigits(ref ahead);
        if (ahead.AtEnd && digits.Length == (zone == Zones.Polar || digits is ['0', ..] ? 7 : 6) + NorthingDigits)
        {
            (easting, northing) = (ValueOf(digits[..^NorthingDigits]), ValueOf(digits[^NorthingDigits..]));
            return default;
        }

        ahead = cursor;
        bool labelsLead = TakeLabel(ref ahead) != NoLabel;
        bool hasFirst = TakeCoordinate(ref cursor, labelsLead, out double first, out char firstLabel);
        TakeSeparator(ref cursor);
        bool hasSecond = TakeCoordinate(ref cursor, labelsLead, out double second, out char secondLabel);
        (easting, northing) = firstLabel == 'N' ? (second, first) : (first, second);
        if (!hasFirst || !hasSecond)
        {
            return new($"It needs an easting and a northing in metres, with a space between them, {Example}.");
        }

        return cursor.AtEnd ? CheckLabels(firstLabel, secondLabel) : CheckEnd(cursor);
    }

    private static bool TakeCoordinate(ref Cursor cursor, bool labelLeads, out double metres, out char label)
    {
        label = labelLeads ? TakeLabel(ref cursor) : NoLabel;
        if (label != NoLabel && (cursor.Take(':') || cursor.Take('=')))
        {
            cursor.TakeBlanks();
        }

        // A sign straight after a digit is a dash between two parts, and must not turn the second negative.
        bool isDash = cursor.AtSign && char.IsAsciiLetterOrDigit(cursor.Peek(-1)) && label == NoLabel;
        bool valid = cursor.TakeNumber(out Token number) && !isDash && !double.IsInfinity(number.Magnitude);
        metres = number.Sign < 0 ? -number.Magnitude : number.Magnitude;
        if (labelLeads)
        {
            cursor.TakeBlanks();
            cursor.Take("m");
            cursor.TakeBlanks();
        }
        else
        {
            label = TakeUnitAndLabel(ref cursor);
        }

        return valid;
    }
}
