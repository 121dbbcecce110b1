using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

internal static class Longitudes
{
    /// <summary>How far east of a meridian of whole degrees a modest longitude lies, with only one rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Offset<V>(V meridian, V longitude)
        where V : unmanaged, ILanes<V> => longitude - V.MultiplyAdd(LaneMath.Round((longitude - meridian) * (1.0 / 360)), 360, meridian);

    /// <summary>The sum of two angles from −180 to 180, brought back into that range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Sum<V>(V meridian, V offset)
        where V : unmanaged, ILanes<V>
    {
        // A turn comes off the meridian first, where a whole number of degrees loses nothing by it.
        V sum = meridian + offset;
        return meridian - ((V.Abs(sum) > 180) & LaneMath.NegatedBy<V>(360, sum)) + offset;
    }
}
