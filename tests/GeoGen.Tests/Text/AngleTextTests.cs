using CsCheck;

namespace GeoGen.Tests.Text;

public class AngleTextTests
{
    [Theory]
    [InlineData("-0°15′", AngleKind.Plain, -0.25)]
    [InlineData("355 30", AngleKind.Plain, 355.5)]
    [InlineData("45′", AngleKind.Plain, 0.75)]
    [InlineData("10°9″", AngleKind.Plain, 10.0025)]
    [InlineData("S 0:15", AngleKind.Latitude, -0.25)]
    [InlineData("200.5W", AngleKind.Longitude, -200.5)]
    [InlineData("0030N", AngleKind.Latitude, 0.5)]
    [InlineData("W0793000.0", AngleKind.Longitude, -79.5)]
    [InlineData("051.5", AngleKind.Plain, 51.5)]
    [InlineData("12345.5", AngleKind.Longitude, 12345.5)]
    [InlineData("32 59 60.00", AngleKind.Plain, 33)]
    [InlineData("-90.00000000000003", AngleKind.Latitude, -90)]
    [InlineData("90.00000000000003", AngleKind.Longitude, 90.00000000000003)]
    [InlineData("\u202A-\u200E1\u20602.5\u202C", AngleKind.Plain, -12.5)]
    [InlineData("nan", AngleKind.Latitude, double.NaN)]
    public void A_single_angle_is_read(string text, AngleKind kind, double degrees)
    {
        Assert.Equal(degrees, AngleText.Parse(text, kind));
        Assert.True(AngleText.TryParse(text, kind, out double tried));
        Assert.Equal(degrees, tried);
    }

    [Theory]
    [InlineData("-10° N", AngleKind.Latitude, "sign conflicts with the hemisphere")]
    [InlineData("10° E", AngleKind.Latitude, "takes N or S")]
    [InlineData("10° S", AngleKind.Longitude, "takes E or W")]
    [InlineData("10° W", AngleKind.Plain, "takes a sign")]
    [InlineData("10,5", AngleKind.Plain, "not a comma")]
    [InlineData("10:", AngleKind.Plain, "Write decimal degrees")]
    [InlineData("0510000.00", AngleKind.Plain, "run together")]
    [InlineData("-07958.933", AngleKind.Longitude, "run together")]
    [InlineData("4026.767", AngleKind.Latitude, "run together")]
    [InlineData("7958.933W", AngleKind.Longitude, "its longitude 5")]
    [InlineData("4026.767N", AngleKind.Plain, "takes a sign")]
    [InlineData("N", AngleKind.Latitude, "no number")]
    public void A_bad_angle_is_refused_with_its_cause(string text, AngleKind kind, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => AngleText.Parse(text, kind)).Message);
        Assert.False(AngleText.TryParse(text, kind, out _));
    }

    [Fact]
    public void Only_a_latitude_must_stay_within_ninety_degrees()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => AngleText.Parse("91", AngleKind.Latitude));
        Assert.Throws<ArgumentOutOfRangeException>(() => AngleText.Format(91, AngleKind.Latitude));
        Assert.False(AngleText.TryParse("91", AngleKind.Latitude, out _));
        Assert.True(AngleText.TryParse("91", out _));
    }

    [Theory]
    [InlineData(1 + 59.9 / 3600, AngleKind.Plain, 0, "1° 01′ 00″")]
    [InlineData(59.9999999, AngleKind.Latitude, 3, "60° 00′ 00.000″ N")]
    [InlineData(-0.25, AngleKind.Plain, 0, "-0° 15′ 00″")]
    [InlineData(-0.25, AngleKind.Latitude, 1, "0° 15′ 00.0″ S")]
    [InlineData(-1e-9, AngleKind.Longitude, 2, "0° 00′ 00.00″ E")]
    [InlineData(-(111 + 45 / 60.0 + 6.035 / 3600), AngleKind.Longitude, 3, "111° 45′ 06.035″ W")]
    [InlineData(1e15, AngleKind.Plain, 9, "1000000000000000° 00′ 00.000000000″")]
    [InlineData(double.NaN, AngleKind.Latitude, 3, "NaN")]
    public void Rounding_carries_and_the_sign_survives(double degrees, AngleKind kind, int decimals, string text) =>
        Assert.Equal(text, AngleText.Format(degrees, kind, decimals));

    [Theory]
    [InlineData(double.PositiveInfinity, 0)]
    [InlineData(1, -1)]
    [InlineData(1, 10)]
    public void What_cannot_be_written_throws(double degrees, int decimals) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => AngleText.Format(degrees, decimals: decimals));

    [Fact]
    public void The_largest_angle_fits_a_string_and_a_short_span_is_refused()
    {
        Assert.Matches(@"^17976931348623157\d{292}° 00′ 00.000000000″ W$", AngleText.Format(-double.MaxValue, AngleKind.Longitude, 9));
        Assert.False(AngleText.TryFormat(1, new char[5], out int written));
        Assert.Equal(0, written);
    }

    [Fact]
    public void Writing_into_a_span_allocates_nothing()
    {
        static bool Write() => AngleText.TryFormat(-999.5, stackalloc char[32], out _, AngleKind.Longitude, 9);
        Assert.True(Write());

        Allocations.AssertNone(() => Write());
    }

    [Fact]
    public void A_written_point_reads_back_within_half_its_last_place() =>
        Gen.Select(Gen.Double[-90, 90], Gen.Double[-180, 180], Gen.Int[0, 9]).Each(5000, drawn =>
        {
            (double latitude, double longitude, int decimals) = drawn;
            GeoPoint read = GeoPoint.Parse(new GeoPoint(latitude, longitude).ToDmsString(decimals));
            double halfPlace = 0.5 / 3600 / Math.Pow(10, decimals) + 6e-14;
            Assert.Equal(latitude, read.Latitude, halfPlace);
            Assert.Equal(longitude, read.Longitude, halfPlace);
        });
}
