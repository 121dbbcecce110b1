using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>
/// A query of a large index spends most of its time waiting for one node after another to come from memory. So a batch first sends
/// a group of its points down the tree level by level, and their nodes are fetched together. It changes no result.
/// </summary>
[SkipLocalsInit]
internal struct Scouts(IndexTree tree) : ILaneJob
{
    public const int Most = 2 * Octet.Length;

    // A smaller index stays in the processor's cache.
    private const int FewestPoints = 1 << 15;

    private Group _group;
    private int _count;

    public void Send(ReadOnlySpan<Position> positions)
    {
        if (!Sse.IsSupported || tree.Count < FewestPoints)
        {
            return;
        }

        for (_count = 0; _count < positions.Length; _count++)
        {
            _group[_count] = new(positions[_count], Node: 0, Start: 0);
        }

        Width.RunWidest(ref this);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Run<V>()
        where V : unmanaged, ILanes<V>
    {
        Unsafe.SkipInit(out Ranking ranking);
        for (int runLength = tree.RootRunLength; runLength >= Octet.Length; runLength /= Octet.Length)
        {
            int going = 0;
            foreach (Scout scout in _group[.._count])
            {
                ref readonly IndexNode node = ref tree.Nodes[scout.Node];
                node.Measure<V>(scout.Position, ref ranking);
                int child = Ranking.Child(ranking.After(Ranking.Start));
                if (double.IsNaN(scout.Position.X) || (node.Repeats & (1u << child)) != 0)
                {
                    continue;
                }

                if (runLength == Octet.Length)
                {
                    Prefetch(tree.Leaves[scout.Start / Octet.Length + child], Unsafe.SizeOf<IndexLeaf>());
                }
                else
                {
                    Prefetch(tree.Nodes[node.FirstChild + child], IndexNode.BytesOfBoxes);
                    _group[going++] = new(scout.Position, node.FirstChild + child, scout.Start + child * runLength);
                }
            }

            _count = going;
        }
    }

    /// <summary>Starts to fetch the first bytes of an item. A prefetch never faults, so the item needs no pin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(in T item, int bytes)
        where T : unmanaged
    {
        byte* start = (byte*)Unsafe.AsPointer(ref Unsafe.AsRef(in item));
        for (int offset = 0; Sse.IsSupported && offset < bytes + Block.CacheLine - sizeof(double); offset += Block.CacheLine)
        {
            Sse.Prefetch0(start + offset);
        }
    }

    private readonly record struct Scout(Position Position, int Node, int Start);

    [InlineArray(Most)]
    private struct Group
    {
        private Scout _first;
    }
}
