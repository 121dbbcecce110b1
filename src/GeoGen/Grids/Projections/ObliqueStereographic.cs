using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>
/// The stereographic projection of Gauss's conformal sphere about the grid's centre, in diameters of that sphere.
/// </summary>
/// <remarks>
/// A <see cref="ConformalCone"/> with Gauss's n and c is that sphere's projection about the pole. Write a point of it as Z = y + ix,
/// and let the centre be at Z = −τ. Turning the sphere until the centre is on top takes Z to (Z + τ)/(1 − τZ).
/// </remarks>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ObliqueStereographic(double tilt, ConformalCone cone) : IProjection<ObliqueStereographic>
{
    // The far pole is at infinity in the cone's plane. These keep it finite on its way in and out.
    private const double Huge = 1e100, Tiny = 1e-100;

    [MethodImpl(AggressiveInlining)]
    public static ObliqueStereographic Read(Constants constants) => new(constants.Next(), ConformalCone.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            // Since n is above 1, the meridians next to the far one overlap on the sphere, and would not come back.
            row.B = V.Select(V.Abs(row.B) * cone.N > 180 + 1e-12, double.NaN, row.B);
        }

        cone.Project(block);
        foreach (ref Row<V> row in block)
        {
            V isFarPole = V.Abs(row.A) + V.Abs(row.B) > Huge;
            Turn(ref row, tilt, V.AndNot(row.A, isFarPole), V.Select(isFarPole, Huge, row.B));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            Turn(ref row, -tilt, row.A, row.B);
        }

        cone.Unproject(block);
    }

    /// <summary>The turn has the derivative (1 + τ²)/(1 − τZ)².</summary>
    public GridScale ScaleAt(in Site site)
    {
        GridScale polar = cone.ScaleAt(site);
        (double sin, double cos) = Degrees.SinCos(polar.Convergence);
        double reach = tilt * cone.RadiusAt(site), real = 1 + reach * cos, imaginary = -reach * sin;
        return new(
            polar.Scale * (1 + tilt * tilt) / (real * real + imaginary * imaginary),
            polar.Convergence + 2 * Degrees.Atan2(imaginary, real));
    }

    [MethodImpl(AggressiveInlining)]
    private static void Turn<V>(ref Row<V> row, double tilt, V x, V y)
        where V : unmanaged, ILanes<V>
    {
        V real = V.MultiplyAdd(y, -tilt, 1) + Tiny, imaginary = x * -tilt, inverseNorm = 1 / V.MultiplyAdd(real, real, imaginary * imaginary);
        row.Set(x * (1 + tilt * tilt) * inverseNorm, V.MultiplyAdd(y + tilt, real, x * imaginary) * inverseNorm);
    }
}
