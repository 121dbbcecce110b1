namespace GeoGen.Printed.Tests.Piechocki;

public class PiechockiAccuracyTests
{
    /// <summary>
    /// The errors that an independent working has against GeographicLib, in metres and seconds, known to two digits.
    /// They hold up to 169° of longitude. Nearer to a line over the pole the series itself errs by more, as the manual shows.
    /// </summary>
    [Theory]
    [InlineData(100, 0.0013, 0.0016, 0.00001, 0.0001)]
    [InlineData(200, 0.0029, 0.0016, 0.00013, 0.0001)]
    [InlineData(500, 0.0095, 0.0019, 0.011, 0.004)]
    [InlineData(800, 0.016, 0.0027, 0.106, 0.027)]
    [InlineData(1000, 0.020, 0.0028, 0.33, 0.073)]
    [InlineData(1500, 0.057, 0.0066, 3.1, 0.44)]
    [InlineData(3000, 30, 1.9, 361, 30)]
    public void The_form_errs_by_no_more_than_its_series_and_its_rounding(
        int kilometres, double metres, double seconds, double metresOfThree, double secondsOfThree)
    {
        // Results go to a millimetre and 0.001″.
        (double, double) ten = (1.05 * metres + 0.0005, 1.05 * seconds + 0.0005);
        AssertWithin(ten, Measure(Ellipsoids.Krassowsky1940, 80, 1000 * kilometres, PiechockiTerms.Ten, longitudeLimit: 169));
        AssertWithin(
            (ten.Item1 + 1.05 * metresOfThree, ten.Item2 + 1.05 * secondsOfThree),
            Measure(Ellipsoids.Krassowsky1940, 80, 1000 * kilometres, PiechockiTerms.Three, longitudeLimit: 169));
    }

    [Fact]
    public void On_other_bodies_the_error_is_the_rounding_of_the_series()
    {
        // Each series may be out by three units of the eighth place, and a result by half of its last.
        (double, double) limit = (4e-8 * 400_000 + 0.0005, 2e-8 * 206265 + 0.0005);
        AssertWithin(limit, Measure(Ellipsoids.RedPlanet, 70, 400_000, PiechockiTerms.Ten));
        AssertWithin((0.00051, 0.00051), Measure(Ellipsoids.RoundMoon, 89, 4_000_000, PiechockiTerms.Three));
    }

    [Fact]
    public void The_manual_gives_the_measured_errors() =>
        Misses.AssertDocumented("docs/piechocki.md", "## Error against the exact geodesic", 18, (latitude, kilometres) =>
            [.. Enum.GetValues<PiechockiTerms>().Select(terms => Measure(Ellipsoids.Krassowsky1940, latitude, 1000 * kilometres, terms))]);

    [Theory]
    [InlineData(85, 30, 90, 30)]
    [InlineData(-90, 10, -86, 10)]
    [InlineData(0, 179, 0, -178)]
    [InlineData(2, 5, -2, 5)]
    public void Lines_to_a_pole_along_the_equator_and_along_a_meridian_work(
        double latitude1, double longitude1, double latitude2, double longitude2)
    {
        Krassowsky1940Ellipsoid e = Ellipsoids.Krassowsky1940;
        GeoPoint from = new(latitude1, longitude1), to = new(latitude2, longitude2);
        PiechockiWorksheet sheet = e.Piechocki().Inverse(from, to, PiechockiTerms.Ten);
        AssertWithin((0.0105, 0.0005), Misses.Of(sheet.Result, e.Inverse(from, to)));
        Assert.DoesNotContain("NaN", sheet.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Coincident_ends_give_zero_and_a_missing_one_gives_NaN()
    {
        PiechockiBook book = Ellipsoids.Krassowsky1940.Piechocki();
        Assert.Equal(new Course(0, 0, 0), book.Inverse(new(50, 20), new(50, 20)).Result);
        Assert.DoesNotContain("NaN", book.Inverse(new(50, 20), new(50, 20)).ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", book.Inverse(new(90, 20), new(90, 20)).ToString(), StringComparison.Ordinal);
        Assert.Equal(new Course(double.NaN, double.NaN, double.NaN), book.Inverse(new(50, double.NaN), new(51, 20)).Result);
        Assert.Equal(new Course(double.NaN, double.NaN, double.NaN), book.Inverse(new(50, 20), new(double.NaN, 20)).Result);
    }

    private static void AssertWithin((double Metres, double Seconds) limit, (double Metres, double Seconds) miss) =>
        Assert.True(miss.Metres <= limit.Metres && miss.Seconds <= limit.Seconds, $"{miss} exceeds {limit}.");

    /// <summary>Lines in every quadrant and both hemispheres, of which half cross the antimeridian.</summary>
    private static (double Metres, double Seconds) Measure(
        IPiechocki e, double latitudeLimit, double length, PiechockiTerms terms, double longitudeLimit = 180) => Misses.Worst(
        from row in Enumerable.Range(0, 40)
        from side in new[] { 1, -1 }
        from azimuth in Enumerable.Range(0, 72).Select(i => 5.0 * i)
        let start = new GeoPoint(side * (0.37 + 2 * row), 179.9)
        let end = e.Direct(start, azimuth, length)
        where Math.Max(Math.Abs(start.Latitude), Math.Abs(end.Point.Latitude)) <= latitudeLimit
        where Math.Abs(Math.IEEERemainder(end.Point.Longitude - start.Longitude, 360)) <= longitudeLimit
        select Misses.Of(e.Piechocki().Inverse(start, end.Point, terms).Result, new(length, azimuth, end.Azimuth)));
}
