namespace GeoGen.Tests.Lines;

/// <summary>Lines on which other libraries have failed, and the cases with more than one answer. The values are GeographicLib's.</summary>
public class KnownFailureTests
{
    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    [Theory]
    [InlineData("exact antipodes", -5.5, 106.5, 5.5, -73.5, 20003931.458625)]
    [InlineData("real places near them", 3.44, -76.52, -3.79, 103.54, 19965018.526079)]
    [InlineData("next to the cut locus", 45, 0, -45, 179.572719, 19987083.006564)]
    [InlineData("shorter than the equator", 0, 0, 0, 179.5, 19980861.908891)]
    [InlineData("across the antimeridian", 40.08, 116.585, 33.943, -118.408, 10059214.492989)]
    [InlineData("to a pole", 20, 30, 90, 50, 7789599.475141)]
    [InlineData("from pole to pole", 90, 10, -90, 70, 20003931.458625)]
    public void The_distance_is_right_to_a_micrometre(
        string kind, double latitude1, double longitude1, double latitude2, double longitude2, double distance) =>
        Assert.True(Math.Abs(Earth.Distance(new(latitude1, longitude1), new(latitude2, longitude2)) - distance) < 6e-7, kind);

    [Fact]
    public void Real_places_near_the_antipode_get_their_azimuth() =>
        Assert.Equal(-176.382888459, Earth.Inverse(new(3.44, -76.52), new(-3.79, 103.54)).StartAzimuth, 6e-10);

    [Theory]
    [InlineData(40.71199035644531, -74.0081, -74.0081)]
    [InlineData(-12, -180, 180)]
    [InlineData(0, 0, 720)]
    public void A_point_is_exactly_no_distance_from_itself(double latitude, double longitude, double sameLongitude)
    {
        Assert.Equal(new Course(0, 0, 0), Earth.Inverse(new(latitude, longitude), new(latitude, sameLongitude)));
        Assert.Equal(new Course(0, 0, 0), Earth.RhumbInverse(new(latitude, longitude), new(latitude, sameLongitude)));
    }

    [Fact]
    public void A_pole_is_one_point_under_every_longitude()
    {
        Assert.Equal(new Course(0, 0, 0), Earth.Inverse(new(90, 10), new(90, 70)));
        Assert.Equal(new Course(0, 0, 0), Earth.RhumbInverse(new(-90, 10), new(-90, 70)));
    }

    [Fact]
    public void An_azimuth_at_a_pole_refers_to_the_given_meridian()
    {
        Course course = Earth.Inverse(new(20, 30), new(90, 50));
        Assert.Equal(0, course.StartAzimuth);
        Assert.Equal(20, course.EndAzimuth, 1e-13);
        Assert.Equal(30, Earth.Direct(new(90, 50), -160, course.Distance).Point.Longitude, 1e-13);
    }

    [Theory]
    [InlineData(0, 179.5, 55.966495140)]
    [InlineData(0, 180, 0)]
    [InlineData(30, 179.8, 22.4966624097)]
    [InlineData(-30, 179.8, 157.5033375903)]
    [InlineData(-5.5, 180, 180)]
    public void Of_two_shortest_lines_the_one_towards_the_starts_pole_comes_back(double latitude, double longitude, double azimuth) =>
        Assert.Equal(azimuth, Earth.Inverse(new(latitude, 0), new(-latitude, longitude)).StartAzimuth, 1e-9);

    [Theory]
    [InlineData(0, 10, 0, 50, 90)]
    [InlineData(0, 170, 0, -5, -90)]
    [InlineData(-20, 7, 60, 7, 0)]
    [InlineData(60, 7, -20, 7, 180)]
    public void The_equator_and_the_meridians_have_exact_azimuths_and_are_never_left(
        double latitude1, double longitude1, double latitude2, double longitude2, double azimuth)
    {
        Course course = Earth.Inverse(new(latitude1, longitude1), new(latitude2, longitude2));
        Arrival arrival = Earth.Direct(new(latitude1, longitude1), azimuth, course.Distance);

        Assert.Equal((azimuth, azimuth, azimuth), (course.StartAzimuth, course.EndAzimuth, arrival.Azimuth));
        Assert.True(latitude1 == 0 ? arrival.Point.Latitude == 0 : arrival.Point.Longitude == longitude1);
    }

    [Fact]
    public void Direct_goes_round_many_times()
    {
        Arrival arrival = Earth.Direct(new(40, -75), 33, 1e9);
        Assert.Equal(40.72655312315726, arrival.Point.Latitude, 1e-11);
        Assert.Equal(-86.97681411809052, arrival.Point.Longitude, 1e-11);
        Assert.Equal(33.40255700536516, arrival.Azimuth, 1e-11);
    }

    [Fact]
    public void A_rhumb_line_takes_the_short_way_round()
    {
        Assert.Equal(111319.490793, Earth.RhumbInverse(new(0, 0), new(0, 1)).Distance, 6e-7);
        Assert.Equal(111319.490793, Earth.RhumbInverse(new(0, 1), new(0, 0)).Distance, 6e-7);
        Assert.Equal(90, Earth.RhumbInverse(new(10, 179), new(10, -179)).StartAzimuth);
    }

    [Theory]
    [InlineData(-1e-12, 36180, -90)]
    [InlineData(5e-8, 999999900, 90)]
    [InlineData(-0.1, 179.9, -90)]
    [InlineData(0, 540, 90)]
    [InlineData(-180, 360, 90)]
    [InlineData(180, 0, -90)]
    public void Next_to_half_way_round_the_exact_longitudes_decide_a_rhumb_lines_side(double longitude1, double longitude2, double azimuth)
    {
        Course course = Earth.RhumbInverse(new(0, longitude1), new(0, longitude2));
        Assert.Equal(azimuth, course.StartAzimuth);
        Assert.InRange(course.Distance, 20037508.3, Math.PI * 6378137 + 25e-9);
    }

    [Fact]
    public void A_line_too_short_for_its_square_to_be_a_double_is_not_negative_and_keeps_its_direction()
    {
        Assert.InRange(Earth.Distance(new(45, 0), new(45, 1e-170)), 0, 1e-150);
        Assert.Equal(90, Earth.RhumbInverse(new(0, 0), new(0, 1e-200)).StartAzimuth);
    }

    [Fact]
    public void A_rhumb_line_reaches_the_pole_and_does_not_pass_it()
    {
        Course course = Earth.RhumbInverse(new(20, 30), new(90, 50));

        Assert.Equal(7789599.475141, course.Distance, 6e-7);
        Assert.Equal(new Arrival(new(90, 30), 0), Earth.RhumbDirect(new(20, 30), course.StartAzimuth, course.Distance));
        Assert.Equal(new Arrival(new(double.NaN, double.NaN), double.NaN), Earth.RhumbDirect(new(0, 0), 45, 1e8));
    }
}
