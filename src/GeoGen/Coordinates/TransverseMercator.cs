using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Coordinates;

/// <summary>
/// Transverse Mercator by Krüger's series, after Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011).
/// Grid coordinates are degrees of the sphere whose meridian is as long as the ellipsoid's, and are NaN where the series would
/// err by a millimetre. Every step leaves a row's cell H alone.
/// </summary>
/// <remarks>
/// ζ′ = ξ′ + iη′ is the northing and easting in the projection of the <see cref="ConformalSphere"/>, and ζ = ξ + iη the same in
/// that of the ellipsoid. The point of ζ′ on that sphere has the direction (cos ξ′, sinh η′, sin ξ′), of length cosh η′.
/// </remarks>
internal static partial class TransverseMercator
{
    /// <summary>From the latitude and a modest longitude off the central meridian in A and B, to η and ξ in A and B.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Forward<V>(ReadOnlySpan<double> toSphere, ReadOnlySpan<double> forward, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        ConformalSphere.FromGeodetic(toSphere, block);
        SumForward(forward, block);
        foreach (ref Row<V> row in block)
        {
            Project(in row, out V east, out V north);
            row.Set(east, north);
        }
    }

    /// <summary>To a point of the sphere in A to D, adds ξ − ξ′ and η − η′ in E and F, and exp 2|η′| − 1 in G.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SumForward<V>(ReadOnlySpan<double> forward, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        ref double terms = ref Unsafe.AsRef(in forward[0]);
        foreach (ref Row<V> row in block)
        {
            // Over √(x² + z²), the point is the direction above. So all the functions of ζ′ that the series needs come by algebra.
            (V x, V y, V z, V radius) = row;
            V scale = 1 / V.MultiplyAdd(x, x, z * z), zScaled = z * scale, yScaled = y * scale;
            V sinSquared = z * zScaled, sinCos = x * zScaled, sinhSquared = y * yScaled, sinhCosh = radius * yScaled;
            V cosDouble = V.MultiplyAdd(sinSquared, -2, 1), coshDouble = V.MultiplyAdd(sinhSquared, 2, 1);
            Complex<V> t = new(V.MultiplyAdd(-sinhSquared, cosDouble, sinSquared), (sinCos + sinCos) * sinhCosh);

            V twiceReal = t.Real + t.Real, minusNorm = -t.Norm;
            nint index = forward.Length - 2;
            var sum = new ComplexPolynomial<V>(Unsafe.Add(ref terms, index + 1), Unsafe.Add(ref terms, index));
            while (--index > 0)
            {
                sum.Add(Unsafe.Add(ref terms, index), twiceReal, minusNorm);
            }

            Complex<V> shift = sum.At(t) * new Complex<V>(sinCos * coshDouble, sinhCosh * cosDouble);
            V inReach = sinhSquared < terms;
            row.E = V.Select(inReach, shift.Real, double.NaN);
            row.F = V.Select(inReach, shift.Imaginary, double.NaN);
            row.G = (V.Abs(sinhCosh) + sinhSquared) * 2;
        }
    }

    /// <summary>η and ξ, from a row that <see cref="SumForward"/> has filled.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Project<V>(in Row<V> row, out V east, out V north)
        where V : unmanaged, ILanes<V>
    {
        east = V.MultiplyAdd(Exponentials.LogOfOnePlus(row.G), NegatedBy<V>(Degrees.FromRadians / 2, row.B), row.F);
        north = Degrees.Atan2(row.C, row.A) + row.E;
    }
}
