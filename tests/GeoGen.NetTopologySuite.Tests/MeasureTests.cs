using System.Globalization;

namespace GeoGen.Geometries.Tests;

public class MeasureTests
{
    private const double Degree = 6378137 * Math.PI / 180;

    // These areas are from GeographicLib's Planimeter.
    [Theory]
    [InlineData("POLYGON ((0 0, 90 0, 0 90, 0 0))", 63758202715511.05)]
    [InlineData("POLYGON ((0 80, 90 80, 180 80, 270 80, 0 80))", 2507270031169.9)]
    [InlineData("POLYGON ((179 -1, -179 -1, -179 1, 179 1, 179 -1))", 49238887518.554)]
    [InlineData("POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0), (0.5 0.5, 0.5 1.5, 1.5 1.5, 1.5 0.5, 0.5 0.5))", 36924174572.756)]
    [InlineData("POLYGON ((0 0, 0 2, 2 2, 2 0, 0 0), (0.5 0.5, 0.5 1.5, 1.5 1.5, 1.5 0.5, 0.5 0.5), EMPTY)", 36924174572.756)]
    [InlineData("GEOMETRYCOLLECTION (POINT (1 2), MULTIPOLYGON (EMPTY, ((179 -1, -179 -1, -179 1, 179 1, 179 -1))))", 49238887518.554)]
    [InlineData("LINEARRING (0 0, 1 0, 1 1, 0 0)", 0)]
    [InlineData("POLYGON EMPTY", 0)]
    [InlineData("POLYGON ((0 0, NaN 0, 1 1, 0 0))", double.NaN)]
    public void Area_adds_shells_and_takes_holes_away(string text, double area) => Assert.Equal(area, Earth.Area(Wkt(text)), 0.2);

    [Theory]
    [InlineData("LINESTRING (179 0, -179 0)", 2 * Degree)]
    [InlineData("LINESTRING Z (0 0 0, 1 0 9000)", Degree)]
    [InlineData("MULTILINESTRING ((0 0, 1 0), (50 0, 52 0))", 3 * Degree)]
    [InlineData("POLYGON ((0 0, 90 0, 0 90.0000000001, 0 0))", 30022685.630020)]
    [InlineData("POLYGON ((0 0, 90 0, 0 90, 0 0), (1 0, 2 0, 3 0, 1 0))", 30022685.630020 + 4 * Degree)]
    [InlineData("MULTIPOINT (0 0, 1 1)", 0)]
    [InlineData("GEOMETRYCOLLECTION EMPTY", 0)]
    [InlineData("LINESTRING (0 0, 1 NaN)", double.NaN)]
    public void Length_adds_lines_and_rings(string text, double length) => Assert.Equal(length, Earth.Length(Wkt(text)), 1e-6);

    [FactNeeding("Planimeter", "../shared/" + CountriesFile)]
    public void The_countries_agree_with_Planimeter()
    {
        Geometry[] countries = Countries();
        IEnumerable<string> rings = countries.SelectMany(Paths).Select(
            ring => string.Concat(ring.Select(p => FormattableString.Invariant($"{p.Latitude:F18} {p.Longitude:F18}\n"))));
        var answers = new Queue<double[]>(
            Programs.Run("Planimeter", ["-E", "-p", "10"], string.Join('\n', rings)).Succeeded().Trim().Split('\n')
                .Select(line => Array.ConvertAll(line.Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture))));

        Assert.Equal(177, countries.Length);
        foreach (Geometry country in countries)
        {
            double length = 0, area = 0;
            foreach (int ring in Parts(country).SelectMany(polygon => Enumerable.Range(0, Paths(polygon).Length)))
            {
                double[] answer = answers.Dequeue();
                (length, area) = (length + answer[1], area + Math.Abs(answer[2]) * (ring == 0 ? 1 : -1));
            }

            Assert.Equal(length, Earth.Length(country), 1e-6);
            Assert.Equal(area, Earth.Area(country), 0.1);
        }
    }

    [Fact]
    public void A_fence_has_the_holes_and_islands_of_its_polygons()
    {
        GeoFence fence = Earth.CreateFence(Wkt("""
            GEOMETRYCOLLECTION (POINT (50 0), MULTIPOLYGON (
                ((170 -9, -170 -9, -170 9, 170 9, 170 -9), (175 -5, -175 -5, -175 5, 175 5, 175 -5)), ((179 -1, -179 -1, 180 1, 179 -1))))
            """));
        double[] longitudes = [50, 169, 172, 177, 180, -177, -172];

        Assert.Equal([false, false, true, false, true, false, true], longitudes.Select(longitude => fence.Contains(new(0, longitude))));
        Assert.False(Earth.CreateFence(Polygon.Empty).Contains(default));
    }

    [Theory]
    [InlineData("LINESTRING (0 0, 1 0, 1 1, 0 0)", "this LineString has none")]
    [InlineData("POLYGON ((0 0, 1 0, NaN 1, 0 0))", "index 2 is NaN")]
    public void A_fence_needs_whole_polygons(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>("polygons", () => Earth.CreateFence(Wkt(text))).Message);
}
