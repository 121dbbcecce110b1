using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Coordinates;

/// <summary>
/// The points for which <see cref="Geocentric"/> has no good first guess, near the centre, and those so far away that its squares
/// overflow. The notation is the same.
/// </summary>
internal static class GeocentricExtremes
{
    // On the equator's plane and within E of the centre, K is 0 and z/K has a limit. A point this little off the plane finds it.
    private const double OffPlane = 1e-290;

    /// <summary>In each lane marked in G, from x, y and z in A to C, to the normal's run and rise and the height in D to F.</summary>
    [MethodImpl(NoInlining)]
    public static void Solve<V>(double axis, double eccentricitySquared, ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        for (int lane = 0; lane < V.Count; lane++)
        {
            if ((V.Bits(row.G) >> lane & 1) != 0)
            {
                (Lane(ref row.D, lane), Lane(ref row.E, lane), Lane(ref row.F, lane)) =
                    Solve(axis, eccentricitySquared, Lane(ref row.A, lane), Lane(ref row.B, lane), Lane(ref row.C, lane));
            }
        }
    }

    private static (double Run, double Rise, double Height) Solve(double axis, double eccentricitySquared, double x, double y, double z)
    {
        // Halves, since the distance itself may be more than a double holds. From so far away the body is a point.
        double halfOut = double.Hypot(x / 2, y / 2), halfDistance = double.Hypot(halfOut, z / 2);
        if (halfDistance > axis)
        {
            return (halfOut, z / 2, Math.Min(2 * halfDistance, double.MaxValue));
        }

        double p = 2 * halfOut, above = Math.Max(Math.Abs(z), OffPlane), cusp = eccentricitySquared * axis;
        if (z == 0 && p > cusp)
        {
            return (1, 0, p - axis);
        }

        double k = Root(p, above * Math.Sqrt(1 - eccentricitySquared), cusp);
        double run = p / (k + cusp), rise = above / k;
        return (run, z < 0 ? -rise : rise, (k + cusp - axis) * double.Hypot(run, rise));
    }

    /// <summary>The K at which (p/M)² + (q/K)² is 1. Positive doubles are ordered as their bits are, so 63 halvings find it.</summary>
    private static double Root(double p, double q, double cusp)
    {
        long low = BitConverter.DoubleToInt64Bits(q), high = BitConverter.DoubleToInt64Bits(p + q);
        while (high - low > 1)
        {
            long middle = low + (high - low) / 2;
            double k = BitConverter.Int64BitsToDouble(middle), outward = p / (k + cusp), upward = q / k;
            (low, high) = outward * outward + upward * upward > 1 ? (middle, high) : (low, middle);
        }

        return BitConverter.Int64BitsToDouble(high);
    }
}
