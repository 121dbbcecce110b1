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

    /// <summary>From the latitude, the longitude and the height in A to C, to x, y and z there. It uses A to G.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FromGeodetic<V>(double axis, double eccentricitySquared, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        V unwrapped = 0;
        foreach (ref Row<V> row in block)
        {
            SinCosOfLatitude(row.A, out row.A, out row.D);
            unwrapped |= V.Abs(row.B) > 180;
        }

        if (V.Bits(unwrapped) != 0)
        {
            WrapLongitudes(block);
        }

        // The divider works on N while the multipliers work on the longitude.
        V a = axis, minusE2 = -eccentricitySquared;
        foreach (ref Row<V> row in block)
        {
            FactorNormal(a, minusE2, ref row);
            Degrees.SinCosOfWrapped(row.B, out row.B, out row.E);
        }

        foreach (ref Row<V> row in block)
        {
            Place(minusE2, ref row);
        }
    }

    /// <summary>The same bits for one position, whose two angles share a vector.</summary>
    [SkipLocalsInit]
    [MethodImpl(NoInlining)]
    public static EcefPoint FromGeodetic(double axis, double eccentricitySquared, double latitude, double longitude, double height)
    {
        if (Math.Abs(longitude) > 180)
        {
            return FromGeodetic(axis, eccentricitySquared, latitude, Degrees.Normalize(longitude), height);
        }

        Degrees.SinCosOfWrapped(Lanes128.Of(latitude, longitude), out Lanes128 sin, out Lanes128 cos);
        Lanes128 minusE2 = -eccentricitySquared;
        Unsafe.SkipInit(out Row<Lanes128> row);
        row.Set(sin, sin.Swapped(), height, cos, cos.Swapped());
        FactorNormal(axis, minusE2, ref row);
        Place(minusE2, ref row);
        SingleCall.Store(in row, out EcefPoint result);
        return result;
    }

    /// <summary>From x, y and z in A to C, to the latitude, longitude and height there. It uses A to G.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ToGeodetic<V>(double axis, double eccentricitySquared, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        double cusp = eccentricitySquared * axis;
        foreach (ref Row<V> row in block)
        {
            Guess(cusp, eccentricitySquared, ref row);
        }

        foreach (ref Row<V> row in block)
        {
            row.F = Refine(cusp, row.D, row.E, row.F, row.G);
        }

        foreach (ref Row<V> row in block)
        {
            FindNormal(axis, eccentricitySquared, ref row);
        }

        foreach (ref Row<V> row in block)
        {
            row.B = Degrees.Atan2(row.B, row.A);
        }

        foreach (ref Row<V> row in block)
        {
            row.Set(Degrees.Atan2(row.E, row.D), row.B, row.F);
            SpreadNaN(row.C, ref row);
        }
    }

    /// <summary>The same bits for one point, whose two angles share a vector.</summary>
    [SkipLocalsInit]
    [MethodImpl(NoInlining)]
    public static GeodeticPosition ToGeodetic(double axis, double eccentricitySquared, double x, double y, double z)
    {
        double cusp = eccentricitySquared * axis;
        Unsafe.SkipInit(out Row<Lanes128> row);
        row.Set(x, y, z);
        Guess(cusp, eccentricitySquared, ref row);
        row.F = Refine(cusp, row.D, row.E, row.F, row.G);
        FindNormal(axis, eccentricitySquared, ref row);
        Lanes128 angles = Degrees.Atan2(Lanes128.Pack(row.E, row.B), Lanes128.Pack(row.D, row.A));
        row.Set(angles, angles.Swapped(), row.F);
        SpreadNaN(row.C, ref row);
        SingleCall.Store(in row, out GeodeticPosition result);
        return result;
    }

    /// <summary>Puts the same NaN in A, B and C wherever the witness is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SpreadNaN<V>(V witness, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V known = V.Equal(witness, witness);
        if (V.Bits(known) != AllBits<V>())
        {
            row.Set(V.Select(known, row.A, double.NaN), V.Select(known, row.B, double.NaN), V.Select(known, row.C, double.NaN));
        }
    }

    [MethodImpl(NoInlining)]
    private static void WrapLongitudes<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            row.B = Degrees.Wrap(Degrees.Modest(row.B));
        }
    }

    /// <summary>From sin φ in A, to two factors of N in F and G. The root and the quotient need not wait for each other.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void FactorNormal<V>(V axis, V minusE2, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V w = V.MultiplyAdd(row.A * row.A, minusE2, 1);
        row.F = V.Sqrt(w);
        row.G = axis / w;
    }

    /// <summary>From sin φ, sin λ, the height, cos φ, cos λ and the factors of N in A to G, to x, y and z in A to C.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Place<V>(V minusE2, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // Adding 0 turns −0 into 0.
        (V sin, V sinLongitude, V height, V cos, V cosLongitude) = row;
        V normal = row.F * row.G, length = normal + height, p = length * cos, x = V.MultiplyAdd(p, cosLongitude, 0);
        row.Set(x, V.MultiplyAdd(p, sinLongitude, 0), V.MultiplyAdd(V.MultiplyAdd(normal, minusE2, length), sin, 0));
        SpreadNaN(x, ref row);
    }

    /// <summary>To x, y and z, adds p² and (1 − e²)·z² in D and E, a first M in F, and in G the mask of the extremes.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Guess<V>(double cusp, double eccentricitySquared, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        // M to the third order in v = E/r. It is within 4e-10 of the truth at the Earth's surface.
        (V x, V y, V z) = row;
        V pp = V.MultiplyAdd(x, x, y * y), qq = z * z * (1 - eccentricitySquared), r = V.Sqrt(pp + qq), inverse = 1 / (pp + qq);
        V c = pp * inverse, v = r * (inverse * cusp);
        V bend = V.MultiplyAdd(V.MultiplyAdd(c, 4, -2), v, 1.5) * v;
        row.D = pp;
        row.E = qq;
        row.F = V.MultiplyAdd(V.MultiplyAdd(c, -cusp, cusp), V.MultiplyAdd(c, bend, 1), r);
        row.G = (r < 1.5 * cusp + Nearest) | (r > Farthest);
    }

    /// <summary>From M in F, to the run and rise of the normal in D and E, and the height in F.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void FindNormal<V>(double axis, double eccentricitySquared, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V cusp = eccentricitySquared * axis, z = row.C, m = row.F, slope = z / (m - cusp);
        row.D = V.Sqrt(row.D);
        row.E = V.MultiplyAdd(slope, cusp, z);
        row.F = (m - axis) * V.Sqrt(V.MultiplyAdd(slope * slope, eccentricitySquared, 1));
        if (V.Bits(row.G) != 0)
        {
            // A copy, so that only this rare branch needs the row in memory.
            Row<V> copy = row;
            GeocentricExtremes.Solve(axis, eccentricitySquared, ref copy);
            row = copy;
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
