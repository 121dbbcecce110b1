using GeoGen.Lanes;

namespace GeoGen.Tests.Lanes;

public class DriverTests
{
    public static TheoryData<int> Counts => [0, 1, 2, 3, 7, 8, 9, 31, 63, 64, 65, 200];

    [Theory]
    [MemberData(nameof(Counts))]
    public void Items_of_each_size_reach_their_cells_and_come_back(int count)
    {
        Triple[] triples = [.. Enumerable.Range(0, count).Select(i => new Triple(i, i + 0.25, i + 0.5))];
        Pair[] pairs = [.. Enumerable.Range(0, count).Select(i => new Pair(1000 * i, -i))];
        var backTriples = new Triple[count + 1];
        var backPairs = new Pair[count + 1];
        double[] backSingles = new double[count + 1];

        Batch.Run<Reverse, Triple, Pair, Triple>(default, triples, pairs, backTriples.AsSpan(0, count));
        Batch.Run<Reverse, Pair, Triple, Pair>(default, pairs, triples, backPairs.AsSpan(0, count));
        Batch.Run<Reverse, Triple, Pair, double>(default, triples, pairs, backSingles.AsSpan(0, count));

        Assert.Equal([.. triples.Zip(pairs, (triple, pair) => new Triple(pair.B, pair.A, triple.C)), default], backTriples);
        Assert.Equal([.. triples.Select(triple => new Pair(triple.C, triple.B)), default], backPairs);
        Assert.Equal([.. pairs.Select(pair => pair.B), 0], backSingles);
    }

    [Fact]
    public void Aligned_scratch_space_starts_within_the_one_spare_item()
    {
        AssertAlignedWithinOne<byte>();
        AssertAlignedWithinOne<Triple>();
        AssertAlignedWithinOne<(Triple, Triple)>();
        AssertAlignedWithinOne<Row<Lanes64>>();
        AssertAlignedWithinOne<Row<Lanes256>>();
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void One_item_stands_for_all_and_results_may_replace_an_input(int count)
    {
        Triple[] triples = [.. Enumerable.Range(0, count).Select(i => new Triple(0, 0, i))];
        Batch.Run<Reverse, Triple, Pair, Triple>(default, triples, [new(5, 6)], triples);
        Assert.Equal(Enumerable.Range(0, count).Select(i => new Triple(6, 5, i)), triples);
    }

    [Fact]
    public void A_single_call_fills_the_same_cells()
    {
        SingleCall.Run(default(Reverse), new Five(new(1, 2, 3), new(4, 5)), out Triple result);
        Assert.Equal(new(5, 4, 3), result);
    }

    private static unsafe void AssertAlignedWithinOne<T>()
        where T : unmanaged
    {
        for (nint room = 4096; room < 4096 + 128; room += 8)
        {
            Assert.InRange((nint)Block.Aligned((T*)room) - room, 0, sizeof(T));
        }
    }

    private readonly record struct Pair(double A, double B);

    private readonly record struct Triple(double A, double B, double C);

    private readonly record struct Five(Triple Triple, Pair Pair);

    private readonly struct Reverse : IKernel
    {
        public void Solve<V>(Span<Row<V>> block)
            where V : unmanaged, ILanes<V>
        {
            foreach (ref Row<V> row in block)
            {
                (V a, V b, V c, V d, V e) = row;
                row.Set(e, d, c, b, a);
            }
        }
    }
}
