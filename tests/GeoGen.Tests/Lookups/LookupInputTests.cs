namespace GeoGen.Tests.Lookups;

public class LookupInputTests
{
    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    [Theory]
    [InlineData(90.00000000000001)]
    [InlineData(-100)]
    [InlineData(1e300)]
    [InlineData(double.NegativeInfinity)]
    public void A_latitude_beyond_a_pole_throws_with_its_value(double latitude)
    {
        Action[] calls =
        [
            .. Lookup.WithInverses(Earth).Where(lookup => lookup.Name != "LatitudeFromMeridianArc")
                .Select(lookup => (Action)(() => lookup.One(latitude))),
            () => Earth.IsometricLatitude(latitude),
            () => Earth.RadiusInAzimuth(latitude, 0),
            () => Earth.Factors(latitude),
        ];
        Assert.All(calls, call => Assert.Equal(latitude, Assert.Throws<ArgumentOutOfRangeException>(call).ActualValue));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    [InlineData(100)]
    public void A_batch_names_the_index_of_a_bad_value_and_writes_nothing(int index) => Assert.All(Lookup.WithInverses(Earth), lookup =>
    {
        double[] values = [.. Enumerable.Repeat(45.0, 101)];
        values[index] = -2e7;
        double[] before = [.. values];

        var error = Assert.Throws<ArgumentOutOfRangeException>(() => lookup.Batch(values, values));

        Assert.Equal(-2e7, error.ActualValue);
        Assert.Contains($"index {index} ", error.Message, StringComparison.Ordinal);
        Assert.Equal(before, values);
    });

    [Fact]
    public void An_arc_may_pass_the_pole_by_the_stated_error_and_no_more()
    {
        const double Quadrant = 10001965.729312724;
        Assert.Equal(-90, Earth.LatitudeFromMeridianArc(-Quadrant - 0.99 * Earth.MaxLookupError));
        double[] arcs = [.. Enumerable.Repeat(Quadrant + 0.99 * Earth.MaxLookupError, 9)];
        Earth.LatitudeFromMeridianArc(arcs, arcs);
        Assert.All(arcs, latitude => Assert.Equal(90, latitude));
        Assert.Throws<ArgumentOutOfRangeException>("metres", () => Earth.LatitudeFromMeridianArc(Quadrant + 1.01 * Earth.MaxLookupError));
    }

    [Fact]
    public void Missing_data_gives_NaN()
    {
        Assert.All(Lookup.WithInverses(Earth), lookup => Assert.Equal(double.NaN, lookup.One(double.NaN)));
        Assert.All(
            [
                Earth.IsometricLatitude(double.NaN), Earth.LatitudeFromIsometric(double.NaN),
                Earth.RadiusInAzimuth(double.NaN, 0), Earth.RadiusInAzimuth(0, double.NaN),
            ],
            value => Assert.Equal(double.NaN, value));
        Assert.Equal(
            new PositionFactors(double.NaN, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN),
            Earth.Factors(double.NaN));
    }

    [Fact]
    public void Any_finite_azimuth_is_valid_and_an_infinite_one_throws()
    {
        // 10²² is exact in a double, and leaves 280 when divided by 360.
        Assert.Equal(Earth.RadiusInAzimuth(30, 280), Earth.RadiusInAzimuth(30, 1e22));
        Assert.Throws<ArgumentOutOfRangeException>("azimuth", () => Earth.RadiusInAzimuth(30, double.PositiveInfinity));
    }

    [Theory]
    [InlineData(0, 20, 9)]
    [InlineData(0, 1, 10)]
    [InlineData(9, 0, 10)]
    public void Results_that_are_too_short_or_partly_overlap_throw_before_anything_is_written(int inputStart, int resultsStart, int room)
    {
        double[] buffer = [.. Enumerable.Repeat(45.0, 30)];
        Assert.Throws<ArgumentException>(
            "results", () => Earth.MeridianArc(buffer.AsSpan(inputStart, 10), buffer.AsSpan(resultsStart, room)));
        Assert.All(buffer, value => Assert.Equal(45, value));
    }
}
