using GeoGen.Text;

namespace GeoGen;

/// <summary>Reads and writes single angles, the same under every culture. The decimal mark is always a point.</summary>
public static class AngleText
{
    /// <summary>A billionth of a second is about the last digit that a longitude holds.</summary>
    private const int MostDecimals = 9;

    /// <summary>The 309 digits of the largest double, and the rest.</summary>
    private const int LongestText = 340;

    /// <summary>
    /// Reads an angle such as <c>-39.8106</c>, <c>39°48′38.3″S</c>, <c>39d48'38.3"S</c>, <c>-39:48:38.3</c>, <c>S39 48.638</c>
    /// or <c>3948.638S</c>.
    /// </summary>
    /// <param name="text">The angle. <c>NaN</c> stands for missing data.</param>
    /// <param name="kind">Which hemisphere letters it may have, before or after it.</param>
    /// <returns>Degrees, with south and west negative.</returns>
    /// <exception cref="FormatException">The text is not such an angle. The message says why.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A latitude is beyond a pole, or the number is too large for a double.</exception>
    public static double Parse(ReadOnlySpan<char> text, AngleKind kind = AngleKind.Plain)
    {
        if (Read(text, kind, out double degrees) is string fault)
        {
            string what = kind switch { AngleKind.Latitude => "a latitude", AngleKind.Longitude => "a longitude", _ => "an angle" };
            throw Faults.Exception(text, what, fault);
        }

        return Checked(degrees, kind, nameof(text));
    }

    /// <summary>Reads an angle without a hemisphere letter as <see cref="Parse"/> does, and returns false where that throws.</summary>
    /// <param name="text">The angle.</param>
    /// <param name="degrees">The angle in degrees, or 0.</param>
    public static bool TryParse(ReadOnlySpan<char> text, out double degrees) => TryParse(text, AngleKind.Plain, out degrees);

    /// <summary>Reads an angle as <see cref="Parse"/> does, and returns false where that throws.</summary>
    /// <param name="text">The angle.</param>
    /// <param name="kind">Which hemisphere letters it may have.</param>
    /// <param name="degrees">The angle in degrees, or 0.</param>
    public static bool TryParse(ReadOnlySpan<char> text, AngleKind kind, out double degrees)
    {
        bool valid = Read(text, kind, out degrees) is null && IsInRange(degrees, kind);
        degrees = valid ? degrees : 0;
        return valid;
    }

    /// <summary>
    /// Writes degrees, minutes and seconds: <c>-39° 48′ 38.316″</c>, or for a latitude <c>39° 48′ 38.316″ S</c>.
    /// Rounding carries into the minutes and degrees, and what rounds to zero is not negative.
    /// </summary>
    /// <param name="degrees">The angle, which is not reduced to any range. NaN gives <c>NaN</c>.</param>
    /// <param name="kind">Whether to write a sign or a hemisphere letter.</param>
    /// <param name="decimals">The decimals of the seconds, from 0 to 9. Three are 3 cm on Earth.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A latitude is beyond a pole, the angle is infinite, or the decimals are out of range.
    /// </exception>
    public static string Format(double degrees, AngleKind kind = AngleKind.Plain, int decimals = 3)
    {
        Span<char> text = stackalloc char[LongestText];
        TryFormat(degrees, text, out int length, kind, decimals);
        return new string(text[..length]);
    }

    /// <summary>Writes what <see cref="Format"/> returns without allocating, and returns false if it does not fit.</summary>
    /// <param name="degrees">The angle.</param>
    /// <param name="destination">Where to write. 32 characters hold any angle under 1000°.</param>
    /// <param name="charsWritten">The length of the text, or 0.</param>
    /// <param name="kind">Whether to write a sign or a hemisphere letter.</param>
    /// <param name="decimals">The decimals of the seconds, from 0 to 9.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A latitude is beyond a pole, the angle is infinite, or the decimals are out of range.
    /// </exception>
    public static bool TryFormat(
        double degrees, Span<char> destination, out int charsWritten, AngleKind kind = AngleKind.Plain, int decimals = 3)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(decimals, MostDecimals);
        var writer = new AngleWriter(stackalloc char[LongestText]);
        writer.Write(Checked(degrees, kind, nameof(degrees)), kind, decimals);
        charsWritten = writer.Text.TryCopyTo(destination) ? writer.Text.Length : 0;
        return charsWritten > 0;
    }

    internal static bool IsInRange(double degrees, AngleKind kind) =>
        kind == AngleKind.Latitude ? !(Math.Abs(degrees) > 90) : !double.IsInfinity(degrees);

    /// <summary>Takes a latitude that another program's rounding put past a pole, by up to 1e-9° or 0.1 mm, for the pole.</summary>
    internal static double HeldAtPole(double latitude) =>
        Math.Abs(latitude) is > 90 and <= 90.000000001 ? Math.CopySign(90, latitude) : latitude;

    private static string? Read(ReadOnlySpan<char> text, AngleKind kind, out double degrees)
    {
        string? fault = AngleReader.Read(text, kind, out degrees);
        degrees = kind == AngleKind.Latitude ? HeldAtPole(degrees) : degrees;
        return fault;
    }

    private static double Checked(double degrees, AngleKind kind, string name) =>
        kind == AngleKind.Latitude ? Check.Latitude(degrees, name) : Check.NotInfinite(degrees, name);
}
