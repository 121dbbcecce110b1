using System.Runtime.InteropServices;
using System.Text.Json;
using GeoGen.Indexes;
using static GeoGen.Tests.Search.Scenes;

namespace GeoGen.Tests.Search;

public class IndexTests
{
    private static readonly GeoMatch NoMatch = new(-1, double.NaN);

    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    [Fact]
    public void Points_with_NaN_keep_their_numbers_and_are_never_found()
    {
        GeoIndex index = Earth.CreateIndex(Ring(double.NaN, 0, 0, 1, 0, double.NaN, 0, 2));
        var found = new GeoMatch[4];

        Assert.Equal(2, index.KNearest(new(0, 0), found));
        Assert.Equal([1, 3, 0, 0], found.Select(match => match.Index));
        Assert.Equal(6378137 * Math.PI / 180, found[0].Distance, 1e-8);
        Assert.Equal(2, index.Within(new(0, 0), double.MaxValue, []));
    }

    [Fact]
    public void An_empty_index_or_a_NaN_query_finds_nothing()
    {
        GeoIndex empty = Earth.CreateIndex([]), full = Earth.CreateIndex([new(1, 2)]);
        (GeoIndex, GeoPoint)[] queries = [(empty, default), (full, new(double.NaN, 2)), (full, new(1, double.NaN))];
        foreach ((GeoIndex index, GeoPoint point) in queries)
        {
            Assert.Equal(NoMatch, index.Nearest(point));
            Assert.Equal(0, index.KNearest(point, new GeoMatch[3]));
            Assert.Equal(0, index.Within(point, 1e9, new GeoMatch[3]));
        }

        Assert.Equal(0, full.Within(new(1, 2), double.NaN, []));
        Assert.Equal(1, full.Within(new(1, 2), 0, []));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        GeoIndex index = Earth.CreateIndex([new(1, 2)]);
        Assert.Throws<ArgumentOutOfRangeException>("radius", () => index.Within(default, -1, []));
        Assert.Throws<ArgumentOutOfRangeException>("radius", () => index.Within(default, double.PositiveInfinity, []));
        Assert.Throws<ArgumentException>("results", () => index.Nearest(new GeoPoint[2], new GeoMatch[1]));
        Assert.Throws<ArgumentNullException>("points", () => Earth.CreateIndex(null!));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(40_000)]
    public void A_batch_gives_the_matches_of_single_calls_also_in_place(int count)
    {
        GeoIndex index = Earth.CreateIndex(Seeded.Draw(Anywhere, count));
        GeoPoint[] queries = [new(double.NaN, 0), new(10, 1e300), .. Seeded.Draw(Lines.Pairs.Point, 301)];
        GeoMatch[] expected = Array.ConvertAll(queries, index.Nearest), results = new GeoMatch[queries.Length + 1];

        index.Nearest(queries, results);
        index.Nearest(queries, MemoryMarshal.Cast<GeoPoint, GeoMatch>(queries.AsSpan()));

        Assert.Equal([.. expected, default], results);
        Assert.Equal(expected, MemoryMarshal.Cast<GeoPoint, GeoMatch>(queries.AsSpan()).ToArray());
    }

    [Fact]
    public void An_index_keeps_its_own_copy_allocates_nothing_and_serves_two_threads()
    {
        GeoPoint[] points = Seeded.Draw(Around(Earth, new(50, 8), 1e5), 5000), queries = [.. Seeded.Draw(Anywhere, 300), .. points];
        GeoIndex index = Earth.CreateIndex(points);
        GeoMatch[] expected = Array.ConvertAll(queries, index.Nearest), first = new GeoMatch[queries.Length], second = [.. first];
        Array.Clear(points);

        Allocations.AssertNone(() =>
        {
            index.Nearest(queries, first);
            index.KNearest(queries[0], first);
            index.Within(queries[^1], 5e4, first);
        });
        Parallel.Invoke(() => index.Nearest(queries, first), () => index.Nearest(queries, second));

        Assert.Equal(expected, first);
        Assert.Equal(expected, second);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(4097)]
    [InlineData(100_000)]
    public void An_index_holds_at_most_64_bytes_for_each_point(int count)
    {
        // Other tests disturb the size of the heap, so this takes all that is allocated, less the one array that building lets go.
        GeoPoint[] points = Seeded.Draw(Anywhere, count);
        Earth.CreateIndex(points[..100]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Earth.CreateIndex(points);
        double each = (double)(GC.GetAllocatedBytesForCurrentThread() - before) / count - Marshal.SizeOf<Site>();
        Assert.InRange(each, 16, 64);
    }

    [Fact]
    public void A_match_prints_its_members_and_survives_JSON()
    {
        var match = new GeoMatch(3, 12.5);
        Assert.Equal("GeoMatch { Index = 3, Distance = 12.5 }", match.ToString());
        Assert.Equal(match, JsonSerializer.Deserialize<GeoMatch>(JsonSerializer.Serialize(match)));
    }
}
