using CsCheck;
using GeoGen.Shapes;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

public class PathPlaceTests
{
    private const double Degree = 6378137 * Math.PI / 180;

    [Theory]
    [InlineData("Wgs84", 2500, 1e3, 10)]
    [InlineData("Wgs84", 1009, 1e3, 180)]
    [InlineData("Wgs84", 1010, 3, 60)]
    [InlineData("Wgs84", 300, 5e6, 180)]
    [InlineData("Flattest", 400, 2e4, 180)]
    [InlineData("Saturn", 300, 2e7, 90)]
    public void The_search_finds_what_trying_every_segment_finds(string body, int count, double step, double wander)
    {
        IEllipsoid e = Bodies.Named(body);
        GeoPoint[] path = Walk(e, new(60, 179), count, step, wander);
        Gen.Select(Gen.Int[0, count - 1], Azimuth, Lengths(e, 0.1, 2e7)).Each(25, drawn =>
        {
            GeoPoint point = e.Direct(path[drawn.Item1], drawn.Item2, drawn.Item3).Point;
            PathPoint expected = Enumerable.Range(0, count - 1)
                .Select(i => e.NearestOnPath(path.AsSpan(i, 2), point)).MinBy(place => place.Offset);

            PathPoint nearest = e.NearestOnPath(path, point);

            double before = e.PathLength(path.AsSpan(0, nearest.Segment + 1));
            Assert.Equal(expected.Offset, nearest.Offset, Scaled(e, 3e-8));
            Assert.Equal(0, e.Distance(expected.Point, nearest.Point), Scaled(e, 1e-6));
            Assert.Equal(before + e.Distance(path[nearest.Segment], nearest.Point), nearest.Along, Scaled(e, 1e-6));
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void An_edge_that_wins_by_a_fraction_of_a_micrometre_is_not_ruled_out(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double quarter = 9e6 * (1 - 2.5 * e.Flattening), lead = Scaled(e, 1e-7);
        Gen<double> lengths = Gen.OneOf(Lengths(e, 1, quarter), Lengths(e, quarter / 4, quarter));
        Gen.Select(Anywhere, Azimuth, lengths.Array[3], Gen.Bool).Each(1500, drawn =>
        {
            // The path leads straight away from a decoy, and comes back on a tangent that passes a little nearer.
            (GeoPoint point, double azimuth, double[] sizes, bool isLopsided) = drawn;
            Arrival foot = e.Direct(point, azimuth, sizes[0]);
            double before = isLopsided ? sizes[1] + sizes[2] : sizes[1], after = isLopsided ? sizes[2] / 100 : sizes[2];
            GeoPoint OnTangent(double along) => e.Direct(foot.Point, foot.Azimuth + 90, along).Point;
            GeoPoint decoy = e.Direct(point, e.Inverse(point, OnTangent(-before)).StartAzimuth, sizes[0] + lead).Point;

            Assert.InRange(e.NearestOnPath([decoy, OnTangent(-before), OnTangent(after)], point).Offset, 0, sizes[0] + lead / 2);
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void The_floor_under_a_range_is_never_above_it(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Gen<GeoPoint> anchors = Gen.Select(Seeded.Between(-90, 90), Azimuth, (latitude, longitude) => new GeoPoint(latitude, longitude));
        Gen<double> ranges = Gen.OneOf(Lengths(e, 0.01, 1e7), Lengths(e, 1e7, 2e7));
        var floor = new double[1];
        Gen.Select(anchors, Azimuth, ranges, Seeded.Between(-7, 0.6), Seeded.Between(0, 2)).Each(10_000, drawn =>
        {
            (GeoPoint anchor, double azimuth, double range, double exponent, double halfTurns) = drawn;
            double rise = double.Exp10(exponent) * double.CosPi(halfTurns), turn = double.Exp10(exponent) * double.SinPi(halfTurns);
            GeoPoint point = e.Direct(anchor, azimuth, range).Point;
            GeoPoint place = new(Math.Clamp(anchor.Latitude + rise, -90, 90), anchor.Longitude + turn);

            RangeFloor? bound = RangeFloor.About(e, anchor, point);

            Assert.True(bound.HasValue || range > 3 * e.SemiMinorAxis);
            floor[0] = 0;
            bound?.Fill([place], floor);
            Assert.InRange(floor[0], double.MinValue, e.Distance(place, point) + Scaled(e, 15e-9));
        });
    }

    [Fact]
    public void A_scribble_seen_from_afar_is_nearest_where_trying_every_segment_says()
    {
        Gen<double> jitter = Seeded.Between(-0.01, 0.01);
        GeoPoint[] path = Seeded.Draw(Gen.Select(jitter, jitter, (north, east) => new GeoPoint(45 + north, 10 + east)), 1100);
        Anywhere.Each(30, point =>
        {
            double least = Enumerable.Range(0, path.Length - 1).Min(i => Earth.NearestOnPath(path.AsSpan(i, 2), point).Offset);
            Assert.Equal(least, Earth.NearestOnPath(path, point).Offset, 3e-8);
        });
    }

    [Fact]
    public void A_path_that_runs_in_laps_is_nearest_in_its_first()
    {
        GeoPoint[] lap = Points("0 0; 0 1; 1 1; 1 0"), laps = [.. Enumerable.Repeat(lap, 600).SelectMany(points => points)];
        PathPoint nearest = Earth.NearestOnPath([.. laps, .. Reversed(laps)], new(0.1, 0.5));
        Assert.Equal(0, nearest.Segment);
        Assert.Equal(Degree / 2, nearest.Along, 1e-7);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-2)]
    [InlineData(-1e-5)]
    [InlineData(-1e-2)]
    public void A_foot_just_beside_a_vertex_is_not_taken_for_it(double past)
    {
        GeoPoint[] path = [.. Enumerable.Range(0, 40).Select(i => new GeoPoint(0, i / 2))];
        for (int vertex = 1; vertex < 19; vertex++)
        {
            PathPoint nearest = Earth.NearestOnPath(path, new(20, vertex + past / Degree));
            Assert.Equal(vertex * Degree + past, nearest.Along, 1e-7);
            Assert.Equal(2 * vertex + Math.Sign(past), nearest.Segment);
        }
    }

    [Fact]
    public void Of_equally_near_points_the_first_is_taken()
    {
        Assert.Equal(3 * Degree, Earth.NearestOnPath(Points("0 0; 0 10; 0 0; 0 10"), new(1, 3)).Along, 1e-7);
        Assert.Equal(0, Earth.NearestOnPath(Points("1 -5; 1 5; -1 5; -1 -5"), new(0, -1)).Segment);
        Assert.Equal(0, Earth.NearestOnPath(Points("-1 -5; -1 5; 1 5; 1 -5"), new(0, -1)).Segment);
        Assert.Equal(0, Earth.NearestOnPath(Points("0 0; 0 100; 0 200"), new(90, 0)).Along);
        Assert.Equal(0, Earth.NearestOnPath(Points("0 -10; 0 10"), new(0, 180)).Along);

        GeoPoint[] round = [.. Enumerable.Range(0, 2049).Select(i => new GeoPoint(70, i * 360.0 / 2048))];
        PathPoint fromPole = Earth.NearestOnPath(round, new(90, 0));
        Assert.Equal(0, fromPole.Segment);
        Assert.Equal(Earth.Distance(round[0], round[1]) / 2, fromPole.Along, 1e-6);
    }

    [Fact]
    public void A_vertex_is_exactly_on_its_path()
    {
        Assert.Equal(new PathPoint(new(53, 5), 0, 0, 0), Earth.NearestOnPath(Points("53 5; 53 6"), new(53, 5)));

        GeoPoint[] path = Walk(Earth, new(53, 5), 50, 700, 40);
        for (int i = 1; i < path.Length; i++)
        {
            PathPoint nearest = Earth.NearestOnPath(path, path[i]);
            Assert.Equal((path[i], 0, i - 1), (nearest.Point, nearest.Offset, nearest.Segment));
            Assert.Equal(700 * i, nearest.Along, 1e-6);
        }
    }

    [Theory]
    [InlineData("0 370")]
    [InlineData("0 370; 0 10; 0 10")]
    public void A_path_that_stays_in_one_place_is_that_place(string text)
    {
        PathPoint nearest = Earth.NearestOnPath(Points(text), new(0, 12));
        Assert.Equal((new GeoPoint(0, 10), 0, 0), (nearest.Point, nearest.Segment, nearest.Along));
        Assert.Equal(2 * Degree, nearest.Offset, 1e-8);
        Assert.All([-1.0, 0, 5], distance => Assert.Equal(new Arrival(new(0, 10), 0), Earth.AlongPath(Points(text), distance)));
    }

    [Fact]
    public void An_empty_path_or_a_missing_point_gives_NaN()
    {
        PathPoint none = new(Missing.Point, double.NaN, -1, double.NaN);
        Assert.Equal(none, Earth.NearestOnPath([], new(1, 2)));
        Assert.Equal(none, Earth.NearestOnPath(Points("1 2; 3 4"), Nowhere));
        Assert.Equal(none, Earth.NearestOnPath([.. Walk(Earth, new(1, 2), 3000, 10, 10), Nowhere], new(1, 2)));
        Assert.Equal(new Arrival(Missing.Point, double.NaN), Earth.AlongPath([], 0));
        Assert.Equal(new Arrival(Missing.Point, double.NaN), Earth.AlongPath(Points("1 2; 3 4"), double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("distance", () => Earth.AlongPath(Points("1 2; 3 4"), double.PositiveInfinity));
    }

    [Fact]
    public void A_distance_along_a_path_is_held_at_its_ends()
    {
        GeoPoint[] path = Points("0 360; 0 0; 0 10; 20 370; 20 10");
        Assert.All([-1e300, -1, 0], distance => Assert.Equal(new Arrival(new(0, 0), 90), Earth.AlongPath(path, distance)));
        Assert.All([Earth.PathLength(path), 1e300], past => Assert.Equal(new Arrival(new(20, 10), 0), Earth.AlongPath(path, past)));
        Assert.Equal(new Arrival(new(0, 10), 0), Earth.AlongPath(path, Earth.Distance(path[1], path[2])));
    }

    [Fact]
    public void A_distance_along_a_geodesic_in_many_pieces_is_the_direct_problem()
    {
        var path = new GeoPoint[5000];
        Earth.Waypoints(new(35, 140), new(34, -120), path);
        Course course = Earth.Inverse(path[0], path[^1]);
        Seeded.Between(0, course.Distance).Each(100, distance =>
        {
            Arrival expected = Earth.Direct(path[0], course.StartAzimuth, distance), arrival = Earth.AlongPath(path, distance);
            Assert.Equal(0, Earth.Distance(expected.Point, arrival.Point), 1e-6);
            Assert.Equal(expected.Azimuth, arrival.Azimuth, 1e-8);
        });
    }
}
