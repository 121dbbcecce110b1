using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using GeoGen.Coordinates;

namespace GeoGen;

public readonly partial record struct UtmPoint : ISpanParsable<UtmPoint>
{
    /// <summary>
    /// Reads a position such as <c>33north 500000 4649776</c>, <c>33n 500000 4649776</c> or <c>33T 0500000mE 4649776mN</c>, in either
    /// case and the same under every culture. UPS has no number: <c>north 2000000 2000000</c>.
    /// </summary>
    /// <remarks>
    /// A band letter gives only the hemisphere. An <c>S</c> is the south, unless the northing lies in band S, from 32° to 40° N.
    /// Then it could be either, and is refused.
    /// </remarks>
    /// <param name="text">The zone, the hemisphere or band, the easting and the northing.</param>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    /// <exception cref="FormatException">The text is not a UTM position, or could mean more than one. The message says why.</exception>
    public static UtmPoint Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parse(text.AsSpan(), null);
    }

    /// <inheritdoc cref="Parse(string)"/>
    public static UtmPoint Parse(ReadOnlySpan<char> text) => Parse(text, null);

    /// <summary>Reads a position as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    /// <param name="text">The position.</param>
    /// <param name="point">The position, or the default.</param>
    public static bool TryParse([NotNullWhen(true)] string? text, out UtmPoint point) => TryParse(text.AsSpan(), out point);

    /// <inheritdoc cref="TryParse(string, out UtmPoint)"/>
    public static bool TryParse(ReadOnlySpan<char> text, out UtmPoint point) => !UtmReader.Read(text, out point).Exists;

    /// <summary>Reads a position as <see cref="Parse(string)"/> does.</summary>
    /// <param name="s">The position.</param>
    /// <param name="provider">Ignored: the decimal mark is always a point.</param>
    public static UtmPoint Parse(ReadOnlySpan<char> s, IFormatProvider? provider)
    {
        UtmReader.Read(s, out UtmPoint point).ThrowIfAny(s, "a UTM position");
        return point;
    }

    /// <summary>Reads a position as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    /// <param name="s">The position.</param>
    /// <param name="provider">Ignored: the decimal mark is always a point.</param>
    /// <param name="result">The position, or the default.</param>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out UtmPoint result) => TryParse(s, out result);

    // Explicit, or the analyzers would ask every caller of Parse(string) for a culture that makes no difference.
    static UtmPoint IParsable<UtmPoint>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<UtmPoint>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out UtmPoint result) =>
        TryParse(s, out result);

    /// <summary>Returns text such as <c>33north 500000 4649776.25</c>, with every digit. In the zone −1 it is <c>NaN</c>.</summary>
    public override string ToString()
    {
        string hemisphere = IsNorth ? "north" : "south";
        return Zone switch
        {
            Zones.Missing => "NaN",
            Zones.Polar => string.Create(CultureInfo.InvariantCulture, $"{hemisphere} {Easting} {Northing}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"{Zone}{hemisphere} {Easting} {Northing}"),
        };
    }
}
