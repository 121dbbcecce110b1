namespace GeoGen.Text;

/// <summary>Reads the two angles of a position, once it is known which is which.</summary>
internal static class AnglePair
{
    public static Reading Read(ReadOnlySpan<Token> latitude, ReadOnlySpan<Token> longitude)
    {
        if (LacksDegrees(latitude) || LacksDegrees(longitude))
        {
            return Reading.Refused(Faults.NoDegrees);
        }

        string? latitudeFault = AngleReader.Read(latitude, AngleKind.Latitude, out double north);
        string? longitudeFault = AngleReader.Read(longitude, AngleKind.Longitude, out double east);
        bool lettersFit = AngleReader.KindOf(latitude) != AngleKind.Longitude && AngleReader.KindOf(longitude) != AngleKind.Latitude;
        string? fault = latitudeFault ?? longitudeFault ?? (lettersFit ? null : Faults.WrongAxes);
        return new Reading(north, east, fault ?? (WidthsAgree(latitude, longitude) ? null : Faults.Widths));
    }

    public static Reading OfDecimals(Token latitude, Token longitude) =>
        RunTogether.IsEvident(latitude, AngleKind.Latitude) || RunTogether.IsEvident(longitude, AngleKind.Longitude)
            ? Reading.Refused(Faults.RunTogether)
            : new Reading(latitude.Value, longitude.Value);

    public static bool LacksDegrees(ReadOnlySpan<Token> angle) =>
        AngleReader.WithoutLetter(angle) is [{ IsNumber: true }, { Symbol: Symbol.Minutes or Symbol.Seconds }, ..];

    /// <summary>
    /// Where one angle runs its parts together, the other must too: the 100.5 of "0030.5N 100.5E" may have lost two zeros.
    /// </summary>
    private static bool WidthsAgree(ReadOnlySpan<Token> latitude, ReadOnlySpan<Token> longitude) =>
        (AngleReader.IsReadByWidths(latitude), AngleReader.IsReadByWidths(longitude)) switch
        {
            (false, false) => true,
            (true, true) => RunTogether.WidthsAgree(AngleReader.WithoutLetter(latitude)[0], AngleReader.WithoutLetter(longitude)[0]),
            _ => false,
        };
}
