using CsCheck;
using GeoGen.Tests.Lines;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

/// <summary>Every method on points that crowd at the poles, at each other and at each other's antipodes.</summary>
public class AwkwardShapeTests
{
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Poles_antipodes_and_repeated_points_give_sound_results(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double blur = Scaled(e, 1e-6);
        Gen<GeoPoint> plain = Gen.Select(Gen.Int[-2, 2], Gen.Int[-4, 4], (north, east) => new GeoPoint(45 * north, 90 * east));
        Gen<(GeoPoint From, GeoPoint To)> pairs = Gen.OneOf(Pairs.On(e), Gen.Select(plain, plain));
        Gen.Select(pairs, pairs, Gen.Int[0, 3].Array[5], Pick).Each(3000, text =>
        {
            GeoPoint[] all = Points(text), path = all[..4];
            GeoPoint point = all[4];

            Assert.InRange(e.Area(path), 0, e.SurfaceArea() / 2);
            Assert.Equal(e.Area(path), e.Area(Reversed(path)), AreaLimit(e, e.SemiMajorAxis * 10));

            PathPoint nearest = e.NearestOnPath(path, point);
            Assert.InRange(nearest.Offset, 0, path.Min(vertex => e.Distance(vertex, point)) + blur);
            Assert.Equal(0, e.Distance(nearest.Point, e.AlongPath(path, nearest.Along).Point), blur);

            TrackOffset offset = e.CrossTrack(path[0], path[1], point);
            Assert.Equal(e.Distance(path[0], path[1]) > 0, double.IsFinite(offset.Along + offset.Across));

            bool meets = e.TryIntersect(path[0], path[1], path[2], path[3], out GeoPoint crossing);
            Assert.True(meets || !path[..2].Intersect(path[2..]).Any());
            Assert.All(meets ? path.Chunk(2) : [], segment => Assert.InRange(e.NearestOnPath(segment, crossing).Offset, 0, blur));

            double reach = path.Max(vertex => e.Distance(vertex, point)) + blur;
            GeoBox[] boxes = [e.PathBounds(path), e.RingBounds(path), e.CircleBounds(point, reach)];
            Assert.All(boxes, box => Assert.All(path, vertex => Assert.True(box.Contains(vertex), $"{box} lacks {vertex}.")));
        });

        static string Pick((GeoPoint, GeoPoint) first, (GeoPoint, GeoPoint) second, int[] picks)
        {
            GeoPoint[] pool = [first.Item1, first.Item2, second.Item1, second.Item2];
            IEnumerable<GeoPoint> picked = picks.Select((pick, i) => pool[picks[0] < 2 && i < 4 ? i : pick]);
            return string.Join("; ", picked).Replace(",", "", StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Nothing_allocates()
    {
        GeoPoint[] path = [.. Walk(Earth, new(50, 0), 2000, 1e3, 30), new(30, 0), new(-30, 179.9), new(-90, 0), new(0, 1e12)];
        var ring = new GeoPoint[100];
        void UseEverything(Wgs84Ellipsoid e)
        {
            e.Circle(e.AlongPath(path, 1e6).Point, e.Area(path) / e.SurfaceArea() + e.Perimeter(path) / 100, ring);
            ring[0] = e.NearestOnPath(path, new(0, e.SignedArea(ring) % 90)).Point;
            e.TryIntersect(path[0], path[1999], new(70, 10), new(0, e.CrossTrack(path[0], path[9], ring[9]).Across % 1), out ring[1]);
            _ = e.PathBounds(path).Contains(ring[0]) & e.RingBounds(path).Contains(ring[0]);
            _ = e.CircleBounds(ring[0], 1e5).Contains(ring[0]);
        }

        Allocations.AssertNone(() => UseEverything(Earth));
    }
}
