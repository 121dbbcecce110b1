using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Coordinates;

internal static class Longitudes
{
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
