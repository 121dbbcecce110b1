using System.Diagnostics.CodeAnalysis;
using GeoGen.Text;

namespace GeoGen;

public readonly partial record struct GeoPoint : ISpanParsable<GeoPoint>
{
    /// <summary>
    /// Reads a position such as <c>39.8106, -111.7656</c>, <c>39°48′38.3″N 111°45′56.2″W</c>, <c>39:48:38.3 -111:45:56.2</c>
    /// or <c>N51° 12.768 E5° 43.849</c>, the same under every culture. Latitude comes first, unless hemisphere letters say otherwise.
    /// It also reads ISO 6709, NMEA, <c>geo:</c> links, well-known text and labels such as <c>Lat:</c>, each by its own rules.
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
    public static GeoPoint Parse(ReadOnlySpan<char> s, IFormatProvider? provider)
    {
        Reading reading = PointReader.Read(s);
        if (reading.Fault is string fault)
        {
            throw Faults.Exception(s, "a position", fault);
        }

        return new GeoPoint(AngleText.HeldAtPole(reading.Latitude), reading.Longitude);
    }

    /// <summary>Reads a position as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    /// <param name="text">The position.</param>
    /// <param name="point">The position, or the default.</param>
    public static bool TryParse([NotNullWhen(true)] string? text, out GeoPoint point) => TryParse(text.AsSpan(), out point);

    /// <inheritdoc cref="TryParse(string, out GeoPoint)"/>
    public static bool TryParse(ReadOnlySpan<char> text, out GeoPoint point)
    {
        Reading reading = PointReader.Read(text);
        double latitude = AngleText.HeldAtPole(reading.Latitude);
        bool valid = reading.Fault is null
            && AngleText.IsInRange(latitude, AngleKind.Latitude)
            && AngleText.IsInRange(reading.Longitude, AngleKind.Longitude);
        point = valid ? new GeoPoint(latitude, reading.Longitude) : default;
        return valid;
    }

    /// <summary>Reads a position as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    /// <param name="s">The position.</param>
    /// <param name="provider">Ignored: the decimal mark is always a point.</param>
    /// <param name="result">The position, or the default.</param>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out GeoPoint result) => TryParse(s, out result);

    // Explicit, or the analyzers would ask every caller of Parse(string) for a culture that makes no difference.
    static GeoPoint IParsable<GeoPoint>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<GeoPoint>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out GeoPoint result) =>
        TryParse(s, out result);
}
