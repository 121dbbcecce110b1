using static GeoGen.Coordinates.MgrsLetters;

namespace GeoGen.Coordinates;

/// <summary>Writes the MGRS reference of a point in its own zone.</summary>
internal static class MgrsWriter
{
    public const int Longest = ZoneLength + LetterCount + 2 * MostDigits;

    private const int ZoneLength = 2, LetterCount = 3;
    private const long MicrometresPerMetre = 1_000_000, MicrometresPerSquare = (long)Square * MicrometresPerMetre;

    public static bool CanWrite(int digits) => digits is >= 0 and <= MostDigits;

    public static bool TryWrite(UtmPoint point, double latitude, int digits, Span<char> text, out int length)
    {
        (int zone, bool isNorth, double easting, double northing) = point;
        int lettersAt = zone == Zones.Polar ? 0 : ZoneLength, digitsAt = lettersAt + LetterCount;
        length = 0;
        if (zone == Zones.Missing || text.Length < digitsAt + 2 * digits)
        {
            return zone == Zones.Missing;
        }

        // A point a hair south of the equator rounds to the equator's own northing, and must stay in the square below.
        long y = Math.Min((long)(northing * MicrometresPerMetre), (long)Zones.FalseNorthingInSouth * MicrometresPerMetre - 1);
        (long column, long east) = Math.DivRem((long)(easting * MicrometresPerMetre), MicrometresPerSquare);
        (long row, long north) = Math.DivRem(y, MicrometresPerSquare);
        if (zone == Zones.Polar)
        {
            bool isEast = column >= Pole;
            text[0] = PolarBands(isNorth)[isEast ? 1 : 0];
            text[1] = PolarColumns(isNorth, isEast, out int first)[(int)column - first];
            text[2] = Alphabet[(int)row - Pole + PolarReach(isNorth)];
        }
        else
        {
            WriteDigits(zone, text[..ZoneLength]);
            text[2] = Bands[Band(latitude, isNorth)];
            text[3] = Columns(zone)[(int)column - 1];
            text[4] = Alphabet[((int)row + RowShift(zone)) % RowCycle];
        }

        long unit = MicrometresPerSquare;
        for (int digit = 0; digit < digits; digit++)
        {
            unit /= 10;
        }

        WriteDigits(east / unit, text.Slice(digitsAt, digits));
        WriteDigits(north / unit, text.Slice(digitsAt + digits, digits));
        length = digitsAt + 2 * digits;
        return true;
    }

    /// <summary>Fills the field, with zeros in front.</summary>
    private static void WriteDigits(long number, Span<char> field)
    {
        for (int i = field.Length - 1; i >= 0; i--, number /= 10)
        {
            field[i] = (char)('0' + number % 10);
        }
    }
}
