using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids;

/// <summary>
/// The formulas of one projection, between the ellipsoid and a plane in whatever unit suits them. Longitudes count from the central
/// meridian, and the <see cref="GridFrame"/> does the rest. A NaN in either result marks a point that cannot be mapped.
/// </summary>
/// <remarks>
/// Each way is a few steps, which hand on the cells A to D. They are numbered from 0, and a number past the last does nothing.
/// The number is always a constant, so a switch on it costs nothing.
/// </remarks>
internal interface IProjection<TSelf>
    where TSelf : struct, IProjection<TSelf>
{
    static abstract int ProjectSteps { get; }

    static abstract int UnprojectSteps { get; }

    static abstract TSelf Read(Constants constants);

    /// <summary>From the latitude and a longitude within ±180 in A and B, to x and y there.</summary>
    void Project<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>;

    /// <summary>The same step for a whole block.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual void Project<V>(ref TSelf self, int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            self.Project(step, ref row);
        }
    }

    /// <summary>From x and y in A and B, to the latitude and a modest longitude there.</summary>
    void Unproject<V>(int step, ref Row<V> row)
        where V : unmanaged, ILanes<V>;

    /// <summary>The same step for a whole block.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual void Unproject<V>(ref TSelf self, int step, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            self.Unproject(step, ref row);
        }
    }

    /// <summary>The plane's units in a semi-major axis of the meridian, and the direction of its y axis from true north.</summary>
    GridScale ScaleAt(in Site site);
}
