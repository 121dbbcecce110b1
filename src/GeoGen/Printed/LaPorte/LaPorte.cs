using GeoGen.Lanes;
using static GeoGen.Printed.Desk;

namespace GeoGen.Printed;

/// <summary>
/// The great circle on a Mercator chart, after Florian La Porte (Hydrographic Review). The Earth is a sphere, on which a minute
/// of arc is a nautical mile. Angles are degrees, north and east positive. NaN stands for missing data: it gives NaN and throws nothing.
/// </summary>
public static class LaPorte
{
    /// <summary>The node, inclination, vertex and arc of the shorter great circle between two points.</summary>
    /// <exception cref="ArgumentException">The ends coincide or are antipodal.</exception>
    public static GreatCircle GreatCircle(GeoPoint from, GeoPoint to) => new(new RouteEnds(from, to));

    /// <summary>The rhumb line between two points, the shorter way round.</summary>
    public static Loxodrome Loxodrome(GeoPoint from, GeoPoint to)
    {
        double north = to.Latitude - from.Latitude, east = Degrees.Turn(from.Longitude, to.Longitude);

        // Degrees of arc in a degree of the chart. The difference of the meridional parts is taken as one asinh, which loses no digits.
        double scale = north == 0
            ? Cos(from.Latitude)
            : double.DegreesToRadians(north)
                / Math.Asinh(2 * Cos(from.Latitude + north / 2) * Sin(north / 2) / (Cos(from.Latitude) * Cos(to.Latitude)));
        double departure = (from.IsPole() || to.IsPole() ? 0 : scale) * east;
        return new Loxodrome(Unsigned(Atan2(departure, north)), 60 * double.Hypot(departure, north));
    }

    /// <summary>The rhumb legs that join a track's marks.</summary>
    /// <param name="marks">The marks, ends included, as <see cref="Printed.GreatCircle.Marks"/> writes them.</param>
    /// <param name="legs">Room for one leg fewer than there are marks.</param>
    /// <returns>The total length, in nautical miles.</returns>
    /// <exception cref="ArgumentException">The legs are too short, or partly overlap the marks.</exception>
    public static double Legs(ReadOnlySpan<GeoPoint> marks, Span<Loxodrome> legs)
    {
        legs = Check.Room(legs, Math.Max(marks.Length - 1, 0));
        Check.Apart(marks, legs);
        double miles = 0;
        for (int i = 0; i < legs.Length; i++)
        {
            legs[i] = Loxodrome(marks[i], marks[i + 1]);
            miles += legs[i].Miles;
        }

        return miles;
    }
}
