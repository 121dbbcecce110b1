using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

/// <summary>
/// The zones of UTM and UPS, after the NGA's standard NGA.SIG.0012. A kernel holds a zone and its hemisphere as one number,
/// the code: the zone, and a half more in the north.
/// </summary>
internal static class Zones
{
    public const int Missing = -1, Polar = 0, Last = 60;

    public const double FalseEasting = 500e3, FalseNorthingInSouth = 10e6, FalseAtPole = 2e6;

    private const double North = 0.5;

    [MethodImpl(AggressiveInlining)]
    public static double Code(int zone, bool isNorth) => isNorth ? zone + North : zone;

    [MethodImpl(AggressiveInlining)]
    public static int Checked(int zone, int least, string name)
    {
        if (zone < least || zone > Last)
        {
            ThrowNoSuchZone(zone, name);
        }

        return zone;
    }

    /// <summary>The code of a point's own zone. A zone has its southern and western borders.</summary>
    /// <param name="latitude">The latitude.</param>
    /// <param name="longitude">A modest longitude.</param>
    /// <param name="meridian">The central meridian, in the longitude's own turn. A point of UPS gets that of the zone next to it.</param>
    [MethodImpl(AggressiveInlining)]
    public static V Standard<V>(V latitude, V longitude, out V meridian)
        where V : unmanaged, ILanes<V>
    {
        // The middle of the whole degree is far from any border, so rounding cannot move it across one.
        V degree = V.Floor(longitude), turns = LaneMath.Round(V.MultiplyAdd(1.0 / 360, degree, 0.5 / 360));
        V unwrapped = LaneMath.Round(V.MultiplyAdd(1.0 / 6, degree, 30.5 + 0.5 / 6)), zone = V.MultiplyAdd(turns, -Last, unwrapped);
        meridian = Meridian(unwrapped);
        V uneven = V.AndNot(V.Abs(zone - 34) < 4, latitude < 56);
        if (V.Bits(uneven) != 0)
        {
            // Zone 32 takes in the coast of Norway. About Svalbard, the odd zones share out the even ones.
            V middle = V.MultiplyAdd(turns, -360, degree + 0.5);
            V norway = uneven & (latitude < 64) & (middle > 3) & (middle < 6), svalbard = V.AndNot(uneven, latitude < 72);
            zone = V.Select(svalbard, V.MultiplyAdd(LaneMath.Round((middle - 3) * (1.0 / 12)), 2, 31), V.Select(norway, 32, zone));
            meridian = V.MultiplyAdd(turns, 360, Meridian(zone));
        }

        // The sign bit picks the hemisphere, as in GeographicLib, so −0 is south.
        return V.AndNot(zone & (latitude < 84), latitude < -80) + ((LaneMath.NegatedBy<V>(1, latitude) > 0) & North);
    }

    /// <summary>Parts a code into the central meridian, which UPS lacks, and the mask of the southern hemisphere.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Decode<V>(V code, out V meridian, out V southern)
        where V : unmanaged, ILanes<V>
    {
        V zone = LaneMath.Round(code - North / 2);
        meridian = Meridian(zone);
        southern = V.Equal(zone, code);
    }

    /// <summary>The mask of UPS, and of missing data.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V IsPolar<V>(V code)
        where V : unmanaged, ILanes<V> => code < 1;

    [MethodImpl(AggressiveInlining)]
    private static V Meridian<V>(V zone)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(6, zone, -183);

    private static void ThrowNoSuchZone(int zone, string name) =>
        throw new ArgumentOutOfRangeException(name, zone, "A zone must be from 1 to 60, or 0 for UPS.");
}
