using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>
/// Some edges with a box round them: a node of a k-d tree on the coordinates of both their ends. It is split only when a search
/// looks inside, so most of a large figure is never sorted.
/// </summary>
internal sealed class Cluster
{
    public const int MostInLeaf = 8;

    private const int MostSampled = 8;

    public readonly Box Box;

    private readonly Edges _edges;
    private readonly Curvature _curvature;
    private readonly ArraySegment<int> _members;

    // One of the edges, whose start stands for them all.
    private readonly int _anchor;

    // The way from one whole figure to the other, and what the edges cover along it. Round long, tangled edges a box is much looser.
    private readonly Vector _heading;
    private readonly double _middleAhead, _halfAhead;

    // Where to split: by which end of each edge, along which direction, and at what value.
    private readonly bool _splitsByEnd;
    private readonly Vector _splitDirection;
    private readonly double _splitValue;
    private Cluster? _first, _second;

    [MethodImpl(AggressiveOptimization)]
    private Cluster(Edges edges, Curvature curvature, Vector heading, ArraySegment<int> members)
    {
        (_edges, _curvature, _heading, _members) = (edges, curvature, heading, members);
        Frame frame = Fit(edges, members);
        Extent along = Extent.None, across = Extent.None, up = Extent.None, ahead = Extent.None;
        double longest = 0;
        foreach (int edge in members.AsSpan())
        {
            Vector from = edges.From(edge), to = edges.To(edge);
            Vector128<double> x = Vector128.Create(from.X, to.X), y = Vector128.Create(from.Y, to.Y), z = Vector128.Create(from.Z, to.Z);
            along = along.With(x, y, z, frame.Along);
            across = across.With(x, y, z, frame.Across);
            up = up.With(x, y, z, frame.Up);
            ahead = ahead.With(x, y, z, heading);
            longest = edges.Length(edge) > longest ? edges.Length(edge) : longest;
        }

        double bulge = curvature.Bulge(longest);
        Vector halfSize = new(HalfSize(along, frame.Along, bulge), HalfSize(across, frame.Across, bulge), HalfSize(up, frame.Up, bulge));
        Box = new(frame, frame.Compose(new(along.Middle, across.Middle, up.Middle)), halfSize);
        (_middleAhead, _halfAhead) = (ahead.Middle, HalfSize(ahead, heading, bulge));
        Size = halfSize.Length;
        _anchor = members[members.Count / 2];

        (Extent widest, _splitDirection) = along.Spread >= across.Spread ? (along, frame.Along) : (across, frame.Across);
        (widest, _splitDirection) = widest.Spread >= up.Spread ? (widest, _splitDirection) : (up, frame.Up);
        (_splitsByEnd, _splitValue) = widest.Split;
    }

    public ReadOnlySpan<int> Members => _members;

    public bool IsLeaf => _members.Count <= MostInLeaf;

    /// <summary>Half the box's diagonal.</summary>
    public double Size { get; }

    public GeoPoint AnchorPoint => _edges.Start(_anchor);

    public Vector AnchorPosition => _edges.From(_anchor);

    /// <summary>No place on the edges is farther than this from the anchor.</summary>
    public double Radius => field > 0 ? field : field = _curvature.LongestArc(Box.Farthest(AnchorPosition));

    public (Cluster First, Cluster Second) Halves
    {
        [MethodImpl(AggressiveInlining)]
        get => _first is null ? Split() : (_first, _second!);
    }

    public static (Cluster A, Cluster B) Roots(Edges a, Edges b, Curvature curvature)
    {
        Vector heading = (Fit(b, b.Order).Up - Fit(a, a.Order).Up).UnitOr(new(0, 0, 1));
        return (new(a, curvature, heading, a.Order), new(b, curvature, heading, b.Order));
    }

    /// <summary>A length that no chord from one cluster to the other is shorter than.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Gap(Cluster a, Cluster b) =>
        Math.Max(Box.Gap(a.Box, b.Box), Math.Abs(a._middleAhead - b._middleAhead) - a._halfAhead - b._halfAhead);

    /// <summary>The least that a quantity with this gradient changes from the anchor to a place on the edges.</summary>
    [MethodImpl(AggressiveInlining)]
    public double LeastChange(Vector gradient) => gradient.Dot(Box.Center - AnchorPosition) - Box.Reach(gradient);

    [MethodImpl(AggressiveOptimization)]
    private static Frame Fit(Edges edges, ReadOnlySpan<int> members)
    {
        Span<Vector> ends = stackalloc Vector[2 * Math.Min(MostSampled, members.Length)];
        for (int i = 0; i < ends.Length; i += 2)
        {
            int edge = members[(int)((long)members.Length * i / ends.Length)];
            (ends[i], ends[i + 1]) = (edges.From(edge), edges.To(edge));
        }

        return Frame.Fit(ends);
    }

    [MethodImpl(AggressiveInlining)]
    private double HalfSize(Extent ends, Vector direction, double bulge) =>
        ends.Half + bulge * _curvature.Tilt(direction, Math.Abs(ends.Middle) + ends.Half + bulge) + _curvature.Slack;

    [MethodImpl(AggressiveOptimization)]
    private (Cluster, Cluster) Split()
    {
        Span<int> members = _members;
        int below = 0;
        foreach (ref int member in members)
        {
            int edge = member;
            (member, members[below]) = (members[below], edge);
            below += _splitDirection.Dot(_splitsByEnd ? _edges.To(edge) : _edges.From(edge)) < _splitValue ? 1 : 0;
        }

        // Edges that are all the same have no order.
        below = below == 0 || below == members.Length ? members.Length / 2 : below;
        _first = new(_edges, _curvature, _heading, _members[..below]);
        _second = new(_edges, _curvature, _heading, _members[below..]);
        return (_first, _second);
    }
}
