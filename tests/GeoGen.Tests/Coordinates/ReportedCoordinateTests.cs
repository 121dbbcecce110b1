namespace GeoGen.Tests.Coordinates;

/// <summary>Inputs on which other libraries have been reported to fail. The values are GeographicLib's or mpmath's.</summary>
public class ReportedCoordinateTests
{
    private static Wgs84Ellipsoid Earth => default;

    [Fact]
    public void Longitude_180_is_in_zone_1() => AssertNear(new(1, true, 166021.443, 0), Earth.ToUtm(new(0, 180)), 5e-4);

    [Theory, InlineData(61.296661, 5.015308, 32), InlineData(64, 5, 31), InlineData(72, 9, 33)]
    public void Norway_and_Svalbard_have_their_zones(double latitude, double longitude, int zone) =>
        Assert.Equal(zone, Earth.ToUtm(new(latitude, longitude)).Zone);

    [Fact]
    public void S_is_the_south_unless_it_could_be_the_band()
    {
        Assert.Equal(new UtmPoint(23, false, 683466, 7460687), UtmPoint.Parse("23S 683466 7460687"));
        FormatException refusal = Assert.Throws<FormatException>(() => UtmPoint.Parse("18S 323394 4307396"));
        Assert.Contains("ambiguous", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MGRS_is_cut_and_not_rounded() => Assert.Equal("11SPA7234911844", Earth.ToMgrs(new(36.2361322, -115.0820944)));

    [Fact]
    public void MGRS_keeps_its_zeros_and_is_padded_on_the_right()
    {
        Assert.Equal("31NAA6602100000", Earth.ToMgrs(new(0, 0)));
        AssertNear(new(11, true, 569500, 3763500), Earth.ToUtm(Earth.FromMgrs("11SNT6963")), 1e-8);
    }

    [Fact]
    public void UPS_is_right()
    {
        AssertNear(new(0, true, 2039253.086, 1960746.914), Earth.ToUtm(new(89.5, 45)), 5e-4);
        Assert.Equal("ZAH0000000000", Earth.ToMgrs(new(90, 0)));
    }

    [Fact]
    public void A_forced_zone_far_away_is_right() =>
        AssertNear(new(33, true, 1104629.435637, 7845845.077686), Earth.ToUtm(new(70, 31), 33, true), 5e-7);

    [Theory]
    [InlineData(0, 6356752.314245179, 90, 0, 1e-8), InlineData(6378136, 0, 0, -1, 1e-8), InlineData(0, 0, 90, -6356752.314245, 5e-7)]
    public void Heights_on_the_axes_and_at_the_centre_are_right(double x, double z, double latitude, double height, double tolerance)
    {
        GeodeticPosition position = Earth.FromEcef(new(x, 0, z));
        Assert.Equal(new GeoPoint(latitude, 0), position.Point);
        Assert.Equal(height, position.Height, tolerance);
    }

    [Fact]
    public void Up_is_along_the_normal()
    {
        (double east, double north, double up) = Earth.LocalFrame(new(46.017, 7.75, 1673)).ToEnu(new(46.017, 7.75, 1773));
        Assert.InRange(Misses.Length(east, north, up - 100), 0, 5e-9);
    }

    private static void AssertNear(UtmPoint expected, UtmPoint actual, double tolerance)
    {
        Assert.Equal((expected.Zone, expected.IsNorth), (actual.Zone, actual.IsNorth));
        Assert.Equal(expected.Easting, actual.Easting, tolerance);
        Assert.Equal(expected.Northing, actual.Northing, tolerance);
    }
}
