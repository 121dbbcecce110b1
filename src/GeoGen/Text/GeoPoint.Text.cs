using System.Diagnostics.CodeAnalysis;
using GeoGen.Text;

namespace GeoGen;

public readonly partial record struct GeoPoint : ISpanParsable<GeoPoint>
{
    /// <summary>
    /// Reads a position such as <c>39.8106, -111.7656</c>, <c>39°48′38.3″N 111°45′56.2″W</c>, <c>39:48:38.3 -111:45:56.2</c>
    /// or <c>N51° 12.768 E5° 43.849</c>, the same under every culture. Latitude comes first, unless hemisphere letters say otherwise.
    /// </summary>
    /// <param name="text">Two angles, each as <see cref="AngleText.Parse"/> reads it.</param>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    /// <exception cref="FormatException">The text is not a position, or could mean more than one. The message says why.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is beyond a pole, or the longitude is too large for a double.</exception>
    public static GeoPoint Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parse(text.AsSpan(), null);
    }

    /// <inheritdoc cref="Parse(string)"/>
    public static GeoPoint Parse(ReadOnlySpan<char> text) => Parse(text, null);

    /// <summary>Reads a position as <see cref="Parse(string)"/> does.</summary>
    /// <param name="s">The position.</param>
    /// <param name="provider">Ignored: the decimal mark is always a point.</param>
    public static GeoPoint Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        PointReader.Read(s, out double latitude, out double longitude) is string fault
            ? throw Faults.Exception(s, "a position", fault)
            : new GeoPoint(latitude, longitude);

    /// <summary>Reads a position as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    /// <param name="text">The position.</param>
    /// <param name="point">The position, or the default.</param>
    public static bool TryParse([NotNullWhen(true)] string? text, out GeoPoint point) => TryParse(text.AsSpan(), out point);

    /// <inheritdoc cref="TryParse(string, out GeoPoint)"/>
    public static bool TryParse(ReadOnlySpan<char> text, out GeoPoint point)
    {
        bool valid = PointReader.Read(text, out double latitude, out double longitude) is null
            && AngleText.IsInRange(latitude, AngleKind.Latitude)
            && AngleText.IsInRange(longitude, AngleKind.Longitude);
        point = valid ? new GeoPoint(latitude, longitude) : default;
        return valid;
    }

    /// <summary>Reads a position as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    /// <param name="s">The position.</param>
    /// <param name="provider">Ignored: the decimal mark is always a point.</param>
    /// <param name="result">The position, or the default.</param>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out GeoPoint result) => TryParse(s, out result);

    // Explicit, or the analyzers would ask every caller of Parse(string) for a culture that makes no difference.
    static GeoPoint IParsable<GeoPoint>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<GeoPoint>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out GeoPoint result) => TryParse(s, out result);

    /// <summary>Returns degrees, minutes and seconds, such as <c>39° 48′ 38.316″ N, 111° 45′ 56.235″ W</c>.</summary>
    /// <param name="decimals">The decimals of the seconds, from 0 to 9. Three are 3 cm on Earth.</param>
    /// <exception cref="ArgumentOutOfRangeException">The decimals are out of range.</exception>
    public string ToDmsString(int decimals = 3) =>
        AngleText.Format(Latitude, AngleKind.Latitude, decimals) + ", " + AngleText.Format(Longitude, AngleKind.Longitude, decimals);
}
