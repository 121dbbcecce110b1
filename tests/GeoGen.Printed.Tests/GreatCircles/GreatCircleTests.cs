namespace GeoGen.Printed.Tests.GreatCircles;

public class GreatCircleTests
{
    private const double Micrometre = 1e-6 / 1852 / 60;

    [Fact]
    public void Every_mark_of_a_random_track_lies_on_it_to_a_micrometre_and_in_order()
    {
        var random = new Random(6);
        for (int i = 0; i < 5000; i++)
        {
            AssertSound(Anywhere(), Anywhere(), every: 1 + random.Next(15));
        }

        GeoPoint Anywhere() => new(180 * random.NextDouble() - 90, 720 * random.NextDouble() - 360);
    }

    [Fact]
    public void Tracks_between_poles_nodes_vertices_and_the_antimeridian_are_sound()
    {
        double[] latitudes = [-90, -80, -45, 0, 10, 45, 80, 90], longitudes = [-180, -90, 0, 5, 90, 175, 180];
        GeoPoint[] points = [.. latitudes.SelectMany(latitude => longitudes.Select(longitude => new GeoPoint(latitude, longitude)))];
        foreach (GeoPoint from in points)
        {
            Assert.All(points.Where(to => Arc(from, to) is > 0.1 and < 179.9), to => AssertSound(from, to, every: 5));
        }
    }

    [Fact]
    public void The_equator_has_no_node_or_vertex_and_is_marked_from_the_start()
    {
        GreatCircle track = LaPorte.GreatCircle(new(0, -172), new(0, 165));
        Assert.Equal((0, null, null), (track.Inclination, track.Node, track.Vertex));
        Assert.Equal([new(0, -172), new(0, 178), new(0, 168), new(0, 165)], Marks(track, 10));
        Assert.Equal(new(270, 600), LaPorte.Loxodrome(new(0, -172), new(0, 178)));
        Assert.Throws<InvalidOperationException>(() => track.LongitudeFromNodeAt(0));
    }

    [Fact]
    public void A_meridian_is_marked_on_parallels()
    {
        GreatCircle track = LaPorte.GreatCircle(new(12, 30), new(-15, 30));
        Assert.Equal((90, new GeoPoint(0, 30)), (track.Inclination, track.Node));
        Assert.Equal([new(12, 30), new(10, 30), new(0, 30), new(-10, 30), new(-15, 30)], Marks(track, 10));
        Assert.Throws<InvalidOperationException>(() => track.LatitudeAt(10));
    }

    [Fact]
    public void A_track_over_a_pole_has_a_mark_there_and_legs_as_long_as_itself()
    {
        GeoPoint[] marks = Marks(LaPorte.GreatCircle(new(75, 20), new(65, -160)), 10);
        Assert.Equal([new(75, 20), new(80, 20), new(90, 20), new(80, -160), new(70, -160), new(65, -160)], marks);
        var legs = new Loxodrome[5];
        Assert.Equal(2400, LaPorte.Legs(marks, legs));
        Assert.Equal([0, 0, 180, 180, 180], legs.Select(leg => leg.Course));
    }

