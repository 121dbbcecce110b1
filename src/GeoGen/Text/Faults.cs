namespace GeoGen.Text;

/// <summary>Why a text cannot be read. The readers return these constants, so that a failed TryParse allocates nothing.</summary>
internal static class Faults
{
    public const string Empty = "There is no number.";
    public const string Unknown = "Write decimal degrees, such as -39.8106, "
        + "or degrees, minutes and seconds, such as 39°48'38.3\"S or -39:48:38.3.";
    public const string TooManyParts = "It has too many parts.";
    public const string OutOfOrder = "Degrees, minutes and seconds must come in that order, each once.";
    public const string InnerFraction = "Only the last of degrees, minutes and seconds may have decimals.";
    public const string InnerSign = "A sign may stand only before the degrees.";
    public const string Sixty = "Minutes and seconds must be less than 60.";
    public const string SignAndHemisphere = "The sign conflicts with the hemisphere letter. Give only one of them.";
    public const string TwoHemispheres = "An angle takes one hemisphere letter, before or after it.";
    public const string DashWithoutHemisphere = "Dashes may join degrees, minutes and seconds only where there is a hemisphere letter.";
    public const string Comma = "The decimal mark is a point, not a comma, and a comma may only part latitude from longitude.";
    public const string RunTogether = "The degrees and minutes seem to run together. "
        + "Add the hemisphere letter, as in 07958.933W, or part them, as in -79 58.933.";
    public const string Widths = "Where degrees and minutes run together, a latitude has 4 digits and its longitude 5, as in 4620N05805W, "
        + "or 6 and 7 with seconds.";
    public const string ThirdNumber = "It has too many parts: there is a third number. If that is a height, leave it out.";
    public const string OtherSystem = "It names a reference system other than WGS 84, whose numbers may not be a latitude and a longitude.";
    public const string GeoUri = "A geo: link holds decimal degrees with a comma between them, as in geo:53.33,-3.83.";
    public const string GeoSearch = "The link is a search: its q= names another place than its coordinates do.";
    public const string WellKnownText = "A POINT holds a longitude, a space and a latitude in brackets, as in POINT(-73.9857 40.7484).";
    public const string Labels = "One angle must follow the label of a latitude and the other that of a longitude, "
        + "as in Lat: 40.7 Lon: -74.";
    public const string NoDegrees = "Each angle of a position must start with its degrees.";
    public const string NotPlain = "This angle takes a sign, not a hemisphere letter.";
    public const string NotLatitude = "A latitude takes N or S, not E or W.";
    public const string NotLongitude = "A longitude takes E or W, not N or S.";
    public const string OneAngle = "A position needs both a latitude and a longitude. If both are there, put a comma between them.";
    public const string NoBoundary = "It is unclear where the latitude ends. "
        + "Give two angles, with a comma between them or a hemisphere letter on each.";
    public const string WrongAxes = "One angle must be the latitude (N or S) and the other the longitude (E or W). "
        + "Longitude may come first only where both have letters.";

    private const int LongestQuote = 80;

    public static FormatException Exception(ReadOnlySpan<char> text, string what, string fault) =>
        new(text.Length > LongestQuote ? $"'{text[..LongestQuote]}...' is not {what}. {fault}" : $"'{text}' is not {what}. {fault}");
}
