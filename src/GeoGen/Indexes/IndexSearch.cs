using System.Numerics;
using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Lines;
using GeoGen.Search;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Indexes;

/// <summary>One query. Chords, which are cheap, rule out all that they can, and geodesics measure the rest.</summary>
[SkipLocalsInit]
internal ref struct IndexSearch
{
    // From this many points, a batch of a whole leaf is quicker than single calls.
    private const int FewestForBatch = 4;

    private readonly IndexTree _tree;
    private readonly GeodesicSeries _series;
    private readonly GeoPoint _point;
    private readonly Position _position;
    private Shortlist _shortlist;

    // No point of interest has a squared chord as long as this.
    private double _limit;

    private IndexSearch(IndexTree tree, in GeodesicSeries series, GeoPoint point, Position position, Shortlist shortlist)
    {
        _series = series;
        _shortlist = shortlist;
        (_tree, _point, _position) = (tree, point, position);
        Tighten();
    }

    /// <summary>Fills the shortlist, and returns its count.</summary>
    public static int Run(IndexTree tree, GeoPoint point, Shortlist shortlist)
    {
        GeodesicSeries series = tree.Ellipsoid.GeodesicSeries;
        return Run(tree, series, point, Position.OnEllipsoid(series, point), shortlist);
    }

    public static int Run(IndexTree tree, in GeodesicSeries series, GeoPoint point, Position position, Shortlist shortlist)
    {
        if (double.IsNaN(position.X))
        {
            return 0;
        }

        var search = new IndexSearch(tree, series, point, position, shortlist);
        if (Lanes512.IsAccelerated)
        {
            search.Visit<Lanes512>(tree.Nodes[0], 0, tree.RootRunLength);
        }
        else if (Lanes256.IsAccelerated)
        {
            search.Visit<Lanes256>(tree.Nodes[0], 0, tree.RootRunLength);
        }
        else if (Width.HasVectors)
        {
            search.Visit<Lanes128>(tree.Nodes[0], 0, tree.RootRunLength);
        }
        else
        {
            search.Visit<Lanes64>(tree.Nodes[0], 0, tree.RootRunLength);
        }

        return search._shortlist.Finish();
    }

    [MethodImpl(NoInlining)]
    private void Visit<V>(in IndexNode node, int start, int runLength)
        where V : unmanaged, ILanes<V>
    {
        Unsafe.SkipInit(out Ranking ranking);
        node.Measure<V>(_position, ref ranking);
        ulong key = ranking.After(Ranking.Start);
        if (Ranking.SquaredChord(key) > node.FarOff && Ranking.SquaredChord(key) < _limit)
        {
            RankByCircles(node, ref ranking);
            key = ranking.After(Ranking.Start);
        }

        for (; Ranking.SquaredChord(key) < _limit; key = ranking.After(key))
        {
            int child = Ranking.Child(key), first = start + child * runLength;
            if (runLength == Octet.Length)
            {
                Visit<V>(_tree.Leaves[first / Octet.Length]);
            }
            else if ((node.Repeats & (1u << child)) != 0)
            {
                OfferRepeats(first, first + Math.Min(runLength, _tree.Count - first));
            }
            else
            {
                Visit<V>(_tree.Nodes[node.FirstChild + child], first, runLength / Octet.Length);
            }
        }
    }

    [MethodImpl(NoInlining)]
    private void Visit<V>(in IndexLeaf leaf)
        where V : unmanaged, ILanes<V>
    {
        Scouts.Prefetch(leaf, Unsafe.SizeOf<IndexLeaf>());
        Unsafe.SkipInit(out Ranking ranking);
        leaf.Measure<V>(_position, ref ranking);
        uint done = 0;
        for (ulong key = ranking.After(Ranking.Start); Ranking.SquaredChord(key) < _limit; key = ranking.After(key))
        {
            // The nearest goes alone, since it often rules out all the others.
            uint left = ranking.Within<V>(_limit) & ~done;
            if (done != 0 && BitOperations.PopCount(left) >= FewestForBatch)
            {
                OfferTogether(leaf, left);
                return;
            }

            int i = Ranking.Child(key);
            _shortlist.Offer(leaf.Indexes[i], InverseSolver.Distance(_series, _point, leaf.Points[i]));
            Tighten();
            done |= 1u << i;
        }
    }

    [MethodImpl(NoInlining)]
    private void OfferTogether(in IndexLeaf leaf, uint points)
    {
        Octet distances = Distances(leaf.Points);
        for (; points != 0; points &= points - 1)
        {
            int i = BitOperations.TrailingZeroCount(points);
            _shortlist.Offer(leaf.Indexes[i], distances[i]);
        }

        Tighten();
    }

    /// <summary>The copies are in the order of their indexes, so once one fails to make the list, so do all that follow.</summary>
    [MethodImpl(NoInlining)]
    private void OfferRepeats(int first, int end)
    {
        IndexLeaf[] leaves = _tree.Leaves;
        double distance = InverseSolver.Distance(_series, _point, leaves[first / Octet.Length].Points[0]);
        for (int i = first; i < end; i++)
        {
            if (!_shortlist.Offer(leaves[i / Octet.Length].Indexes[i % Octet.Length], distance))
            {
                _shortlist.PassOver(end - i - 1, distance);
                break;
            }
        }

        Tighten();
    }

    /// <summary>From far off, chords cannot tell small runs apart. But none of a run is nearer than its centre less its radius.</summary>
    [MethodImpl(NoInlining)]
    private readonly void RankByCircles(in IndexNode node, ref Ranking ranking)
    {
        Octet distances = Distances(node.Centers);
        for (int i = 0; i < Octet.Length; i++)
        {
            ranking.Raise(i, Chords.Rank(_series, Math.Max(0, distances[i] - node.Radii[i])));
        }
    }

    private readonly Octet Distances(in Octet<GeoPoint> points)
    {
        Octet distances = default;
        _tree.Ellipsoid.Distance(_point, points, distances);
        return distances;
    }

    [MethodImpl(AggressiveInlining)]
    private void Tighten() => _limit = Chords.Limit(_series, _shortlist.Reach);
}
