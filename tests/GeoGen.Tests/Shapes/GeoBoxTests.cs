using System.Text.Json;
using CsCheck;

namespace GeoGen.Tests.Shapes;

public class GeoBoxTests
{
    [Theory]
    [InlineData(10, 20, 15, true)]
    [InlineData(10, 20, 375, true)]
    [InlineData(10, 20, 9.999999999999998, false)]
    [InlineData(10, 20, 20.000000000000004, false)]
    [InlineData(10, 20, 380.0000001, false)]
    [InlineData(10, 20, 1e300, false)]
    [InlineData(170, -170, 180, true)]
    [InlineData(170, -170, -175, true)]
    [InlineData(170, -170, 0, false)]
    [InlineData(170, 190, -175, true)]
    [InlineData(170, 180, -180, true)]
    [InlineData(-180, -170, 180, true)]
    [InlineData(180, -180, 540, true)]
    [InlineData(180, -180, 0, false)]
    [InlineData(-180, 180, 77, true)]
    [InlineData(0, 360, -77, true)]
    [InlineData(-180, 180, double.NaN, false)]
    [InlineData(double.NaN, 20, 15, false)]
    public void A_box_runs_eastward_from_its_western_edge(double west, double east, double longitude, bool expected) =>
        Assert.Equal(expected, new GeoBox(-5, west, 5, east).Contains(new(5, longitude)));

    [Theory]
    [InlineData(60, 15, true)]
    [InlineData(59.999, 15, false)]
    [InlineData(89.999, 100, false)]
    [InlineData(90, 100, true)]
    [InlineData(-90, 15, false)]
    [InlineData(double.NaN, 15, false)]
    public void A_box_that_reaches_a_pole_holds_it_at_any_longitude(double latitude, double longitude, bool expected) =>
        Assert.Equal(expected, new GeoBox(60, 10, 90, 20).Contains(new(latitude, longitude)));

    [Fact]
    public void A_box_holds_its_edges_with_any_turns_added() =>
        Gen.Select(Figures.Azimuth, Figures.Azimuth, Gen.Int[-100, 100]).Each(2000, drawn =>
        {
            GeoBox box = new(0, drawn.Item1, 1, drawn.Item2);
            Assert.True(box.Contains(new(0, box.West + 360 * drawn.Item3)));
            Assert.True(box.Contains(new(1, box.East + 360 * drawn.Item3)));
        });

    [Fact]
    public void An_impossible_value_is_named()
    {
        Assert.Throws<ArgumentOutOfRangeException>("South", () => new GeoBox(-91, 0, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("North", () => new GeoBox(0, 0, 91, 0));
        Assert.Throws<ArgumentOutOfRangeException>("North", () => new GeoBox(10, 0, 5, 0));
        Assert.Throws<ArgumentOutOfRangeException>("North", () => default(GeoBox) with { North = 91 });
        Assert.Throws<ArgumentOutOfRangeException>("West", () => new GeoBox(0, double.NegativeInfinity, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("East", () => default(GeoBox) with { East = double.PositiveInfinity });
    }

    [Fact]
    public void South_stays_below_North_however_they_are_set()
    {
        Assert.Throws<ArgumentOutOfRangeException>("South", () => new GeoBox(0, 0, 1, 1) with { South = 5 });
        Assert.Throws<ArgumentOutOfRangeException>("South", () => new GeoBox(-1, 0, 0, 1) with { South = 5 });
        Assert.Throws<ArgumentOutOfRangeException>("North", () => new GeoBox(0, 0, 1, 1) with { North = -5 });
        Assert.Throws<ArgumentOutOfRangeException>("North", () => new GeoBox { South = 5, North = 0 });
        Assert.Equal(new GeoBox(5, 0, 6, 0), new GeoBox { South = 5, North = 6 });
        Assert.Equal(new GeoBox(-6, 0, -5, 0), new GeoBox { North = -5, South = -6 });
        Assert.Single(new HashSet<GeoBox> { default, new(0, 0, 0, 0) });
        Assert.DoesNotContain("-", new GeoBox(0, 0, 0, 0).ToString());
    }

    [Fact]
    public void Results_check_their_values_too()
    {
        const double Infinity = double.PositiveInfinity;
        Assert.Throws<ArgumentOutOfRangeException>("Index", () => new GeoMatch(-7, 1));
        Assert.Throws<ArgumentOutOfRangeException>("Distance", () => new GeoMatch(0, -1));
        Assert.Throws<ArgumentOutOfRangeException>("Distance", () => default(GeoMatch) with { Distance = Infinity });
        Assert.Throws<ArgumentOutOfRangeException>("Offset", () => new PathPoint(default, -1, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("Segment", () => default(PathPoint) with { Segment = -2 });
        Assert.Throws<ArgumentOutOfRangeException>("Along", () => new PathPoint(default, 0, 0, Infinity));
        Assert.Throws<ArgumentOutOfRangeException>("Along", () => new TrackOffset(-Infinity, 0));
        Assert.Throws<ArgumentOutOfRangeException>("Across", () => default(TrackOffset) with { Across = Infinity });
    }

    [Fact]
    public void Boxes_and_places_on_paths_read_back_from_JSON()
    {
        Assert.Equal("""{"South":10,"West":170,"North":20.5,"East":-170}""", RoundTrip(new GeoBox(10, 170, 20.5, -170)));
        Assert.Equal("""{"Along":1,"Across":-2}""", RoundTrip(new TrackOffset(1, -2)));
        Assert.Equal(
            """{"Point":{"Latitude":1,"Longitude":2},"Offset":3,"Segment":4,"Along":5}""", RoundTrip(new PathPoint(new(1, 2), 3, 4, 5)));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<GeoBox>("""{"South":10,"West":170}"""));

        static string RoundTrip<T>(T value)
        {
            string json = JsonSerializer.Serialize(value);
            Assert.Equal(value, JsonSerializer.Deserialize<T>(json));
            return json;
        }
    }
}
