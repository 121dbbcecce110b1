using System.Runtime.InteropServices;

namespace GeoGen.Tests.Lines;

public class LineInputTests
{
    private static readonly double[] Extremes = [1e12, -1e18, 1e30, double.MaxValue, double.Epsilon];

    private static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    [Theory]
    [InlineData(double.NaN, 2, 3, 4)]
    [InlineData(1, double.NaN, 3, 4)]
    [InlineData(1, 2, double.NaN, 0)]
    [InlineData(90, 2, 0, double.NaN)]
    public void NaN_in_any_one_input_gives_NaN_in_every_result(double first, double second, double third, double fourth)
    {
        GeoPoint from = new(first, second), to = new(third, fourth), missing = new(double.NaN, double.NaN);
        var points = new GeoPoint[3];
        Earth.Waypoints(from, to, points);

        Assert.All([Earth.Distance(from, to), Earth.PathLength([from, to])], length => Assert.Equal(double.NaN, length));
        Assert.All(
            [Earth.Inverse(from, to), Earth.RhumbInverse(from, to)],
            course => Assert.Equal(new Course(double.NaN, double.NaN, double.NaN), course));
        Assert.All(
            [Earth.Direct(from, third, fourth), Earth.RhumbDirect(from, third, fourth)],
            arrival => Assert.Equal(new Arrival(missing, double.NaN), arrival));
        Assert.Equal([missing, missing, missing], points);
    }

    /// <summary>10²² is exact in a double, and leaves 280 when divided by 360.</summary>
    [Theory]
    [InlineData(1e22)]
    [InlineData(280 + 360e6)]
    [InlineData(-440)]
    public void Any_finite_longitude_or_azimuth_means_its_remainder(double angle)
    {
        Assert.Equal(Earth.Inverse(new(10, -80), new(20, 0.1)), Earth.Inverse(new(10, angle), new(20, 0.1)));
        Assert.Equal(Earth.RhumbInverse(new(20, 0.1), new(10, -80)), Earth.RhumbInverse(new(20, 0.1), new(10, angle)));
        Assert.Equal(Earth.Direct(new(10, -80), -80, 1e6), Earth.Direct(new(10, angle), angle, 1e6));
        Assert.Equal(Earth.RhumbDirect(new(10, -80), -80, 1e6), Earth.RhumbDirect(new(10, angle), angle, 1e6));
        Assert.Equal(new Arrival(new(10.1, -80), -80), Earth.Direct(new(10.1, angle), angle, 0));
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Any_finite_distance_gives_a_point_on_the_line(string body) => Assert.All(Extremes, distance =>
    {
        // Clairaut: the radius of the parallel times the azimuth's sine is the same all along a geodesic.
        IEllipsoid e = Bodies.Named(body);
        Arrival end = e.Direct(new(0, 20), 30, distance);
        Assert.InRange(end.Point.Longitude, -180, 180);
        Assert.Equal(e.SemiMajorAxis / 2, e.ParallelRadius(end.Point.Latitude) * double.SinPi(end.Azimuth / 180), e.MaxLookupError);
    });

    [Fact]
    public void An_infinite_azimuth_or_distance_throws_and_a_batch_names_its_index()
    {
        Assert.Throws<ArgumentOutOfRangeException>("azimuth", () => Earth.Direct(default, double.PositiveInfinity, 1));
        Assert.Throws<ArgumentOutOfRangeException>("distance", () => Earth.Direct(default, 1, double.NegativeInfinity));
        Assert.Throws<ArgumentOutOfRangeException>("azimuth", () => Earth.RhumbDirect(default, double.PositiveInfinity, 1));
        Assert.Throws<ArgumentOutOfRangeException>("distance", () => Earth.RhumbDirect(default, 1, double.NegativeInfinity));
        Assert.Throws<ArgumentOutOfRangeException>(
            "azimuths", () => Earth.Direct(new GeoPoint[1], [double.NegativeInfinity], [1], new Arrival[1]));
        var error = Assert.Throws<ArgumentOutOfRangeException>(
            "distances", () => Earth.Direct(new GeoPoint[3], [1, 2, 3], [1, 2, double.PositiveInfinity], new Arrival[3]));
        Assert.Contains("index 2 ", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Spans_that_do_not_fit_throw_before_anything_is_written()
    {
        GeoPoint[] three = [new(1, 2), new(3, 4), new(5, 6)], before = [.. three];
        var results = new double[3];

        Assert.Throws<ArgumentException>("to", () => Earth.Distance(three.AsSpan(0, 1), three, results));
        Assert.Throws<ArgumentException>("to", () => Earth.Inverse(three, three.AsSpan(1), new Course[3]));
        Assert.Throws<ArgumentException>("azimuths", () => Earth.Direct(three, [1], [1, 2, 3], new Arrival[3]));
        Assert.Throws<ArgumentException>("distances", () => Earth.Direct(three, [1, 2, 3], [1], new Arrival[3]));
        Assert.Throws<ArgumentException>("results", () => Earth.Distance(new(1, 2), three, results.AsSpan(1)));
        Assert.Throws<ArgumentException>(
            "results", () => Earth.Distance(three, three, MemoryMarshal.Cast<GeoPoint, double>(three.AsSpan())));
        Assert.Throws<ArgumentException>("points", () => Earth.Waypoints(default, new(7, 8), three.AsSpan(0, 1)));
        Assert.Equal(before, three);
        Assert.Equal([0, 0, 0], results);
    }
}
