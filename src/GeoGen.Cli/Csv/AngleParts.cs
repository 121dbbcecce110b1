using GeoGen.Cli.Rows;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Csv;

/// <summary>The columns, counted from 0, over which one latitude or longitude is spread.</summary>
/// <param name="Index">The angle's place among a row's values.</param>
/// <param name="IsLatitude">Otherwise it is a longitude.</param>
/// <param name="Degrees">The column that the header's search found.</param>
internal sealed record AngleParts(int Index, bool IsLatitude, int Degrees)
{
    private const int LongestHemisphere = 8;

    private static readonly Field Sixtieths = new("minutes", Quantity.Number);

    public int? Minutes { get; init; }

    public int? Seconds { get; init; }

    public int? Hemisphere { get; init; }

    public int LastNumber => Seconds ?? Minutes ?? Degrees;

    /// <summary>1 for the north or the east, −1 for the south or the west, and 0 for any other text.</summary>
    public static int SignOf(ReadOnlySpan<char> cell, bool isLatitude)
    {
        Span<char> word = stackalloc char[LongestHemisphere];
        return word[..Math.Max(cell.ToUpperInvariant(word), 0)] switch
        {
            "N" or "NORTH" or "NORTHERN" when isLatitude => 1,
            "S" or "SOUTH" or "SOUTHERN" when isLatitude => -1,
            "E" or "EAST" or "EASTERN" when !isLatitude => 1,
            "W" or "WEST" or "WESTERN" when !isLatitude => -1,
            _ => 0,
        };
    }

    /// <summary>Completes the angle, which holds its degrees. Returns the column at fault and the cause, or null.</summary>
    public (int Column, string Cause)? Apply(CsvRow row, CellReader cells, ref double angle, ref bool isMissing)
    {
        if (Minutes is int minutes)
        {
            isMissing |= double.IsInteger(angle) && CellReader.MeansNoValue(row[minutes].Trim());
            if (Add(row[minutes].Trim(), cells, perDegree: 60, ref angle) is string cause)
            {
                return (minutes, cause);
            }
        }

        if (Seconds is int seconds && Add(row[seconds].Trim(), cells, perDegree: 3600, ref angle) is string causeInSeconds)
        {
            return (seconds, causeInSeconds);
        }

        return Hemisphere is int side && Sign(row[side].Trim(), row[Degrees].Trim(), ref angle) is string causeInSide
            ? (side, causeInSide)
            : null;
    }

    private string? Add(ReadOnlySpan<char> cell, CellReader cells, int perDegree, ref double angle)
    {
        if (CellReader.MeansNoValue(cell) || double.IsNaN(angle))
        {
            return null;
        }

        // Three decimals, as in 54,123, are never thousands here.
        ReadOnlySpan<char> number = cell.TrimEnd("'′\"″");
        bool isPlain = Sixtieths.ReadNumber(number, out double part, cells.Mark) == number.Length && !number.IsEmpty;
        if ((!isPlain && Sixtieths.Read(number.ToString().Replace(',', '.'), out part) is not null) || part is < 0 or > 60)
        {
            return $"{Wording.Quote(cell.ToString())} is not a number of {(perDegree == 60 ? "minutes" : "seconds")} from 0 to 60.";
        }

        const double Rounding = 1e-9;
        double largerUnits = angle * (perDegree / 60);
        if (part > 0 && Math.Abs(largerUnits - Math.Round(largerUnits)) > Rounding)
        {
            return $"It cannot be added, for the {(perDegree == 60 ? "degrees" : "minutes")} before it have a fraction.";
        }

        angle += Math.CopySign(part / perDegree, angle);
        return IsLatitude && Math.Abs(angle) > 90 ? "With it the latitude is beyond 90°." : null;
    }

    private string? Sign(ReadOnlySpan<char> cell, ReadOnlySpan<char> degrees, ref double angle)
    {
        if (CellReader.MeansNoValue(cell) || double.IsNaN(angle) || CellReader.IsNaN(cell))
        {
            return null;
        }

        int sign = SignOf(cell, IsLatitude);
        if (sign == 0)
        {
            return $"{Wording.Quote(cell.ToString())} is neither {(IsLatitude ? "N nor S" : "E nor W")}.";
        }

        if (angle > 180 && sign < 0)
        {
            return $"'{degrees}' is over 180°, so it is unclear whether it counts to the west, or to the east and ends in the west.";
        }

        bool statesItsSide = angle < 0 || degrees[0] == '+' || char.IsAsciiLetter(degrees[0]) || char.IsAsciiLetter(degrees[^1]);
        if (statesItsSide && angle * sign < 0)
        {
            return $"'{cell}' contradicts the sign or the letter of '{degrees}'.";
        }

        angle = angle == 0 ? angle : Math.CopySign(angle, sign);
        return null;
    }
}