    [Fact]
    public void The_arc_over_a_vertex_is_right_where_the_articles_rule_would_give_zero()
    {
        GreatCircle track = LaPorte.GreatCircle(new(45, -45), new(45, 45));
        Assert.True(track.PassesVertex);
        Assert.Equal(60, track.Arc, 1e-13);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(Math.Sqrt(2))), track.Vertex!.Value.Latitude, 1e-13);
        Assert.Equal(0, track.Vertex!.Value.Longitude, 1e-13);
        Assert.Throws<ArgumentOutOfRangeException>("latitude", () => track.LongitudeFromNodeAt(55));
    }

    [Fact]
    public void A_start_on_the_equator_leaves_the_worksheets_logarithms_blank()
    {
        GreatCircleWorksheet sheet = LaPorte.GreatCircle(new(0, 10), new(-30, 100)).ToWorksheet();
        Assert.Equal((null, null, null), (sheet.CologTanStart, sheet.CotGamma, sheet.InclinationFromStart));
        Assert.Equal((0, 10, -30), (sheet.Gamma, sheet.NodeLongitude, sheet.InclinationFromEnd));
    }

    [Theory]
    [InlineData(10, 20, 10, 380, "coincide")]
    [InlineData(90, 0, 90, 50, "coincide")]
    [InlineData(-5.5, 106.5, 5.5, -73.5, "antipodal")]
    [InlineData(90, 0, -90, 50, "antipodal")]
    public void Ends_that_fix_no_circle_are_refused_with_the_cause(double lat1, double lon1, double lat2, double lon2, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<ArgumentException>(() => LaPorte.GreatCircle(new(lat1, lon1), new(lat2, lon2))).Message,
            StringComparison.Ordinal);

    [Theory]
    [InlineData(double.NaN, 0)]
    [InlineData(90, double.NaN)]
    public void A_missing_end_gives_NaN_and_no_marks_between(double latitude, double longitude)
    {
        GreatCircle track = LaPorte.GreatCircle(new(latitude, longitude), new(10, 50));
        Assert.All(
            [
                track.Arc, track.Inclination, track.Node!.Value.Longitude, track.Vertex!.Value.Latitude,
                LaPorte.Loxodrome(track.From, track.To).Miles,
            ],
            value => Assert.Equal(double.NaN, value));
        Assert.Equal(2, track.MarkCount(5));
    }

    private static GeoPoint[] Marks(GreatCircle track, double every)
    {
        var marks = new GeoPoint[track.MarkCount(every)];
        Assert.Equal(marks.Length, track.Marks(every, marks));
        return marks;
    }

    private static void AssertSound(GeoPoint from, GeoPoint to, double every)
    {
        GreatCircle track = LaPorte.GreatCircle(from, to);
        Assert.Equal(Arc(from, to), track.Arc, Micrometre);
        Assert.DoesNotContain("NaN", track.ToWorksheet().ToString(), StringComparison.Ordinal);

        GeoPoint[] marks = Marks(track, every);
        Assert.All(marks, mark => Assert.InRange(OffTrack(mark), 0, Micrometre));
        double[] steps = [.. marks.Zip(marks.Skip(1), Arc)];
        Assert.All(steps, step => Assert.InRange(step, 1e-9, 180));
        Assert.Equal(track.Arc, steps.Sum(), 1e-10);
        Assert.InRange(LaPorte.Legs(marks, new Loxodrome[marks.Length]), track.Miles - 1e-8, track.Miles * 1.571);

        // No round value is passed over, and each mark is on one.
        double node = track.Node?.Longitude ?? from.Longitude;
        double Value(GeoPoint mark) => track.IsSteep ? mark.Latitude : Math.IEEERemainder(mark.Longitude - node, 360);
        Assert.All(
            marks.Zip(marks.Skip(1)),
            leg => Assert.InRange(Math.Abs(Math.IEEERemainder(Value(leg.Second) - Value(leg.First), 360)), 0, every + 1e-9));
        Assert.All(marks[1..^1].Where(mark => mark != track.Vertex), mark => Assert.Contains(
            [-360, 0, 360], turn => Math.Abs(Math.IEEERemainder(Value(mark) + turn, every)) < 1e-9));

        if (track is { Node: GeoPoint crossing, Vertex: GeoPoint vertex })
        {
            Assert.All([crossing, vertex], point => Assert.InRange(OffTrack(point), 0, Micrometre));
            Assert.Equal(Math.Abs(track.ArcToStart), Arc(from, crossing), Micrometre);
            Assert.Equal(90, Arc(crossing, vertex), Micrometre);
            Assert.Equal(
                track.PassesVertex,
                Math.Max(Arc(from, vertex), Arc(vertex, to)) < track.Arc - 1e-9 && Arc(from, vertex) + Arc(vertex, to) < track.Arc + 1e-9);
        }

        double OffTrack(GeoPoint point)
        {
            double[] pole = Cross(Unit(from), Unit(to));
            return double.RadiansToDegrees(Math.Abs(Dot(pole, Unit(point))) / Math.Sqrt(Dot(pole, pole)));
        }
    }

    private static double Arc(GeoPoint from, GeoPoint to)
    {
        double[] pole = Cross(Unit(from), Unit(to));
        return double.RadiansToDegrees(Math.Atan2(Math.Sqrt(Dot(pole, pole)), Dot(Unit(from), Unit(to))));
    }

    private static double[] Unit(GeoPoint point)
    {
        (double sinLat, double cosLat) = double.SinCosPi(point.Latitude / 180);
        (double sinLon, double cosLon) = double.SinCosPi(point.Longitude / 180);
        return [cosLat * cosLon, cosLat * sinLon, sinLat];
    }

    private static double[] Cross(double[] a, double[] b) =>
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

    private static double Dot(double[] a, double[] b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
