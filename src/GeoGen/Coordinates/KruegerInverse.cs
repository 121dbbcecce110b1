using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>From η and ξ to φ and λ, by Krüger's series. <see cref="TransverseMercator"/> has the notation.</summary>
/// <param name="fromSphere">The series of the <see cref="ConformalSphere"/>.</param>
/// <param name="terms">The largest η; then, for each power of sin²ζ, the terms of sin ζ′/sin ζ − 1 and cos ζ′/cos ζ − 1.</param>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct KruegerInverse(Terms fromSphere, Terms terms) : IKernel
{
    // The grid ends where the equator's far half maps, at ξ = ±180. The rest is for rounding.
    private const double FarthestNorth = 180 + 1e-9;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        ToSphere(terms, block);
        ConformalSphere.ToGeodetic(fromSphere.Span, block);
    }

    /// <inheritdoc cref="TransverseMercator.Scale"/>
    public GridScale Scale(double eccentricitySquared, double x, double y, double unitOverAxis)
    {
        SinCos(terms[0], x, y, out Complex<Lanes64> sinOfGrid, out Complex<Lanes64> cosOfGrid);
        Complex<Lanes64> t = sinOfGrid * sinOfGrid, one = new(1, 0);
        SumInverse(terms, t, out Complex<Lanes64> sinExcess, out Complex<Lanes64> cosExcess);
        Complex<Lanes64> sin = sinOfGrid * (one + sinExcess), cos = cosOfGrid * (one + cosExcess);

        // sin ζ′ is a series of odd powers of sin ζ. Its derivative by ζ is cos ζ times this slope, and is also cos ζ′·dζ′/dζ.
        Complex<Lanes64> slope = default;
        for (int power = terms.Length / 2 - 1; power >= 0; power--)
        {
            slope = slope * t + new Complex<Lanes64>((2 * power + 1) * terms[1 + 2 * power], 0);
        }

        // So dζ/dζ′ is (1 + cosExcess)/slope. The sphere's own projection turns by the argument of cos ζ′ and stretches by cosh η′.
        slope += one;
        Complex<Lanes64> turn = cos * (one + cosExcess) * new Complex<Lanes64>(slope.Real, -slope.Imaginary);
        double coshSquared = (cos.Real * cos.Real + sin.Real * sin.Real).First;
        double stretch = Math.Sqrt(coshSquared * ((one + cosExcess).Norm / slope.Norm).First) * unitOverAxis * Degrees.FromRadians;
        return new(
            stretch * ConformalSphere.Scale(fromSphere.Span, eccentricitySquared, sin.Real.First / coshSquared),
            Degrees.Atan2(-turn.Imaginary.First, turn.Real.First));
    }

    /// <summary>From η and ξ in A and B, to a point of the sphere in A to D.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void ToSphere<V>(Terms terms, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        double reach = terms[0];
        foreach (ref Row<V> row in block)
        {
            SinCos(reach, row.A, row.B, out Complex<V> sin, out Complex<V> cos);
            row.Set(sin.Real, sin.Imaginary, cos.Real, cos.Imaginary);
        }

        foreach (ref Row<V> row in block)
        {
            Complex<V> sin = new(row.A, row.B), cos = new(row.C, row.D);
            SumInverse(terms, sin * sin, out Complex<V> sinExcess, out Complex<V> cosExcess);
            sin += sin * sinExcess;
            cos += cos * cosExcess;

            // sin ζ′ = sin ξ′ cosh η′ + i cos ξ′ sinh η′, and cos ζ′ = cos ξ′ cosh η′ − i sin ξ′ sinh η′.
            V x = cos.Real, z = sin.Real;
            row.Set(x, V.MultiplyAdd(sin.Imaginary, x, -(cos.Imaginary * z)), z, V.MultiplyAdd(x, x, z * z));
        }
    }

    /// <summary>sin ζ and cos ζ, or NaN off the grid.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void SinCos<V>(double reach, V east, V north, out Complex<V> sin, out Complex<V> cos)
        where V : unmanaged, ILanes<V>
    {
        V onGrid = (V.Abs(east) < reach) & (V.Abs(north) < FarthestNorth);
        Degrees.SinCos(V.Select(onGrid, north, double.NaN), out V sinNorth, out V cosNorth);
        Exponentials.SinhCosh(east * Degrees.ToRadians, out V sinh, out V cosh);
        sin = new(sinNorth * cosh, cosNorth * sinh);
        cos = new(cosNorth * cosh, -(sinNorth * sinh));
    }

    /// <summary>sin ζ′/sin ζ − 1 and cos ζ′/cos ζ − 1, at t = sin²ζ. Series of these spare a second sine and exponential.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void SumInverse<V>(Terms terms, Complex<V> t, out Complex<V> sinExcess, out Complex<V> cosExcess)
        where V : unmanaged, ILanes<V>
    {
        V twiceReal = t.Real + t.Real, minusNorm = -t.Norm;
        nint index = terms.Length - 4;
        var sines = new ComplexPolynomial<V>(terms[index + 2], terms[index]);
        var cosines = new ComplexPolynomial<V>(terms[index + 3], terms[index + 1]);
        while ((index -= 2) > 0)
        {
            sines.Add(terms[index], twiceReal, minusNorm);
            cosines.Add(terms[index + 1], twiceReal, minusNorm);
        }

        sinExcess = sines.At(t);
        cosExcess = cosines.At(t);
    }
}
