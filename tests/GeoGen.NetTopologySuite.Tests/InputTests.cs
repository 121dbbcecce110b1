using System.Globalization;

namespace GeoGen.Geometries.Tests;

public class InputTests
{
    private static readonly Point Origin = new(0, 0);

    private static readonly Action<Geometry>[] Calls =
    [
        g => Earth.Length(g),
        g => Earth.Area(g),
        g => Earth.Distance(g, Origin),
        g => Earth.Distance(Origin, g),
        g => Earth.IsWithinDistance(Origin, g, 1),
        g => Earth.Buffer(g, -1),
        g => Earth.Densify(g, 1000),
        g => Earth.CreateFence(g),
        g => MapGrids.BritishGrid.FromWgs84(g),
    ];

    [Theory]
    [InlineData("SRID=27700;POINT (1 2)")]
    [InlineData("SRID=3857;POLYGON ((0 0, 1 0, 1 1, 0 0))")]
    [InlineData("SRID=900913;LINESTRING (0 0, 1 0)")]
    [InlineData("SRID=102100;MULTIPOINT (0 0, 1 0)")]
    [InlineData("SRID=7405;POINT (1 2)")]
    [InlineData("SRID=3785;POINT (1 2)")]
    [InlineData("SRID=54009;POINT (1 2)")]
    [InlineData("SRID=4326;LINESTRING (0 0, 530270 179640)")]
    [InlineData("POINT (500000 0)")]
    [InlineData("POINT (0 90.00001)")]
    public void A_projected_geometry_is_refused_with_advice(string text) =>
        Assert.All(Calls, call => Assert.Contains("ToWgs84", Assert.Throws<ArgumentException>(() => call(Wkt(text))).Message));

    [Fact]
    public void Null_and_infinity_are_refused()
    {
        Assert.All(Calls, call => Assert.Throws<ArgumentNullException>(() => call(null!)));
        Assert.All(Calls, call => Assert.Throws<ArgumentOutOfRangeException>(() => call(new Point(double.PositiveInfinity, 0))));
    }

    [Fact]
    public void Swapped_coordinates_get_a_hint() => Assert.Contains(
        "swapped", Assert.Throws<ArgumentException>("coordinate", () => new Coordinate(-33.9, 151.2).ToGeoPoint()).Message);

    [Fact]
    public void Of_EPSG_s_codes_just_the_catalogue_s_projected_systems_are_refused()
    {
        IEnumerable<int> projected = Rows("others").Where(row => row[0] is "compound" or "deprecated")
            .SelectMany(row => row[2].Split('|')).Concat(Rows("projected").Select(row => row[0]))
            .Select(run => Array.ConvertAll(run.Split('-'), code => int.Parse(code, CultureInfo.InvariantCulture)))
            .SelectMany(ends => Enumerable.Range(ends[0], ends[^1] - ends[0] + 1));

        Assert.Equal(
            projected.Where(code => code < 33_000).Order(),
            Enumerable.Range(-1, 33_000).Where(srid => Record.Exception(() => new Point(1, 2) { SRID = srid }.ToGeoPoint()) is not null));

        static IEnumerable<string[]> Rows(string table) =>
            File.ReadLines(Repository.PathOf($"generator/GeoGen.Model/Catalogue/grids/{table}.tsv"))
                .Where(row => !row.StartsWith('#')).Select(row => row.Split('\t'));
    }

    [Fact]
    public void Points_convert_with_longitude_as_X()
    {
        Point point = new GeoPoint(51.5, 190).ToPoint();

        Assert.Equal((190, 51.5, 4326), (point.X, point.Y, point.SRID));
        Assert.Equal(new GeoPoint(51.5, 190), point.ToGeoPoint());
        Assert.Equal(new GeoPoint(-90, 5), new Coordinate(5, -90.00000000000003).ToGeoPoint());
        Assert.Equal(new GeoPoint(1, 10), new GeoPoint(1, 3610).ToPoint().ToGeoPoint());
    }

    [Fact]
    public void An_empty_point_is_a_missing_position()
    {
        Assert.Equal(new GeoPoint(double.NaN, double.NaN), Point.Empty.ToGeoPoint());
        Assert.True(new GeoPoint(double.NaN, 5).ToPoint().IsEmpty);
    }

    [Fact]
    public void Calls_that_leave_their_types_unsaid_still_mean_the_core_s()
    {
        GeoPoint[] ring = [new(0, 0), new(0, 1), new(1, 1)];

        Assert.Equal(Geodesics.Distance(Earth, ring[0], ring[1]), Earth.Distance(new(0, 0), new(0, 1)));
        Assert.Equal(Earth.Distance(ring[0], new(0, 1)), Earth.Distance(default, ring[1]));
        Assert.Equal(Earth.Area([new(0, 0), new(0, 1), new(1, 1)]), Earth.Area(new(ring, 0, 3)));
        Assert.Equal(0, Earth.Area(default) + Earth.Area([]));
        Assert.False(Earth.CreateFence([]).Contains(default));
        Assert.Throws<ArgumentNullException>("ring", () => Earth.CreateFence(null!));
        Assert.Equal(53, MapGrids.BritishGrid.ToWgs84(MapGrids.BritishGrid.FromWgs84(new(53, -2))).Latitude, 1e-7);
        Assert.Equal(51.5, MapGrids.BritishGrid.ToWgs84(new(530270, 179640)).Latitude, 0.01);
    }
}
