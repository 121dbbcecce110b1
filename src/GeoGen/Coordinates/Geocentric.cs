using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Coordinates;

/// <summary>Between latitude, longitude and height, and Earth-centred coordinates in metres.</summary>
/// <remarks>
/// N is the prime vertical's radius, p the distance from the axis, and E = e²a the reach of the region where normals cross.
/// With M = a·(N + h)/N and K = M − E, a point has p = M·(N/a)·cos φ and z = K·(N/a)·sin φ. Its foot lies on the ellipsoid
/// where p²/M² + (1 − e²)·z²/K² = 1, which has one positive root K. This is Vermeille's equation (2002).
/// </remarks>
internal static class Geocentric
{
    // Newton's method leaves 1.5 times the square of its relative step, which is then half a unit in the last place.
    private const double LastStep = 6e-9;

    // Between these distances from the centre, K⁷ neither overflows nor underflows.
    private const double Nearest = 1e-40, Farthest = 1e40;

    [MethodImpl(AggressiveInlining)]
    public static void SinCosOfLatitude<V>(V latitude, out V sin, out V cos)
        where V : unmanaged, ILanes<V>
    {
        Degrees.SinCosOfAcute(V.Abs(latitude), out V size, out cos);
        sin = NegatedBy(size, latitude);
    }

    /// <summary>From the latitude, a modest longitude and the height in A to C, to x, y and z there. It uses A to C.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FromGeodetic<V>(double axis, double eccentricitySquared, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            SinCosOfLatitude(row.A, out V sin, out V cos);
            V normal = axis / V.Sqrt(V.MultiplyAdd(sin * sin, -eccentricitySquared, 1));
            row.A = (normal + row.C) * cos;
            row.C = V.MultiplyAdd(normal, -eccentricitySquared, normal + row.C) * sin;
        }

        foreach (ref Row<V> row in block)
        {
            // Adding 0 turns −0 into 0.
            Degrees.SinCos(row.B, out V sin, out V cos);
            row.Set(V.MultiplyAdd(row.A, cos, 0), V.MultiplyAdd(row.A, sin, 0), row.C + 0);
            SpreadNaN(row.A, ref row);
        }
    }

    /// <summary>From x, y and z in A to C, to the latitude, longitude and height there. It uses A to G.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ToGeodetic<V>(double axis, double eccentricitySquared, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        double cusp = eccentricitySquared * axis;
        foreach (ref Row<V> row in block)
        {
            // M to the third order in v = E/r. It is within 4e-10 of the truth at the Earth's surface.
            (V x, V y, V z) = row;
            V pp = V.MultiplyAdd(x, x, y * y), qq = z * z * (1 - eccentricitySquared), r = V.Sqrt(pp + qq), inverse = 1 / r;
            V c = pp * inverse * inverse, v = inverse * cusp;
            V bend = V.MultiplyAdd(V.MultiplyAdd(c, 4, -2), v, 1.5) * v;
            row.D = pp;
            row.E = qq;
            row.F = V.MultiplyAdd(V.MultiplyAdd(c, -cusp, cusp), V.MultiplyAdd(c, bend, 1), r);
            row.G = (r < 1.5 * cusp + Nearest) | (r > Farthest);
        }

        foreach (ref Row<V> row in block)
        {
            row.F = Refine(cusp, row.D, row.E, row.F, row.G);
        }

        foreach (ref Row<V> row in block)
        {
            V z = row.C, m = row.F, slope = z / (m - cusp);
            row.D = V.Sqrt(row.D);
            row.E = V.MultiplyAdd(slope, cusp, z);
            row.F = (m - axis) * V.Sqrt(V.MultiplyAdd(slope * slope, eccentricitySquared, 1));
            if (V.Bits(row.G) != 0)
            {
                Row<V> copy = row;
                GeocentricExtremes.Solve(axis, eccentricitySquared, ref copy);
                row = copy;
            }
        }

        foreach (ref Row<V> row in block)
        {
            row.Set(Degrees.Atan2(row.E, row.D), Degrees.Atan2(row.B, row.A), row.F);
            SpreadNaN(row.C, ref row);
        }
    }

    /// <summary>Puts the same NaN in A, B and C wherever the witness is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SpreadNaN<V>(V witness, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V known = V.Equal(witness, witness);
        if (V.Bits(known) != (1u << V.Count) - 1)
        {
            row.Set(V.Select(known, row.A, double.NaN), V.Select(known, row.B, double.NaN), V.Select(known, row.C, double.NaN));
        }
    }

    /// <summary>Newton's method, for as long as each lane needs it: one step on Earth, from 3,000 km below the surface outwards.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Refine<V>(double cusp, V pp, V qq, V m, V done)
        where V : unmanaged, ILanes<V>
    {
        V pending;
        do
        {
            V k = m - cusp, kk = k * k, upward = qq * m * m;
            V excess = V.MultiplyAdd(V.MultiplyAdd(-m, m, pp), kk, upward), slope = V.MultiplyAdd(pp * k, kk, upward * m);
            V step = V.AndNot(excess * (k * m * 0.5) / slope, done);
            m += step;
            pending = V.Abs(step) > V.Abs(k) * LastStep;
            done = V.Equal(pending, 0);
        }
        while (V.Bits(pending) != 0);

        return m;
    }
}
