using GeoGen.Coordinates;

namespace GeoGen;

/// <summary>
/// References of the Military Grid Reference System, such as <c>18SUJ2339407396</c>, always with the lettering of WGS 84.
/// A point with NaN has an empty reference, which reads back as NaN.
/// </summary>
/// <remarks>The letters fit only the Earth: a semi-major axis within 0.1 % of 6,378,137 m, and a flattening of at most 1/100.</remarks>
public static class MgrsCoordinates
{
    private const double EarthAxis = 6378137;

    /// <summary>The reference of the square that holds a point. Digits are cut off, never rounded.</summary>
    /// <param name="ellipsoid">An ellipsoid of the Earth.</param>
    /// <param name="point">The position.</param>
    /// <param name="digits">Of each coordinate, from 0 for a square of 100 km, through 5 for a metre, to 11.</param>
    /// <exception cref="ArgumentOutOfRangeException">The digits are out of range.</exception>
    /// <exception cref="NotSupportedException">The ellipsoid is not one of the Earth.</exception>
    public static string ToMgrs<T>(this T ellipsoid, GeoPoint point, int digits = 5)
        where T : IEllipsoid
    {
        if (!MgrsWriter.CanWrite(digits))
        {
            throw new ArgumentOutOfRangeException(nameof(digits), digits, "MGRS takes from 0 to 11 digits for each coordinate.");
        }

        RequireEarth(ellipsoid);
        Span<char> text = stackalloc char[MgrsWriter.Longest];
        MgrsWriter.TryWrite(ellipsoid.ToUtm(point), point.Latitude, digits, text, out int length);
        return new string(text[..length]);
    }

    /// <summary>Writes what <see cref="ToMgrs"/> returns. It returns false where that throws, or where the text does not fit.</summary>
    /// <param name="ellipsoid">An ellipsoid of the Earth.</param>
    /// <param name="point">The position.</param>
    /// <param name="text">Room for five characters and the digits of both coordinates: 15 by default.</param>
    /// <param name="charsWritten">The length of the reference, or 0.</param>
    /// <param name="digits">Of each coordinate, from 0 to 11.</param>
    public static bool TryToMgrs<T>(this T ellipsoid, GeoPoint point, Span<char> text, out int charsWritten, int digits = 5)
        where T : IEllipsoid
    {
        charsWritten = 0;
        return IsEarth(ellipsoid)
            && MgrsWriter.CanWrite(digits)
            && MgrsWriter.TryWrite(ellipsoid.ToUtm(point), point.Latitude, digits, text, out charsWritten);
    }

    /// <summary>The centre of the square that a reference names. It may be in either case, with or without spaces.</summary>
    /// <exception cref="FormatException">The text is not a reference, or its square does not exist. The message says why.</exception>
    /// <exception cref="NotSupportedException">The ellipsoid is not one of the Earth.</exception>
    public static GeoPoint FromMgrs<T>(this T ellipsoid, ReadOnlySpan<char> text)
        where T : IEllipsoid
    {
        RequireEarth(ellipsoid);
        MgrsSquares.Find(ellipsoid.FromUtmSeries, text, out GeoPoint point).ThrowIfAny(text, "an MGRS reference");
        return point;
    }

    /// <summary>Reads a reference as <see cref="FromMgrs"/> does, and returns false where that throws.</summary>
    /// <param name="ellipsoid">An ellipsoid of the Earth.</param>
    /// <param name="text">The reference.</param>
    /// <param name="point">The centre of its square, or the default.</param>
    public static bool TryFromMgrs<T>(this T ellipsoid, ReadOnlySpan<char> text, out GeoPoint point)
        where T : IEllipsoid
    {
        point = default;
        return IsEarth(ellipsoid) && !MgrsSquares.Find(ellipsoid.FromUtmSeries, text, out point).Exists;
    }

    private static bool IsEarth<T>(T ellipsoid)
        where T : IEllipsoid => Math.Abs(ellipsoid.SemiMajorAxis - EarthAxis) <= EarthAxis / 1000 && ellipsoid.Flattening <= 0.01;

    private static void RequireEarth<T>(T ellipsoid)
        where T : IEllipsoid
    {
        if (!IsEarth(ellipsoid))
        {
            throw new NotSupportedException(
                $"{ellipsoid.Name} has no MGRS. Its letters fit only the Earth: a semi-major axis within 0.1 % of 6378137 m, "
                + "and a flattening of at most 1/100. Use UTM instead.");
        }
    }
}
