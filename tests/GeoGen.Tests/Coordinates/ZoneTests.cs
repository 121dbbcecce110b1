using System.Globalization;
using CsCheck;

namespace GeoGen.Tests.Coordinates;

public class ZoneTests
{
    private const string GeotransSet = "outside/geotrans-mgrs.txt";

    private static Wgs84Ellipsoid Earth => default;

    /// <summary>Points all over, of which most lie on a border of a zone or a band, or one double to its side.</summary>
    public static GeoPoint[] Awkward(int count)
    {
        static Gen<double> About(Gen<int> border) =>
            Gen.Select(border, Gen.Int[0, 3], (at, side) => side switch
            {
                0 => at == 0 ? -1e-20 : Math.BitDecrement(at),
                1 => at == 0 ? 1e-20 : Math.BitIncrement(at),
                _ => at,
            });
        double[] ends = [-0.0, 84, Math.BitDecrement(84), 90, -90];
        Gen<double> latitude = Gen.Frequency(
            (6, Seeded.Between(-90, 90)), (6, About(Gen.Int[-11, 11].Select(n => 8 * n))), (1, Gen.Int[0, 4].Select(n => ends[n])));
        Gen<double> longitude = Gen.Frequency(
            (5, Seeded.Between(-180, 180)), (4, About(Gen.Int[-60, 60].Select(n => 3 * n))),
            (2, About(Gen.Int[-1, 15].Select(n => 3 * n))), (1, About(Gen.Int[-180, 180].Select(n => 3 * n))));
        return Seeded.Draw(Gen.Select(latitude, longitude, (north, east) => new GeoPoint(north, east)), count);
    }

    [FactNeeding("GeoConvert")]
    public void Zones_and_references_are_those_of_GeoConvert()
    {
        GeoPoint[] points = Awkward(100_000);
        string[] lines =
            [.. points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.Latitude:F22} {point.Longitude:F22}"))];
        Assert.All(points.Zip(GeoConvert(lines, "-u", "-l", "-p", "9"), GeoConvert(lines, "-m")), row =>
        {
            string[] words = row.Second.Split(' ');
            UtmPoint utm = Earth.ToUtm(row.First);
            Assert.Equal(words[0].TrimStart('0'), utm.ToString().Split(' ')[0]);
            Assert.InRange(Misses.Length(utm.Easting - Bodies.Number(words[1]), utm.Northing - Bodies.Number(words[2])), 0, 15e-9);
            Assert.Equal(row.Third, Earth.ToMgrs(row.First));
        });
    }

    [FactNeeding("GeoConvert")]
    public void The_squares_that_exist_are_those_of_GeoConvert()
    {
        // Six zones have every pattern of letters. GeoConvert alone also takes the three zones that band X lacks.
        const string Letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
        string[] zones = ["", "01", "02", "33", "40", "47", "60"];
        string[] squares =
            [.. from zone in zones from band in Letters from column in Letters from row in Letters select zone + band + column + row];
        string[] likely = [.. squares.Where((square, index) => square.Length == 3 || index % 7 == 0 || HasColumn(square))];
        Assert.All(likely.Zip(GeoConvert(likely, "-p", "9")), row =>
        {
            Assert.Equal(!row.Second.StartsWith("ERROR", StringComparison.Ordinal), Earth.TryFromMgrs(row.First, out GeoPoint centre));
            Assert.True(centre == default || Earth.Distance(centre, GeoPoint.Parse(row.Second)) < 2e-8);
        });

        static bool HasColumn(string square) =>
            Letters.IndexOf(square[3], StringComparison.Ordinal) / 8 == ((int)Bodies.Number(square[..2]) - 1) % 3;
    }

    [FactNeeding("../shared/" + GeotransSet)]
    public void References_are_those_of_GEOTRANS_but_where_it_errs_across_a_metre_line()
    {
        var rows = File.ReadLines(Repository.SharedPath(GeotransSet)).Select(line => line.Split(' '))
            .Select(words => (Point: new GeoPoint(Bodies.Number(words[0]), Bodies.Number(words[1])), Reference: words[2])).ToList();
        var differing = rows.FindAll(row => Earth.ToMgrs(row.Point) != row.Reference);
        Assert.Equal((4630, 4), (rows.Count, differing.Count));

        // Each lies less than 0.3 mm short of a whole metre, as GeoConvert finds too. GEOTRANS names the square beyond.
        Assert.All(differing, row =>
        {
            UtmPoint utm = Earth.ToUtm(row.Point);
            UtmPoint beyond = utm with { Easting = utm.Easting + 3e-4, Northing = utm.Northing + 3e-4 };
            Assert.Equal(row.Reference, Earth.ToMgrs(Earth.FromUtm(beyond)));
        });
    }

    [Fact]
    public void A_reference_of_any_length_names_the_square_that_holds_its_point() => Assert.All(Awkward(6000).Index(), item =>
    {
        int digits = item.Index % 12;
        UtmPoint utm = Earth.ToUtm(item.Item);
        UtmPoint centre = Earth.ToUtm(Earth.FromMgrs(Earth.ToMgrs(item.Item, digits)), utm.Zone, utm.IsNorth);
        double half = double.Exp10(5 - digits) / 2;
        Assert.All([(utm.Easting, centre.Easting), (utm.Northing, centre.Northing)], pair =>
        {
            Assert.InRange(pair.Item1 - pair.Item2, -half - 2e-8, half + 2e-8);
            Assert.InRange(Math.IEEERemainder(pair.Item2 - half, 2 * half), -2e-8, 2e-8);
        });
    });

    [Fact]
    public void Forcing_a_points_own_zone_changes_nothing() => Assert.All(Awkward(3000), point =>
    {
        UtmPoint own = Earth.ToUtm(point);
        Assert.Equal(own, Earth.ToUtm(point, own.Zone, own.IsNorth));
    });

    [Theory]
    [InlineData(56, 3, 32), InlineData(55.999, 3, 31), InlineData(63.999, 2.999, 31), InlineData(60, 11.999, 32), InlineData(60, 12, 33)]
    [InlineData(72, 8.999, 31), InlineData(71.999, 9, 32), InlineData(80, 21, 35), InlineData(80, 33, 37), InlineData(80, 42, 38)]
    [InlineData(80, -0.001, 30), InlineData(83.999, 0, 31), InlineData(84, 0, 0), InlineData(-80, 0, 31), InlineData(-80.001, 0, 0)]
    [InlineData(-60, 4, 31), InlineData(0, 179.999, 60), InlineData(0, -180, 1), InlineData(0, 540, 1), InlineData(0, 1e17, 17)]
    public void A_zone_has_its_southern_and_western_borders(double latitude, double longitude, int zone) =>
        Assert.Equal(zone, Earth.ToUtm(new(latitude, longitude)).Zone);

    private static string[] GeoConvert(string[] lines, params string[] arguments)
    {
        string[] answers = Programs.Run("GeoConvert", arguments, string.Join('\n', lines) + "\n").Output.TrimEnd().Split('\n');
        Assert.Equal(lines.Length, answers.Length);
        return answers;
    }
}
