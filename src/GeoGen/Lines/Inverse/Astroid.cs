using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The first guess at a line that ends next to its start's antipode, arranged as <see cref="AntipodalSolver{V}"/> has it.
/// </summary>
internal static class Astroid
{
    /// <summary>
    /// Far below a nanometre on any body. It moves a point off the pole, or onto the equator, before its square can underflow.
    /// </summary>
    public const double Tiny = 1e-25;

    /// <summary>
    /// Next to the antipode the lines from the start are nearly straight, and their envelope is an astroid. A target x to the west
    /// and y to the south lies a distance ρ short of the antipode's parallel, where x²/(size + ρ)² + y²/ρ² = 1.
    /// </summary>
    [MethodImpl(NoInlining)]
    public static void FindAzimuth<V>(
        in GeodesicSeries series, in Angle<V> beta1, in Angle<V> beta2, V shortOfHalfTurn, out Angle<V> alpha1)
        where V : unmanaged, ILanes<V>
    {
        AuxiliarySphere.Integrate<V>(series, Math.PI, beta1.Sin * beta1.Sin, 0, 0, 0, 0, out _, out V lag);
        V size = lag * beta1.Cos * beta1.Cos;
        V x = shortOfHalfTurn * beta1.Cos, y = V.Max(-(beta1.Sin * beta2.Cos + beta1.Cos * beta2.Sin), 0);
        V rho = V.Max(y, x - size), isGeneral = (rho > 0) & (x > 0);

        // Newton's method on the reciprocal of the left side's root, which is concave, so it closes in from below.
        V isMoving = isGeneral;
        while (V.Bits(isMoving) != 0)
        {
            V wide = size + rho, inverse = 1 / (wide * rho);
            V east = x * rho * inverse, south = y * wide * inverse, square = east * east + south * south;
            V change = square * (V.Sqrt(square) - 1) / ((east * east * rho + south * south * wide) * inverse);
            rho += change & isMoving;
            isMoving &= change > 0.01 * rho;
        }

        Angles.Find(shortOfHalfTurn * rho / (size + rho) * (Degrees.FromRadians / 2), out Angle<V> half);
        alpha1 = Angles.Along(2 * beta2.Cos * half.Sin * half.Cos, -y - 2 * beta1.Sin * beta2.Cos * half.Sin * half.Sin);

        // On the antipode's meridian, or on its parallel within the astroid, the equation has no ρ to find.
        V isOnAxis = V.Equal(rho, 0) | V.Equal(x, 0);
        if (V.Bits(isOnAxis) != 0)
        {
            V sin = (x / size) & (x > 0);
            alpha1 = Angles.Select(isOnAxis, new(sin, -V.Max(V.Sqrt(1 - sin * sin), Tiny)), alpha1);
        }
    }
}
