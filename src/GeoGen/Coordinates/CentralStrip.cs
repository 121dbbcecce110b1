using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>
/// <see cref="TransverseMercator"/> within a few degrees of the central meridian, where nearly all its work is done. There each
/// direction is two polynomials, which the generator fits to Krüger's series, and needs no arctangent and no logarithm.
/// </summary>
/// <remarks>
/// Forward, η = λ·cos φ·P(sin²φ, λ²) and ξ = φ + sin φ·cos φ·Q(sin²φ, λ²). Back, with u = η/cos ξ and other polynomials,
/// λ = u·P(sin²ξ, u²) and φ = ξ + sin ξ·cos ξ·Q(sin²ξ, u²).
/// The terms are the largest λ or u; their own count; and for each power of λ² or u², from the highest, a row of P and one of Q.
/// Both methods leave the lanes outside the strip as they were, mark them in E, and return whether there are any.
/// </remarks>
internal static unsafe class CentralStrip
{
    // A row has a term for each power of the squared sine, from the lowest.
    private const int Header = 2, RowLength = 7;

    // At the pole itself u is 0/0.
    private const double NearPole = 89.99;

    /// <summary>What follows the strip's own terms.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Terms After(Terms terms) => terms.Skip(Length(terms.First));

    /// <summary>From φ and λ in A and B, to η and ξ there. It uses A to E.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static bool Forward<V>(double* terms, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            Geocentric.SinCosOfLatitude(row.A, out row.C, out row.D);
        }

        double* end = terms + Length(terms);
        uint anyOutside = 0;
        foreach (ref Row<V> row in block)
        {
            (V latitude, V longitude, V sin, V cos) = row;
            V outside = row.E = V.Abs(longitude) > terms[0], t = sin * sin, w = longitude * longitude;
            anyOutside |= V.Bits(outside);
            row.A = V.Select(outside, latitude, longitude * cos * Polynomial(terms + Header, end, t, w));
            row.B = V.Select(outside, longitude, V.MultiplyAdd(sin * cos, Polynomial(terms + Header + RowLength, end, t, w), latitude));
        }

        return anyOutside != 0;
    }

    /// <summary>From η and ξ in A and B, to φ and λ there. It uses A to E.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static bool Inverse<V>(double* terms, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            Geocentric.SinCosOfLatitude(row.B, out row.C, out row.D);
            row.E = row.A / row.D;
        }

        double* end = terms + Length(terms);
        uint anyOutside = 0;
        foreach (ref Row<V> row in block)
        {
            (V east, V north, V sin, V cos, V u) = row;
            V outside = row.E = (V.Abs(u) > terms[0]) | (V.Abs(north) > NearPole), t = sin * sin, w = u * u;
            anyOutside |= V.Bits(outside);

            // Adding 0 turns −0 into 0.
            row.A = V.Select(outside, east, V.MultiplyAdd(sin * cos, Polynomial(terms + Header + RowLength, end, t, w), north + 0));
            row.B = V.Select(outside, north, u * Polynomial(terms + Header, end, t, w));
        }

        return anyOutside != 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Length(double* terms) => double.ConvertToIntegerNative<int>(terms[1]);

    /// <summary>Horner's scheme in w for all powers of t at once, so that seven chains overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Polynomial<V>(double* row, double* end, V t, V w)
        where V : unmanaged, ILanes<V>
    {
        V c0 = row[0], c1 = row[1], c2 = row[2], c3 = row[3], c4 = row[4], c5 = row[5], c6 = row[6];
        while ((row += 2 * RowLength) < end)
        {
            c0 = V.MultiplyAdd(c0, w, row[0]);
            c1 = V.MultiplyAdd(c1, w, row[1]);
            c2 = V.MultiplyAdd(c2, w, row[2]);
            c3 = V.MultiplyAdd(c3, w, row[3]);
            c4 = V.MultiplyAdd(c4, w, row[4]);
            c5 = V.MultiplyAdd(c5, w, row[5]);
            c6 = V.MultiplyAdd(c6, w, row[6]);
        }

        V square = t * t, high = V.MultiplyAdd(c6, square, V.MultiplyAdd(c5, t, c4));
        return V.MultiplyAdd(high, square * square, V.MultiplyAdd(V.MultiplyAdd(c3, t, c2), square, V.MultiplyAdd(c1, t, c0)));
    }
}
