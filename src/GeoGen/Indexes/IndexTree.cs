using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>
/// A k-d tree on positions in space, with three of its levels in each node. All but the last of each level's nodes are full,
/// so a run of points is known by its start and its length, a power of eight.
/// </summary>
internal sealed class IndexTree
{
    private int _nodesUsed = 1;

    public IndexTree(IEllipsoid ellipsoid, ReadOnlySpan<GeoPoint> points)
    {
        GeodesicSeries series = ellipsoid.GeodesicSeries;
        Span<Site> sites = Locate(series, points);
        SiteOrder.Arrange(sites);
        (Ellipsoid, Count, Leaves) = (ellipsoid, sites.Length, new IndexLeaf[Runs(sites.Length, Octet.Length)]);
        for (int i = 0; i < Leaves.Length; i++)
        {
            Leaves[i].Fill(Run(sites, i, Octet.Length), points);
        }

        int nodes = 1;
        for (RootRunLength = Octet.Length; Runs(Count, RootRunLength) > Octet.Length;)
        {
            RootRunLength *= Octet.Length;
            nodes += Runs(Count, RootRunLength);
        }

        Nodes = new IndexNode[nodes];
        Fill(series, ref Nodes[0], sites, points, RootRunLength);
    }

    public IEllipsoid Ellipsoid { get; }

    public int Count { get; }

    public IndexLeaf[] Leaves { get; }

    /// <summary>The root comes first.</summary>
    public IndexNode[] Nodes { get; }

    /// <summary>How many points a child of the root has room for.</summary>
    public int RootRunLength { get; }

    private static int Runs(int count, int runLength) => (int)((count + (runLength - 1L)) / runLength);

    private static ReadOnlySpan<Site> Run(ReadOnlySpan<Site> sites, int number, int runLength) =>
        sites.Slice(number * runLength, Math.Min(runLength, sites.Length - number * runLength));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<Site> Locate(scoped in GeodesicSeries series, scoped ReadOnlySpan<GeoPoint> points)
    {
        Site[] sites = GC.AllocateUninitializedArray<Site>(points.Length);
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            if (!double.IsNaN(points[i].Latitude + points[i].Longitude))
            {
                sites[count++] = new Site(Position.OnEllipsoid(series, points[i]), i);
            }
        }

        return sites.AsSpan(0, count);
    }

    private static bool IsOnePoint(ReadOnlySpan<Site> sites, ReadOnlySpan<GeoPoint> points)
    {
        // Two spellings of one place may differ in the last bit of a distance, so the same position is not enough.
        foreach (ref readonly Site site in sites)
        {
            if (points[site.Index] != points[sites[0].Index])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A point of the surface next to a position in space.</summary>
    private static GeoPoint Beneath(in GeodesicSeries series, Position position)
    {
        (double x, double y, double z) = position;
        return new(Degrees.Atan2(z, Math.Sqrt(x * x + y * y) * (1 - series.EccentricitySquared)), Degrees.Atan2(y, x));
    }

    private void Fill(in GeodesicSeries series, ref IndexNode node, ReadOnlySpan<Site> sites, ReadOnlySpan<GeoPoint> points, int runLength)
    {
        int children = Runs(sites.Length, runLength);
        bool hasNodes = runLength > Octet.Length;
        node.FirstChild = _nodesUsed;
        _nodesUsed += hasNodes ? children : 0;
        double largest = 0;
        for (int i = 0; i < children; i++)
        {
            ReadOnlySpan<Site> run = Run(sites, i, runLength);
            Bounds box = Bounds.Of(run);
            node.SetBox(i, box);
            node.Centers[i] = Beneath(series, box.Middle);
            node.Radii[i] = Chords.LongestGeodesic(series, box.Farthest(Position.OnEllipsoid(series, node.Centers[i])));
            largest = Math.Max(largest, node.Radii[i]);
            if (run.Length > Octet.Length && box.IsPoint && IsOnePoint(run, points))
            {
                node.Repeats |= 1u << i;
            }
            else if (hasNodes)
            {
                Fill(series, ref Nodes[node.FirstChild + i], run, points, runLength / Octet.Length);
            }
        }

        node.FarOff = children > 1 ? Chords.TooLongFor(series, largest) : double.PositiveInfinity;
        for (int i = children; i < Octet.Length; i++)
        {
            node.SetBox(i, Bounds.Nowhere);
            node.Centers[i] = node.Centers[0];
        }
    }
}
