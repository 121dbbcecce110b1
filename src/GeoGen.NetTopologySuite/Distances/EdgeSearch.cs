using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>
/// Finds the least distance between the edges of two figures. On a convex body, two edges that do not cross are nearest at an end
/// of one of them. So it descends both trees together, and measures only the vertices and edges that no bound rules out.
/// </summary>
internal sealed class EdgeSearch : IDisposable
{
    private readonly IEllipsoid _ellipsoid;
    private readonly Curvature _curvature;
    private readonly Edges _a, _b;
    private readonly Cluster _rootA, _rootB;
    private readonly Drops _drops;
    private double _least, _enough;

    public EdgeSearch(IEllipsoid ellipsoid, Figure a, Figure b)
    {
        (_ellipsoid, _curvature, _a, _b) = (ellipsoid, new(ellipsoid), new(ellipsoid, a), new(ellipsoid, b));
        (_rootA, _rootB) = Cluster.Roots(_a, _b, _curvature);
        _drops = new(ellipsoid, _curvature);
    }

    /// <summary>No smaller improvement is looked for, or every tie would have to be measured. It is 0.15 µm on Earth.</summary>
    public double Tolerance => 6 * _curvature.Slack;

    /// <summary>What lies farther off is of no interest. It is never below 0, so edges that cross are always found.</summary>
    private double Reach => Math.Max(0, _least - Tolerance);

    /// <summary>The least distance, or the limit if that is less. It stops at the first distance that is short enough.</summary>
    public double Run(double limit, double enough)
    {
        (_least, _enough) = (limit, Math.Max(0, enough));
        Visit(_rootA, _rootB, Bound(_rootA, _rootB, Excess.Unknown));
        return _least;
    }

    public void Dispose()
    {
        _a.Dispose();
        _b.Dispose();
    }

    [MethodImpl(AggressiveOptimization)]
    private void Visit(Cluster a, Cluster b, Bounds bounds)
    {
        if (bounds.Least > Reach || _least <= _enough)
        {
            return;
        }

        if (a.IsLeaf && b.IsLeaf)
        {
            Compare(a, b, bounds);
            return;
        }

        bool splitsA = b.IsLeaf || (!a.IsLeaf && a.Size >= b.Size);
        (Cluster a1, Cluster a2) = splitsA ? a.Halves : (a, a);
        (Cluster b1, Cluster b2) = splitsA ? (b, b) : b.Halves;
        Bounds first = Bound(a1, b1, bounds.Excess), second = Bound(a2, b2, bounds.Excess);
        if (first.Least == second.Least ? CentersApart(a1, b1) > CentersApart(a2, b2) : first.Least > second.Least)
        {
            (a1, b1, first, a2, b2, second) = (a2, b2, second, a1, b1, first);
        }

        Visit(a1, b1, first);
        Visit(a2, b2, second);
    }

    private static double CentersApart(Cluster a, Cluster b) => (a.Box.Center - b.Box.Center).Length;

    /// <summary>The excess that is known of two larger clusters holds for their parts, and often is close enough.</summary>
    [MethodImpl(AggressiveOptimization)]
    private Bounds Bound(Cluster a, Cluster b, Excess known)
    {
        double arc = _curvature.ShortestArc(Cluster.Gap(a, b)), size = a.Size + b.Size;
        if (arc + known.Least > Reach || !_curvature.AreChordsTooRough(arc, size) || !known.IsTooRough(arc, size))
        {
            return new(arc + known.Least, known);
        }

        // One true geodesic between the clusters tells by how much their chords fall short.
        Course line = _ellipsoid.Inverse(a.AnchorPoint, b.AnchorPoint);
        _least = Math.Min(_least, line.Distance);
        var excess = Excess.Between(_curvature, line, a, b);
        return new(Math.Max(arc + excess.Least, line.Distance - a.Radius - b.Radius), excess);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Compare(Cluster a, Cluster b, Bounds bounds)
    {
        if (bounds.Least == 0 && AnyCross(a, b))
        {
            _least = 0;
            return;
        }

        Drop(_a, a, _b, b, bounds.Excess.Least);
        Drop(_b, b, _a, a, bounds.Excess.Least);
    }

    [MethodImpl(AggressiveOptimization)]
    private bool AnyCross(Cluster a, Cluster b)
    {
        foreach (int i in a.Members)
        {
            foreach (int j in b.Members)
            {
                if (Cross(i, j))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(AggressiveOptimization)]
    private bool Cross(int i, int j)
    {
        // Each place on an edge is within half its length of the middle of its chord.
        double lengthA = _a.Length(i), lengthB = _b.Length(j);
        return (_a.From(i) + _a.To(i) - _b.From(j) - _b.To(j)).Length <= lengthA + lengthB + 4 * _curvature.Slack
            && _ellipsoid.TryIntersect(_a.Start(i), _a.End(i), _b.Start(j), _b.End(j), out _);
    }

    /// <summary>Measures from the starts of some edges to other edges, short of their ends. Those are the starts of yet others.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Drop(Edges points, Cluster vertices, Edges edges, Cluster targets, double excess)
    {
        double longestChord = _curvature.LongestChord(Reach - excess);
        foreach (int vertex in vertices.Members)
        {
            Vector position = points.From(vertex);
            if (targets.Box.Nearest(position) > longestChord)
            {
                continue;
            }

            foreach (int edge in targets.Members)
            {
                if (position.DistanceTo(edges.From(edge), edges.To(edge)) - _curvature.Bulge(edges.Length(edge)) <= longestChord)
                {
                    _drops.Add(points.Start(vertex), edges, edge);
                }
            }
        }

        _least = _drops.Measure(_least, Tolerance);
    }

    /// <param name="Least">No geodesic between two clusters is shorter.</param>
    /// <param name="Excess">How much longer they are than their chords tell.</param>
    private readonly record struct Bounds(double Least, Excess Excess);
}
