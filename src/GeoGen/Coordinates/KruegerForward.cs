using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Coordinates;

/// <summary>From φ and λ to η and ξ, by Krüger's series. <see cref="TransverseMercator"/> has the notation.</summary>
/// <param name="toSphere">The series of the <see cref="ConformalSphere"/>.</param>
/// <param name="terms">The largest sinh²η′, then (ζ − ζ′)/(sin ζ′ cos ζ′) in powers of sin²ζ′.</param>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct KruegerForward(Terms toSphere, Terms terms) : IKernel
{
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        ConformalSphere.FromGeodetic(toSphere.Span, block);
        Sum(terms, block);
        foreach (ref Row<V> row in block)
        {
            V east = V.MultiplyAdd(Exponentials.LogOfOnePlus(row.G), NegatedBy<V>(Degrees.FromRadians / 2, row.B), row.F);
            row.Set(east, Degrees.Atan2(row.C, row.A) + row.E);
        }
    }

    /// <summary>To a point of the sphere in A to D, adds ξ − ξ′ and η − η′ in E and F, and exp 2|η′| − 1 in G.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Sum<V>(Terms terms, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            // Over √(x² + z²), the point is the direction above. So all the functions of ζ′ that the series needs come by algebra.
            (V x, V y, V z, V radius) = row;
            V scale = 1 / V.MultiplyAdd(x, x, z * z), zScaled = z * scale, yScaled = y * scale;
            V sinSquared = z * zScaled, sinCos = x * zScaled, sinhSquared = y * yScaled, sinhCosh = radius * yScaled;
            V cosDouble = V.MultiplyAdd(sinSquared, -2, 1), coshDouble = V.MultiplyAdd(sinhSquared, 2, 1);
            Complex<V> t = new(V.MultiplyAdd(-sinhSquared, cosDouble, sinSquared), (sinCos + sinCos) * sinhCosh);

            V twiceReal = t.Real + t.Real, minusNorm = -t.Norm;
            nint index = terms.Length - 2;
            var sum = new ComplexPolynomial<V>(terms[index + 1], terms[index]);
            while (--index > 0)
            {
                sum.Add(terms[index], twiceReal, minusNorm);
            }

            Complex<V> shift = sum.At(t) * new Complex<V>(sinCos * coshDouble, sinhCosh * cosDouble);
            V inReach = sinhSquared < terms[0];
            row.E = V.Select(inReach, shift.Real, double.NaN);
            row.F = V.Select(inReach, shift.Imaginary, double.NaN);
            row.G = (V.Abs(sinhCosh) + sinhSquared) * 2;
        }
    }
}
