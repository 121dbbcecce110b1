using GeoGen.Lanes;

namespace GeoGen.Grids;

/// <summary>
/// The formulas of one projection, between the ellipsoid and a plane in whatever unit suits them. Longitudes count from the central
/// meridian, and the <see cref="GridFrame"/> does the rest. A NaN in either result marks a point that cannot be mapped.
/// </summary>
internal interface IProjection<TSelf>
    where TSelf : struct, IProjection<TSelf>
{
    static abstract TSelf Read(Constants constants);

    /// <summary>From the latitude and a longitude within ±180 in A and B, to x and y there.</summary>
    void Project<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>;

    /// <summary>From x and y in A and B, to the latitude and a modest longitude there.</summary>
    void Unproject<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>;

    /// <summary>The plane's units in a semi-major axis of the meridian, and the direction of its y axis from true north.</summary>
    GridScale ScaleAt(in Site site);
}
