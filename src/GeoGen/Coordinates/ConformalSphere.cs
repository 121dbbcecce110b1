using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Coordinates;

/// <summary>
/// The sphere onto which an ellipsoid maps with its angles and longitudes kept, and its latitude φ changed to the conformal latitude χ.
/// The conformal projections start from a point on it: x points to the central meridian's crossing of the equator, y to the east
/// and z to the north. The radius is whatever saves a division, and travels with the point.
/// </summary>
internal static class ConformalSphere
{
    /// <summary>tan χ · cos φ.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Rise<V>(ReadOnlySpan<double> toSphere, V sinLatitude)
        where V : unmanaged, ILanes<V> => Rise(toSphere, sinLatitude, sinLatitude);

    /// <summary>The latitude at which tan χ is rise/run. The run is not negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Latitude<V>(ReadOnlySpan<double> fromSphere, V rise, V run, V sinConformal)
        where V : unmanaged, ILanes<V> => Degrees.Atan2(Rise(fromSphere, rise, sinConformal), run);

    /// <summary>From the latitude and a modest longitude in A and B, to x, y, z and the radius in A to D.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FromGeodetic<V>(ReadOnlySpan<double> toSphere, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            Geocentric.SinCosOfLatitude(row.A, out V sin, out V cos);
            Degrees.SinCos(row.B, out V sinLongitude, out V cosLongitude);
            V rise = Rise(toSphere, sin);
            row.Set(cos * cosLongitude, cos * sinLongitude, rise, V.Sqrt(V.MultiplyAdd(rise, rise, cos * cos)));
        }
    }

    /// <summary>From x, y, z and the radius in A to D, to the latitude and longitude in A and B. Pass NaN in all or in none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ToGeodetic<V>(ReadOnlySpan<double> fromSphere, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            (V x, V y, V z, V radius) = row;
            row.Set(V.Sqrt(V.MultiplyAdd(x, x, y * y)), Degrees.Atan2(y, x), Rise(fromSphere, z, z / radius));
        }

        foreach (ref Row<V> row in block)
        {
            row.A = Degrees.Atan2(row.C, row.A);
        }
    }

    /// <summary>
    /// The scale of the map onto a sphere of radius a, which is a·cos χ/(N·cos φ). Since (a/(N·cos φ))² = 1 + (1 − e²)·tan²φ,
    /// it has a form that holds at the poles too.
    /// </summary>
    public static double Scale(ReadOnlySpan<double> fromSphere, double eccentricitySquared, double sinConformal)
    {
        double rise = Rise<Lanes64>(fromSphere, sinConformal).First;
        return Math.Sqrt(1 - sinConformal * sinConformal + (1 - eccentricitySquared) * rise * rise);
    }

    /// <summary>Turns the rise of one latitude, whose sine is given, into that of the other over the same run.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Rise<V>(ReadOnlySpan<double> series, V rise, V sin)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(rise, Polynomial(sin * sin, series), rise);
}
