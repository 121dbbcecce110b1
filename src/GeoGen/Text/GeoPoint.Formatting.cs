using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace GeoGen;

public readonly partial record struct GeoPoint : ISpanFormattable, IUtf8SpanFormattable
{
    private const string Separator = ", ";

    /// <summary>Returns the latitude and longitude in decimal degrees, with every digit, the same under every culture.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// Returns the latitude and longitude in a format of numbers: <c>F2</c> gives <c>51.47, -0.45</c> under every culture.
    /// </summary>
    /// <param name="format">Any format of a <see cref="double"/>. Null gives every digit.</param>
    /// <exception cref="FormatException">That is not a format of numbers.</exception>
    public string ToString([StringSyntax(StringSyntaxAttribute.NumericFormat)] string? format) => ToString(format, null);

    /// <inheritdoc cref="ToString(string)"/>
    /// <param name="format">Any format of a <see cref="double"/>. Null gives every digit.</param>
    /// <param name="formatProvider">Ignored: the decimal mark is always a point, since a comma parts the two angles.</param>
    public string ToString([StringSyntax(StringSyntaxAttribute.NumericFormat)] string? format, IFormatProvider? formatProvider) =>
        Latitude.ToString(format, CultureInfo.InvariantCulture) + Separator + Longitude.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Writes what <see cref="ToString(string)"/> returns without allocating, and returns false if it does not fit.</summary>
    /// <param name="destination">Where to write. 50 characters hold any point with every digit.</param>
    /// <param name="charsWritten">The length of the text, or 0.</param>
    /// <param name="format">Any format of a <see cref="double"/>.</param>
    /// <param name="provider">Ignored: the decimal mark is always a point.</param>
    public bool TryFormat(
        Span<char> destination,
        out int charsWritten,
        [StringSyntax(StringSyntaxAttribute.NumericFormat)] ReadOnlySpan<char> format = default,
        IFormatProvider? provider = null)
    {
        int second = 0;
        bool fits = Latitude.TryFormat(destination, out int first, format, CultureInfo.InvariantCulture)
            && Separator.TryCopyTo(destination[first..])
            && Longitude.TryFormat(destination[(first + Separator.Length)..], out second, format, CultureInfo.InvariantCulture);
        charsWritten = fits ? first + Separator.Length + second : 0;
        return fits;
    }

    bool IUtf8SpanFormattable.TryFormat(
        Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        int second = 0;
        bool fits = Latitude.TryFormat(utf8Destination, out int first, format, CultureInfo.InvariantCulture)
            && ", "u8.TryCopyTo(utf8Destination[first..])
            && Longitude.TryFormat(utf8Destination[(first + Separator.Length)..], out second, format, CultureInfo.InvariantCulture);
        bytesWritten = fits ? first + Separator.Length + second : 0;
        return fits;
    }

    /// <summary>Returns degrees, minutes and seconds, such as <c>39° 48′ 38.316″ N, 111° 45′ 56.235″ W</c>.</summary>
    /// <param name="decimals">The decimals of the seconds, from 0 to 9. Three are 3 cm on Earth.</param>
    /// <exception cref="ArgumentOutOfRangeException">The decimals are out of range.</exception>
    public string ToDmsString(int decimals = 3) =>
        AngleText.Format(Latitude, AngleKind.Latitude, decimals) + Separator + AngleText.Format(Longitude, AngleKind.Longitude, decimals);
}
