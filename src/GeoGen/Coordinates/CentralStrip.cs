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
            Polynomials(terms + Header, end, t, w, out V p, out V q);
            row.A = V.Select(outside, latitude, longitude * cos * p);
            row.B = V.Select(outside, longitude, V.MultiplyAdd(sin * cos, q, latitude));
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
            Polynomials(terms + Header, end, t, w, out V p, out V q);

            // Adding 0 turns −0 into 0.
            row.A = V.Select(outside, east, V.MultiplyAdd(sin * cos, q, north + 0));
            row.B = V.Select(outside, north, u * p);
        }

        return anyOutside != 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Length(double* terms) => double.ConvertToIntegerNative<int>(terms[1]);

    /// <summary>Horner's scheme in w. No row's sum waits for another's, so they overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Polynomials<V>(double* row, double* end, V t, V w, out V p, out V q)
        where V : unmanaged, ILanes<V>
    {
        V square = t * t, sumOfP = AlongRow(row, t, square), sumOfQ = AlongRow(row + RowLength, t, square);
        while ((row += 2 * RowLength) < end)
        {
            sumOfP = V.MultiplyAdd(sumOfP, w, AlongRow(row, t, square));
            sumOfQ = V.MultiplyAdd(sumOfQ, w, AlongRow(row + RowLength, t, square));
        }

        (p, q) = (sumOfP, sumOfQ);
    }

    [MethodImpl(AggressiveInlining)]
    private static V AlongRow<V>(double* row, V t, V square)
        where V : unmanaged, ILanes<V>
    {
        V high = V.MultiplyAdd(square, row[6], V.MultiplyAdd(t, row[5], row[4]));
        return V.MultiplyAdd(V.MultiplyAdd(high, square, V.MultiplyAdd(t, row[3], row[2])), square, V.MultiplyAdd(t, row[1], row[0]));
    }
}
