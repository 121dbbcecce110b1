using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>A sum in each lane that keeps what rounding takes from it, so that a million terms lose no digits. The default is 0.</summary>
internal struct CarefulSum<V>
    where V : unmanaged, ILanes<V>
{
    public V Rounded, Lost;

    /// <summary>The first lane's sum.</summary>
    public readonly double Value => (Rounded + Lost).First;

    [MethodImpl(AggressiveInlining)]
    public void Add(V term)
    {
        Lost += Degrees.LostInSum(Rounded, term);
        Rounded += term;
    }

    /// <summary>Adds a term, and what rounding has already taken from it.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(V term, V lost)
    {
        Lost += Degrees.LostInSum(Rounded, term) + lost;
        Rounded += term;
    }

    /// <summary>The sum of all the lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly CarefulSum<Lanes64> Total()
    {
        CarefulSum<Lanes64> total = default;
        V rounded = Rounded, lost = Lost;
        for (int lane = 0; lane < V.Count; lane++)
        {
            total.Add(LaneMath.Lane(ref rounded, lane), LaneMath.Lane(ref lost, lane));
        }

        return total;
    }
}
