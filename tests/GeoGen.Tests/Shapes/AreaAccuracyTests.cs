using System.Globalization;
using System.Text.Json;
using CsCheck;
using GeoGen.Dynamic;
using Xunit.Abstractions;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

public class AreaAccuracyTests(ITestOutputHelper output)
{
    private const string Countries = "outside/countries-110m.geojson";

    public static TheoryData<string, string> Files => new()
    {
        { "Wgs84", "polygons" }, { "Mars", "polygons" }, { "Saturn", "polygons" }, { "Sphere", "polygons" },
        { "Wgs84", "rings" }, { "Flattest", "rings" },
    };

    [Theory]
    [MemberData(nameof(Files))]
    public void A_ring_has_its_reference_area_however_it_is_written(string body, string kind)
    {
        IEllipsoid e = Bodies.Named(body);
        AssertAreas(e, Rings(body, kind).SelectMany(Spellings));

        static IEnumerable<Ring> Spellings(Ring ring) =>
        [
            ring,
            ring with { Points = Reversed(ring.Points), SignedArea = -ring.SignedArea },
            ring with { Points = [.. ring.Points[2..], .. ring.Points[..2]] },
            ring with { Points = [.. ring.Points, ring.Points[0]] },
            ring with { Points = [.. ring.Points.SelectMany(point => Enumerable.Repeat(point, 13))] },
        ];
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_ring_has_its_reference_perimeter(string body, string kind)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Scaled(e, 15e-9), Rings(body, kind), ErrorOfAnEdge);

