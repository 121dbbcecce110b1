using System.Globalization;
using CsCheck;

namespace GeoGen.Tests.Text;

/// <summary>
/// An angle in whole steps of 0.0001°, whose minutes and seconds are then exact decimals, and the pieces of its spellings.
/// </summary>
/// <param name="Steps">Its size.</param>
/// <param name="IsNegative">It is south or west.</param>
/// <param name="IsLatitude">Which letters it takes, and how wide its degrees are when padded.</param>
internal sealed record WrittenAngle(int Steps, bool IsNegative, bool IsLatitude)
{
    public static Gen<(WrittenAngle Lat, WrittenAngle Lon)> Pairs { get; } = Gen.Select(Any(90, true), Any(180, false));

    public double Value => (double)(IsNegative ? -Size : Size);

    public string Sign => IsNegative ? "-" : "+";

    public string Minus => IsNegative ? "-" : "";

    public char Letter => IsLatitude ? (IsNegative ? 'S' : 'N') : (IsNegative ? 'W' : 'E');

    public string Word => Letter switch { 'N' => "north", 'S' => "South", 'E' => "EAST", _ => "west" };

    public string Signed => Minus + Unsigned;

    public string Unsigned => Text(Size, "0.0000");

    public int D => Steps / 10_000;

    public int M => (int)Minutes;

    public string DecimalM => Text(Minutes, "00.000");

    public string S => Text(Minutes % 1 * 60, "00.00");

    public string PaddedDegrees => Text(Size, Padding + ".0000");

    public string PaddedMinutes => Text(D, Padding) + DecimalM;

    public string PaddedSeconds => Text(D, Padding) + Text(M, "00") + S;

    private decimal Size => Steps / 10_000m;

    private decimal Minutes => Size % 1 * 60;

    private string Padding => IsLatitude ? "00" : "000";

    /// <summary>Half lie within a degree or two of zero, where leading zeros and lost signs matter.</summary>
    private static Gen<WrittenAngle> Any(int limit, bool isLatitude) => Gen.Select(
        Gen.OneOf(Gen.Int[0, limit * 10_000], Gen.Int[0, 20_000]),
        Gen.Bool,
        (steps, isNegative) => new WrittenAngle(steps, isNegative, isLatitude));

    private static string Text(decimal value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
