namespace GeoGen.Text;

/// <summary>
/// Angles whose parts only their widths tell apart, as in ISO 6709, NMEA and flight plans. The degrees take two digits in a
/// latitude and three in a longitude, and minutes and seconds take two each: 4620 is 46° 20′, and 0580503 is 58° 05′ 03″.
/// </summary>
internal static class RunTogether
{
    /// <summary>How many parts the number holds by its width: 1 to 3, or 0 if no such angle is that wide.</summary>
    public static int Parts(Token number, AngleKind kind) => (number.WholeDigits - (kind == AngleKind.Latitude ? 2 : 3)) switch
    {
        0 => 1,
        2 => 2,
        4 => 3,
        _ => 0,
    };

    /// <summary>Both have the same parts. If they differ, a program has dropped leading zeros, and neither width can be trusted.</summary>
    public static bool WidthsAgree(Token latitude, Token longitude) =>
        Parts(latitude, AngleKind.Latitude) is > 0 and int parts && parts == Parts(longitude, AngleKind.Longitude);

    /// <summary>Reads the angle without its sign. Returns a fault, or null.</summary>
    public static string? Magnitude(Token number, AngleKind kind, out double degrees)
    {
        int parts = Parts(number, kind);
        if (parts < 2)
        {
            degrees = number.Magnitude;
            return parts == 1 ? null : Faults.Widths;
        }

        double last = number.Magnitude % 100;
        double leading = Math.Round((number.Magnitude - last) / 100);
        double minutes = parts == 3 ? leading % 100 : 0;
        degrees = parts == 3 ? (((leading - minutes) / 100 * 60 + minutes) * 60 + last) / 3600 : (leading * 60 + last) / 60;

        bool roundedUp = last == 60 && (parts == 3 || !number.IsWhole);
        return degrees > 360 ? Faults.Widths : minutes < 60 && (last < 60 || roundedUp) ? null : Faults.Sixty;
    }

    /// <summary>Nothing but run-together parts explains a zero before three more digits, or a latitude in the thousands.</summary>
    public static bool IsEvident(Token number, AngleKind kind) => number.IsWide
        && (number.StartsWithZero || (kind == AngleKind.Latitude && Magnitude(number, kind, out double degrees) is null && degrees <= 90));
}
