using System.Numerics;
using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace GeoGen.Fences;

/// <summary>The meridian from a point to the north pole, and the edges of a fence that cross it. The last node is the root.</summary>
internal struct Ray(IEllipsoid ellipsoid, List<FenceNode> nodes, List<FenceEdge> edges, GeoPoint point) : ILaneJob
{
    // Most points are settled by boxes alone, so the position is found on demand.
    private Position _position;
    private bool _isPlaced;

    public bool CrossesOddly { get; private set; }

    [MethodImpl(AggressiveInlining)]
    public void Run<V>()
        where V : unmanaged, ILanes<V> => CrossesOddly = int.IsOddInteger(Crossings<V>(AsSpan(nodes)[^1]));

    /// <summary>A number that is odd if an odd number of a node's edges cross.</summary>
    [MethodImpl(NoInlining)]
    private int Crossings<V>(in FenceNode node)
        where V : unmanaged, ILanes<V>
    {
        node.Classify<V>(point.Latitude, point.Longitude, out uint crossing, out uint open);
        int crossings = BitOperations.PopCount(crossing);
        for (; open != 0; open &= open - 1)
        {
            int part = node.Parts[BitOperations.TrailingZeroCount(open)];
            crossings += part >= 0 ? Crossings<V>(AsSpan(nodes)[part]) : Crossings(AsSpan(edges)[~part]);
        }

        return crossings;
    }

    [MethodImpl(AggressiveInlining)]
    private int Crossings(in FenceEdge edge)
    {
        if (!_isPlaced)
        {
            Place();
        }

        return edge.PassesNorthOf(ellipsoid, point, _position) ? 1 : 0;
    }

    [MethodImpl(NoInlining)]
    private void Place() => (_position, _isPlaced) = (Position.OnSphere(ellipsoid.GeodesicSeries, point), true);
}
