using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Shapes;

/// <summary>The first and the last step for a block of edges, short or long. See EdgeArea.cs for the notation.</summary>
internal static unsafe class EdgeBlocks
{
    /// <summary>Finds each edge's turn and rise, from the start of every edge in the block and the end of the last.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static (bool AnyShort, bool AnyLong) Load<V>(GeoPoint* points, Span<EdgeArea<V>> block)
        where V : unmanaged, ILanes<V>
    {
        V anyLong = 0, allLong = V.Equal(0, 0), anyAwkward = 0;
        GeoPoint* from = points;
        foreach (ref EdgeArea<V> edge in block)
        {
            V.Unzip(((V*)from)[0], ((V*)from)[1], out V latitude1, out V longitude1);
            V.Unzip(((V*)(from + 1))[0], ((V*)(from + 1))[1], out V latitude2, out V longitude2);
            edge.Rise = latitude2 - latitude1;
            edge.Middle = (latitude1 + latitude2) * 0.5;
            SetTurn(ref edge, longitude1, longitude2);
            anyLong |= edge.IsLong;
            allLong &= edge.IsLong;
            anyAwkward |= IsNearHalfTurn(edge.Turn) | Degrees.IsEnormous(V.Max(V.Abs(longitude1), V.Abs(longitude2)));
            from += V.Count;
        }

        if (V.Bits(anyAwkward) != 0)
        {
            Mend(points, block);
            return (true, true);
        }

        return (V.Bits(allLong) != (1u << V.Count) - 1, V.Bits(anyLong) != 0);
    }

    /// <summary>Adds the area between each edge and the north pole, and each turn.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Add<V>(Span<EdgeArea<V>> block, ref CarefulSum<V> areas, ref V turns)
        where V : unmanaged, ILanes<V>
    {
        CarefulSum<V> sum = areas;
        V turned = turns;
        foreach (ref EdgeArea<V> edge in block)
        {
            V weight = 1 - edge.Level, strip = weight * edge.Turn, excess = edge.Excess;
            sum.Add(strip - excess, V.MultiplyAdd(weight, edge.TurnLost, Degrees.LostInSum(strip, -excess)));
            turned += edge.Turn;
        }

        areas = sum;
        turns = turned;
    }

    /// <summary>Makes a turn go the same way round as <paramref name="model"/>, which is the same angle. That is exact.</summary>
    public static void SetSide(ref double turn, double model) => turn += 360 * Math.Round((model - turn) / 360);

    /// <summary>Across the antimeridian, what the first difference loses is much of a short turn, and so is put back.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void SetTurn<V>(ref EdgeArea<V> edge, V longitude1, V longitude2)
        where V : unmanaged, ILanes<V>
    {
        V rough = Degrees.Wrap(longitude2 - longitude1), lost = Degrees.LostInSum(longitude2, -longitude1), turn = rough + lost;
        edge.Turn = turn;
        edge.TurnLost = lost - (turn - rough);
        edge.IsLong = V.Max(V.Abs(turn), V.Abs(edge.Rise)) > ShortEdges.Reach;
    }

    [MethodImpl(AggressiveInlining)]
    private static V IsNearHalfTurn<V>(V turn)
        where V : unmanaged, ILanes<V> => V.Abs(turn) > 179.999;

    /// <summary>Takes whole turns off enormous longitudes, and picks the side of a half turn as <see cref="Degrees.Turn"/> does.</summary>
    [MethodImpl(NoInlining)]
    private static void Mend<V>(GeoPoint* points, Span<EdgeArea<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref EdgeArea<V> edge in block)
        {
            V.Unzip(((V*)points)[0], ((V*)points)[1], out _, out V longitude1);
            V.Unzip(((V*)(points + 1))[0], ((V*)(points + 1))[1], out _, out V longitude2);
            SetTurn(ref edge, Degrees.Modest(longitude1), Degrees.Modest(longitude2));
            for (uint lanes = V.Bits(IsNearHalfTurn(edge.Turn)); lanes != 0; lanes &= lanes - 1)
            {
                int lane = (int)uint.TrailingZeroCount(lanes);
                SetSide(ref Lane(ref edge.Turn, lane), Degrees.Turn(points[lane].Longitude, points[lane + 1].Longitude));
            }

            points += V.Count;
        }
    }
}
