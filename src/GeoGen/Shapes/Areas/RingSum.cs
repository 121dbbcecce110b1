using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Shapes;

/// <summary>Adds up a pinned ring's edges, block by block, in the widest vectors. See EdgeArea.cs for the notation.</summary>
[SkipLocalsInit]
internal unsafe struct RingSum<T>(T ellipsoid, GeoPoint* ring, int length) : ILaneJob
    where T : IEllipsoid
{
    /// <summary>The areas between the edges and the north pole.</summary>
    public CarefulSum<Lanes64> Area;

    /// <summary>The turns, which make a whole number of circuits but for rounding.</summary>
    public double Turn;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Run<V>()
        where V : unmanaged, ILanes<V>
    {
        EdgeArea<V>* room = stackalloc EdgeArea<V>[Block.MostRows + 1];
        GeoPoint* spare = stackalloc GeoPoint[Block.MostRows * V.Count + 1];
        ReadOnlySpan<double> shortSeries = ellipsoid.ShortAreaSeries;
        CarefulSum<V> areas = default;
        V turns = 0;
        for (int start = 0, count; start < length; start += count)
        {
            count = Math.Min(Block.MostRows * V.Count, length - start);
            Span<EdgeArea<V>> block = new(Block.Aligned(room), Block.RowsFor<V>(count));
            GeoPoint* points = start + count < length ? ring + start : Close(start, spare, block.Length * V.Count + 1);
            (bool anyShort, bool anyLong) = EdgeBlocks.Load(points, block);
            if (anyShort)
            {
                ShortEdges.Solve(shortSeries, block);
            }

            if (anyLong && LongEdges.Solve(ellipsoid.GeodesicSeries, ellipsoid.AreaSeries, points, block))
            {
                SolveAntipodal(points, block);
            }

            EdgeBlocks.Add(block, ref areas, ref turns);
        }

        Area = areas.Total();
        for (int lane = 0; lane < V.Count; lane++)
        {
            Turn += LaneMath.Lane(ref turns, lane);
        }
    }

    /// <summary>Copies the ring's last points, and then repeats its first: that closes it, and pads it with edges of no length.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly GeoPoint* Close(int start, GeoPoint* spare, int count)
    {
        for (int i = 0; i < count; i++)
        {
            spare[i] = ring[i < length - start ? start + i : 0];
        }

        return spare;
    }

    [MethodImpl(NoInlining)]
    private readonly void SolveAntipodal<V>(GeoPoint* points, Span<EdgeArea<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref EdgeArea<V> row in block)
        {
            V levels = row.Level;
            for (uint lanes = V.Bits(row.IsAntipodal); lanes != 0; lanes &= lanes - 1)
            {
                int lane = (int)uint.TrailingZeroCount(lanes);
                var edge = Edge.Between(ellipsoid, points[lane], points[lane + 1]);
                EdgeBlocks.SetSide(ref LaneMath.Lane(ref row.Turn, lane), edge.Turn);
                double level = LaneMath.Lane(ref levels, lane);
                LaneMath.Lane(ref row.Excess, lane) = AntipodalEdges.AreaUnder(ellipsoid, edge) - level * edge.Turn;
            }

            points += V.Count;
        }
    }
}
