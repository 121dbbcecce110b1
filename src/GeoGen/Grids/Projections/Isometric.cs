using System.Runtime.CompilerServices;
using GeoGen.Coordinates;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Grids.Projections;

/// <summary>
/// The isometric latitude ψ in radians, which is infinite at a pole. With the longitude it forms a conformal map, and each conformal
/// projection is an analytic function of that one.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Isometric(Terms shortfall, Terms fromSphere)
{
    [MethodImpl(AggressiveInlining)]
    public static Isometric Read(Constants constants) => new(constants.NextSeries(), constants.NextSeries());

    /// <summary>From the latitude in A to ψ there. It uses C too.</summary>
    [MethodImpl(AggressiveInlining)]
    public void FromLatitude<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            Geocentric.SinCosOfLatitude(row.A, out V sin, out V cos);
            row.A = sin;
            row.C = cos;
        }

        foreach (ref Row<V> row in block)
        {
            row.A = At(row.A, row.C);
        }
    }

    /// <summary>From ψ in A to the latitude there. It uses C too.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ToLatitude<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            // The conformal latitude has the tangent sinh ψ and the sine tanh ψ.
            Exponentials.SinhCosh(row.A, out V sinh, out V cosh);
            row.A = sinh;
            row.C = sinh / cosh;
        }

        foreach (ref Row<V> row in block)
        {
            row.A = ConformalSphere.Latitude<V>(fromSphere.Span, row.A, 1, row.C);
        }
    }

    /// <summary>A sphere's ψ is ln((1 + sin φ)/cos φ), and a series gives what the ellipsoid's lacks of it.</summary>
    [MethodImpl(AggressiveInlining)]
    public V At<V>(V sin, V cos)
        where V : unmanaged, ILanes<V> =>
        NegatedBy(Exponentials.Log((V.Abs(sin) + 1) / cos), sin) - sin * Polynomial(sin * sin, shortfall.Span);
}
