using CsCheck;
using GeoGen.Tests.Lines;
using static GeoGen.Tests.Search.Scenes;

namespace GeoGen.Tests.Search;

/// <summary>An index gives just what a full scan with <c>Distance</c> gives.</summary>
public class IndexScanTests
{
    private const int Count = 1500;

    private static readonly GeoPoint[] FewPlaces = Ring(1, 2, 1, -2, -1, 2, 1, 362, 1, 2.000001, double.NaN, 2);

    public static TheoryData<string, string> Cases
    {
        get
        {
            TheoryData<string, string> cases = [];
            foreach (string body in new[] { "Wgs84", "Saturn", "Sphere" })
            {
                Array.ForEach(
                    ["globe", "town", "speck", "lattice", "pole", "antimeridian", "one place", "few places", "awkward"],
                    layout => cases.Add(body, layout));
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_query_matches_a_scan_near_the_points_and_at_their_antipodes(string body, string layout)
    {
        IEllipsoid e = Bodies.Named(body);
        GeoPoint[] points = Layout(e, layout), some = [.. points.Where((_, i) => i % 251 == 0)];
        GeoPoint[] near = [.. some, .. some.Select((point, i) => e.Direct(point, 90 * i, e.Scaled(Math.Pow(30, i - 2))).Point)];
        GeoIndex index = e.CreateIndex(points);
        foreach (GeoPoint query in (GeoPoint[])[.. near, .. near.Select(Antipode), .. Ring(90, 0, -90, 5, 0, 180, 2.5, 2.5, -20, 60)])
        {
            AssertMatchesScan(e, points, index, query);
        }
    }

    [Fact]
    public void Every_size_of_tree_matches_a_scan()
    {
        GeoPoint[] all = Seeded.Draw(Anywhere, 4200);
        foreach (int count in (int[])[.. Enumerable.Range(1, 74), 511, 512, 513, 521, 577, 4095, 4096, 4097, 4105])
        {
            foreach (GeoPoint[] points in new[] { all[..count], [.. Enumerable.Repeat(all[0], count)] })
            {
                AssertMatchesScan(Ellipsoids.Wgs84, points, Ellipsoids.Wgs84.CreateIndex(points), all[^count]);
            }
        }
    }

    private static GeoPoint[] Layout(IEllipsoid e, string name) => name switch
    {
        "globe" => Seeded.Draw(Anywhere, Count),
        "town" => Seeded.Draw(Around(e, new(48.86, 2.35), e.Scaled(5000)), Count),
        "speck" => Seeded.Draw(Around(e, new(-33, 151), e.Scaled(1e-7)), Count),
        "lattice" => [.. Enumerable.Range(0, 37 * 73).Select(i => new GeoPoint(5 * (i % 37) - 90, 5 * (i / 37) - 180))],
        "pole" => Seeded.Draw(Gen.Select(Gen.Int[0, 3], Gen.Int[-360, 360], (step, east) => new GeoPoint(90 - step * 1e-3, east)), Count),
        "antimeridian" => Seeded.Draw(Around(e, new(-17, 180), e.Scaled(5e4)), Count),
        "one place" => [.. Enumerable.Repeat(new GeoPoint(12.3, 45.6), Count)],
        "few places" => Seeded.Draw(Gen.Int[0, 5].Select(i => FewPlaces[i]), Count),
        _ => Seeded.Draw(Pairs.Point, Count),
    };

    private static void AssertMatchesScan(IEllipsoid e, GeoPoint[] points, GeoIndex index, GeoPoint query)
    {
        var distances = new double[points.Length];
        e.Distance(query, points, distances);
        GeoMatch[] scan =
            [.. distances.Select((distance, i) => new GeoMatch(i, distance)).Where(m => m.Distance >= 0).OrderBy(m => m.Distance)];
        Assert.Equal(scan.FirstOrDefault(new GeoMatch(-1, double.NaN)), index.Nearest(query));
        foreach (int room in new[] { 0, 2, 10, 200 })
        {
            var found = new GeoMatch[room];
            AssertSame(scan.AsSpan(0, Math.Min(room, scan.Length)), found.AsSpan(0, index.KNearest(query, found)), query);

            // A radius that is just a point's distance includes it, and one bit less does not.
            double border = scan.Length == 0 ? 1 : scan[Math.Min(room == 0 ? scan.Length : 30, scan.Length - 1)].Distance;
            foreach (double radius in new[] { border, Math.Max(0, Math.BitDecrement(border)) })
            {
                int count = scan.Count(match => match.Distance <= radius);
                Assert.Equal(count, index.Within(query, radius, found));
                AssertSame(scan.AsSpan(0, Math.Min(room, count)), found.AsSpan(0, Math.Min(room, count)), query);
            }
        }
    }

    private static void AssertSame(ReadOnlySpan<GeoMatch> expected, ReadOnlySpan<GeoMatch> actual, GeoPoint query) =>
        Assert.True(expected.SequenceEqual(actual), $"From {query}, match {expected.CommonPrefixLength(actual)} differs.");
}
