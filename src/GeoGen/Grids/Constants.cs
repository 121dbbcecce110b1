using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>Reads a grid's pinned constants, in the order in which the model's <c>Grids</c> folder lists them.</summary>
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct Constants(double* next)
{
    [MethodImpl(AggressiveInlining)]
    public double Next() => *next++;

    /// <summary>A count, then that many terms.</summary>
    [MethodImpl(AggressiveInlining)]
    public Terms NextSeries()
    {
        int count = (int)*next;
        var terms = new Terms(next + 1, count);
        next += count + 1;
        return terms;
    }
}
