using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>
/// The stereographic projection of the <see cref="ConformalSphere"/> about its north pole, with the equator at a distance of 1
/// and the central meridian running down the map. For the south pole, negate the latitude and the northing.
/// </summary>
internal static class PolarStereographic
{
    // Farther out, which is within about a kilometre of the opposite pole, rounding alone would come near a millimetre on Earth.
    private const double Farthest = 1e4;

    /// <summary>From the latitude and a modest longitude off the central meridian in A and B, to x and y there. It uses A to D.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Forward<V>(ReadOnlySpan<double> toSphere, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        ConformalSphere.FromGeodetic(toSphere, block);
        foreach (ref Row<V> row in block)
        {
            FromSphere(row.A, row.B, row.C, row.D, out V east, out V north);
            row.Set(east, north);
        }
    }

    /// <summary>The reverse of <see cref="Forward"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Inverse<V>(ReadOnlySpan<double> fromSphere, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            ToSphere(row.A, row.B, out V x, out V y, out V z, out V radius);
            row.Set(x, y, z, radius);
        }

        ConformalSphere.ToGeodetic(fromSphere, block);
    }

    [MethodImpl(AggressiveInlining)]
    private static void FromSphere<V>(V x, V y, V z, V radius, out V east, out V north)
        where V : unmanaged, ILanes<V>
    {
        // The scale is 1/(radius + z). South of the equator that sum cancels, and it is (x² + y²)/(radius − z) too.
        V southern = z < 0, sum = radius + V.Abs(z), offAxis = V.MultiplyAdd(x, x, y * y);
        V scale = V.Select(southern, sum, 1) / V.Select(southern, offAxis, sum);
        scale = V.Select(scale * scale * offAxis < Farthest * Farthest, scale, double.NaN);
        east = y * scale;
        north = -x * scale;
    }

    [MethodImpl(AggressiveInlining)]
    private static void ToSphere<V>(V east, V north, out V x, out V y, out V z, out V radius)
        where V : unmanaged, ILanes<V>
    {
        // Twice the forward limit, so that whatever maps comes back.
        V square = V.MultiplyAdd(east, east, north * north), half = V.Select(square < 4 * Farthest * Farthest, 0.5, double.NaN);
        z = V.MultiplyAdd(square, -half, half);
        radius = V.MultiplyAdd(square, half, half);
        x = -north * (half + half);
        y = east * (half + half);
    }

    /// <summary>The scale and the convergence, on a grid whose unit is <paramref name="unitOverAxis"/> times a.</summary>
    public static GridScale Scale(ReadOnlySpan<double> fromSphere, double eccentricitySquared, double x, double y, double unitOverAxis)
    {
        // The unit sphere's projection stretches by 1/(1 + sin χ), which is the radius that ToSphere gives.
        ToSphere(x, y, out Lanes64 down, out Lanes64 across, out Lanes64 up, out Lanes64 radius);
        double scale = unitOverAxis * radius.First * ConformalSphere.Scale(fromSphere, eccentricitySquared, (up / radius).First);
        return new(scale, Degrees.Atan2(across.First, down.First));
    }
}
