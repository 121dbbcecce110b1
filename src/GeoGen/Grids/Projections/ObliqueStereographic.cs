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
    public const int ProjectCount = ConformalCone.Steps + 2;

    // The far pole is at infinity in the cone's plane. These keep it finite on its way in and out.
    private const double Huge = 1e100, Tiny = 1e-100;

    public static int ProjectSteps => ProjectCount;

    public static int UnprojectSteps => ConformalCone.Steps + 1;

    [MethodImpl(AggressiveInlining)]
    public static ObliqueStereographic Read(Constants constants) => new(constants.Next(), ConformalCone.Read(constants));

    [MethodImpl(AggressiveInlining)]
    public void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: row.B = WithoutOverlap(row.B); break;
            case ProjectCount - 1: TurnToCentre(ref row); break;
            default: cone.Project(step - 1, ref row); break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        switch (step)
        {
            case 0: Turn(ref row, -tilt, row.A, row.B); break;
            default: cone.Unproject(step - 1, ref row); break;
        }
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
        V real = V.MultiplyAdd(y, -tilt, 1) + Tiny, imaginary = x * -tilt;
        V inverseNorm = 1 / V.MultiplyAdd(real, real, imaginary * imaginary);
        row.Set(x * (1 + tilt * tilt) * inverseNorm, V.MultiplyAdd(y + tilt, real, x * imaginary) * inverseNorm);
    }

    /// <summary>Since n is above 1, the meridians next to the far one overlap on the sphere, and would not come back.</summary>
    [MethodImpl(AggressiveInlining)]
    private V WithoutOverlap<V>(V longitude)
        where V : unmanaged, ILanes<V> => V.Select(V.Abs(longitude) * cone.N > 180 + 1e-12, double.NaN, longitude);

    [MethodImpl(AggressiveInlining)]
    private void TurnToCentre<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V isFarPole = V.Abs(row.A) + V.Abs(row.B) > Huge;
        Turn(ref row, tilt, V.AndNot(row.A, isFarPole), V.Select(isFarPole, Huge, row.B));
    }
}