        double ErrorOfAnEdge(Ring ring) => Math.Abs(e.Perimeter(ring.Points) - ring.Perimeter) / ring.Points.Length;
    }

    [Fact]
    public void A_perimeter_of_any_count_of_edges_is_their_sum_and_closing_the_ring_changes_no_bit() =>
        Assert.All(Enumerable.Range(1, 140), count =>
        {
            GeoPoint[] ring = Walk(Earth, new(40, 10), count, 1000, 90), closed = [.. ring, ring[0]];
            Assert.Equal(1000 * (count - 1) + Earth.Distance(ring[^1], ring[0]), Earth.Perimeter(ring), count * 15e-9);
            Assert.Equal((Earth.Perimeter(ring), Earth.SignedArea(ring)), (Earth.Perimeter(closed), Earth.SignedArea(closed)));
        });

    [Theory]
    [MemberData(nameof(Files))]
    public void The_parts_of_a_split_ring_add_up(string body, string kind)
    {
        IEllipsoid e = Bodies.Named(body);
        Assert.All(Rings(body, kind).Where(ring => ring.Points.Length > 3), ring =>
        {
            double parts = e.SignedArea(ring.Points.AsSpan(0, 3)) + e.SignedArea([.. ring.Points[2..], ring.Points[0]]);
            Assert.Equal(ring.SignedArea, parts, AreaLimit(e, ring.Perimeter));
        });
    }

    [Fact]
    public void A_parcel_errs_by_under_a_hundredth_of_what_GeographicLib_states()
    {
        Ring[] parcels = [.. Rings("Wgs84", "polygons").Where(ring => ring.Kind == "parcel")];
        Assert.Equal(40, parcels.Length);
        double largest = parcels.Max(ring => Math.Abs(Earth.SignedArea(ring.Points) - ring.SignedArea));
        output.WriteLine($"Largest error {largest:G2} m².");
        Assert.InRange(largest, 0, 0.0013 / 100);
    }

    [Theory]
    [InlineData("Wgs84")]
    [InlineData("Flattest")]
    public void Errors_do_not_add_up_over_as_many_as_a_million_like_edges(string body) =>
        AssertAreas(Bodies.Named(body), Cells(body, "zigzags").Select(cells =>
        {
            double[] row = [.. cells.Select(Bodies.Number)];
            var points = new GeoPoint[(int)row[0]];
            for (int i = 0; i < points.Length; i++)
            {
                points[i] = new GeoPoint(row[1 + i % 2], 360.0 / points.Length * i - 180);
            }

            return new Ring(string.Join(' ', cells), row[3], row[4], points);
        }));

    [Theory]
    [InlineData("parcel")]
    [InlineData("continent")]
    [InlineData("polar")]
    public void A_ring_keeps_its_area_when_its_edges_are_cut_into_a_million(string kind) =>
        AssertAreas(Earth, Rings("Wgs84", "polygons").Where(ring => ring.Kind == kind).Take(1).Select(ring =>
        {
            int pieces = 1_000_000 / ring.Points.Length + 1;
            var points = new GeoPoint[ring.Points.Length * pieces];
            for (int i = 0; i < ring.Points.Length; i++)
            {
                Earth.Waypoints(ring.Points[i], ring.Points[(i + 1) % ring.Points.Length], points.AsSpan(i * pieces, pieces));
            }

            return ring with { Points = points };
        }));

    [Fact]
    public void On_any_body_the_short_series_agrees_with_the_long_one()
    {
        Gen<double> flattenings = Gen.OneOf(Seeded.Between(0, 0.125), Seeded.Between(-9, -1).Select(double.Exp10));
        Gen.Select(Seeded.Between(2, 9), flattenings).Each(8, body =>
        {
            var e = new DynamicEllipsoid(new Model.EllipsoidDefinition("Random", double.Exp10(body.Item1), body.Item2));
            Gen.Select(Anywhere, Azimuth).Each(200, line =>
            {
                // One long edge out, and the same line back in pieces that are just short.
                var points = new GeoPoint[12];
                e.Waypoints(line.Item1, e.Direct(line.Item1, line.Item2, e.SemiMajorAxis / 4).Point, points);
                Assert.Equal(0, e.SignedArea(points), AreaLimit(e, e.SemiMajorAxis / 2));
            });
        });
    }

    [FactNeeding("Planimeter", "../shared/" + Countries)]
    public void Every_country_is_within_half_a_square_metre_of_Planimeter()
    {
        using var file = JsonDocument.Parse(File.ReadAllBytes(Repository.SharedPath(Countries)));
        List<(GeoPoint[] Points, int Sign)>[] countries = [.. file.RootElement.GetProperty("features").EnumerateArray().Select(RingsOf)];
        Queue<double> peer = new(Planimeter(countries.SelectMany(rings => rings.Select(ring => ring.Points))));

        double Difference((GeoPoint[] Points, int Sign) ring) => ring.Sign * (Earth.Area(ring.Points) - Math.Abs(peer.Dequeue()));
        double[] errors = [.. countries.Select(rings => Math.Abs(rings.Sum(Difference)))];

        output.WriteLine($"Largest difference {errors.Max():G2} m².");
        Assert.Equal(177, errors.Length);
        Assert.All(errors, error => Assert.InRange(error, 0, 0.5));
    }

    [FactNeeding("Planimeter")]
    public void An_edge_next_to_the_antipode_has_the_area_that_Planimeter_gives()
    {
        // There a nanometre at one end moves the line's middle by up to a micrometre, so neither program can keep to 0.2 m².
        Gen<double> nudge = Seeded.Between(0.05, 2).Select(Gen.Bool, (size, isNegative) => isNegative ? -size : size);
        GeoPoint[][] rings = Seeded.Draw(
            Gen.Select(Seeded.Between(-80, 80), nudge, nudge, Anywhere, (latitude, north, east, third) =>
                new GeoPoint[] { new(latitude, 10), new(north - latitude, 190 + east), third }),
            500);
        Assert.All(rings.Zip(Planimeter(rings)), pair => Assert.Equal(pair.Second, Earth.SignedArea(pair.First), 20.0));
    }

    private static List<(GeoPoint[] Points, int Sign)> RingsOf(JsonElement feature)
    {
        JsonElement geometry = feature.GetProperty("geometry"), coordinates = geometry.GetProperty("coordinates");
        double[][][][] polygons = geometry.GetProperty("type").ValueEquals("Polygon")
            ? [coordinates.Deserialize<double[][][]>()!]
            : coordinates.Deserialize<double[][][][]>()!;
        return [.. polygons.SelectMany(polygon => polygon.Select((ring, i) => (Array.ConvertAll(ring, Point), i == 0 ? 1 : -1)))];

        static GeoPoint Point(double[] position) => new(Math.Clamp(position[1], -90, 90), position[0]);
    }

    private static double[] Planimeter(IEnumerable<GeoPoint[]> rings)
    {
        string input = string.Join("\n", rings.Select(ring => string.Concat(ring.Select(Line))));
        string[] lines = Programs.Run("Planimeter", ["-p", "10"], input).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(rings.Count(), lines.Length);
        return [.. lines.Select(line => Bodies.Number(line.Split(' ')[2]))];

        static string Line(GeoPoint point) => string.Create(CultureInfo.InvariantCulture, $"{point.Latitude:F20} {point.Longitude:F20}\n");
    }

    private static string[][] Cells(string body, string kind)
    {
        string[] lines = File.ReadAllLines(Repository.PathOf($"tests/GeoGen.Tests/Reference/{body}-{kind}.csv"));
        Assert.True(lines.Length > 60);
        return [.. lines.Skip(1).Select(line => line.Split(','))];
    }

    private static IEnumerable<Ring> Rings(string body, string kind) =>
        Cells(body, kind).Select(cells => new Ring(cells[0], Bodies.Number(cells[1]), Bodies.Number(cells[2]), Points(cells[3])));

    private void AssertAreas(IEllipsoid e, IEnumerable<Ring> rings)
    {
        (double largest, double largestByLength) = (0, 0);
        foreach (Ring ring in rings)
        {
            double error = Math.Abs(e.SignedArea(ring.Points) - ring.SignedArea);
            Assert.True(error <= AreaLimit(e, ring.Perimeter), $"{ring} errs by {error} m².");
            (largest, largestByLength) = (Math.Max(largest, error), Math.Max(largestByLength, error / ring.Perimeter));
        }

        output.WriteLine($"Largest error {largest:G2} m², and {largestByLength * 1e9:F1} nm times the perimeter.");
    }

    private sealed record Ring(string Kind, double SignedArea, double Perimeter, GeoPoint[] Points);
}
