using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>
/// A cone, unrolled. Its apex is the plane's origin, the central meridian runs down from there, and the others fan out at n times
/// their longitudes. A parallel is an arc of the radius t.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Fan(double n, double inverseN)
{
    // The square of an arc's length in degrees times t, which is about a millimetre on Earth.
    // A point of the cut edge whose coordinates were rounded may lie that far into the gap.
    private const double Overhang = 1e-16;

    public double N => n;

    public double InverseN => inverseN;

    [MethodImpl(AggressiveInlining)]
    public static Fan Read(ref Constants constants) => new(constants.Next(), constants.Next());

    /// <summary>From t and the longitude in A and B, to x and y there.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Spread<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // Half the angle is within ±90°, so it needs no reduction.
        Geocentric.SinCosOfLatitude(row.B * (n / 2), out V sin, out V cos);
        V radius = row.A, chord = (radius + radius) * sin;
        row.Set(chord * cos, V.MultiplyAdd(chord, sin, -radius));
    }

    /// <summary>From x and y in A and B, to t² and the longitude there. That is NaN in the gap between the cone's cut edges.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Gather<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        (V x, V y) = row;
        V square = V.MultiplyAdd(x, x, y * y), longitude = Degrees.Atan2(x, -y) * inverseN, beyond = V.Abs(longitude) - 180;
        row.Set(square, V.Select(beyond * V.Abs(beyond) * square < Overhang, longitude, double.NaN));
    }
}
