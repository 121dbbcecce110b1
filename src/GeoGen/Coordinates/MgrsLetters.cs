namespace GeoGen.Coordinates;

/// <summary>
/// The lettering of MGRS, after the NGA's standard NGA.STND.0037. Columns and rows count squares of 100 km from the false origin.
/// </summary>
internal static class MgrsLetters
{
    public const double Square = 100e3;

    /// <summary>Five digits give metres, so these give micrometres.</summary>
    public const int MostDigits = 11;

    /// <summary>Without I and O, which look like digits.</summary>
    public const string Alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    /// <summary>Of 8° each from 80° S. The last reaches to 84° N.</summary>
    public const string Bands = "CDEFGHJKLMNPQRSTUVWX";

    public const int FirstNorthernBand = 10, LastBand = 19;

    /// <summary>The rows of UTM take this many letters of the alphabet, and then start again.</summary>
    public const int RowCycle = 20;

    /// <summary>The column of UPS that starts at the pole, and the row too.</summary>
    public const int Pole = 20;

    private const int ColumnsPerZone = 8;

    // From the west. D, E, M, N, V and W are left out, so that no square of UPS has the letters of one of UTM near it.
    private const string PolarColumnLetters = "JKLPQRSTUXYZABCFGHJKLPQR";

    /// <summary>A zone's columns, from column 1. Three zones in turn use up the alphabet.</summary>
    public static ReadOnlySpan<char> Columns(int zone) => Alphabet.AsSpan((zone - 1) % 3 * ColumnsPerZone, ColumnsPerZone);

    /// <summary>The place in the alphabet of the row at the equator: A in odd zones and F in even ones.</summary>
    public static int RowShift(int zone) => zone % 2 == 0 ? 5 : 0;

    /// <summary>The band of a latitude. The hemisphere decides for −0.</summary>
    public static int Band(double latitude, bool isNorth) =>
        Math.Min(((int)Math.Floor(latitude) >> 3) + FirstNorthernBand, isNorth ? LastBand : FirstNorthernBand - 1);

    public static int SouthOf(int band) => 8 * (band - FirstNorthernBand);

    /// <summary>The halves of a polar cap, west and east.</summary>
    public static string PolarBands(bool isNorth) => isNorth ? "YZ" : "AB";

    /// <summary>How many squares a polar cap has on each side of the pole. Its rows take the alphabet from its edge.</summary>
    public static int PolarReach(bool isNorth) => isNorth ? 7 : 12;

    /// <summary>The columns of one half of a polar cap, and the first of them.</summary>
    public static ReadOnlySpan<char> PolarColumns(bool isNorth, bool isEast, out int first)
    {
        int reach = PolarReach(isNorth);
        first = isEast ? Pole : Pole - reach;
        return PolarColumnLetters.AsSpan(first - Pole + PolarColumnLetters.Length / 2, reach);
    }
}
