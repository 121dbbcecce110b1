using System.Globalization;
using CsCheck;

namespace GeoGen.Tests.Text;

public class PointParsingTests
{
    private const double NeboLatitude = 39 + 48 / 60.0 + 38.316 / 3600;
    private const double NeboLongitude = -(111 + 45 / 60.0 + 56.235 / 3600);

    [Theory]
    [InlineData("39°48′38.316″N 111°45′56.235″W")]
    [InlineData("39°48'38.316\"N, 111°45'56.235\"W")]
    [InlineData("39º 48’ 38.316” n; 111º 45’ 56.235’’ w")]
    [InlineData("39°48'38.316''N111°45'56.235''W")]
    [InlineData("N39°48′38.316″ W111°45′56.235″")]
    [InlineData("N 39°48′38.316″ 111°45′56.235″ W")]
    [InlineData("111°45′56.235″W 39°48′38.316″N")]
    [InlineData("W 111 45 56.235 N 39 48 38.316")]
    [InlineData("39 48 38.316 North / 111 45 56.235 West")]
    [InlineData("39 48 38.316, -111 45 56.235")]
    [InlineData("39:48:38.316 -111:45:56.235")]
    [InlineData("+39:48:38.316N,111:45:56.235W")]
    [InlineData("39°48′38.316 −111°45′56.235")]
    [InlineData("39d48'38.316\"N 111d45'56.235\"W")]
    [InlineData("39d48m38.316sN 111d45m56.235sW")]
    [InlineData("39 deg 48' 38.316\" N, 111 deg 45' 56.235\" W")]
    [InlineData("39 degrees 48 minutes 38.316 seconds north, 111 Degrees 45 Minutes 56.235 Seconds West")]
    [InlineData("39°48′38″.316N 111°45′56″.235W")]
    [InlineData("39°48′.6386N 111°45′.93725W")]
    [InlineData("39-48-38.316N 111-45-56.235W")]
    [InlineData("39°48.6386′N 111°45.93725′W")]
    [InlineData("\u200E39°\u00A048′\u202F38.316″\u00A0N\t111°45′56.235″W\r\n")]
    public void Every_way_of_writing_Mount_Nebo_gives_one_point(string text)
    {
        GeoPoint point = GeoPoint.Parse(text);

        Assert.Equal(NeboLatitude, point.Latitude, 3e-14);
        Assert.Equal(NeboLongitude, point.Longitude, 3e-14);
    }

    [Theory]
    [InlineData("1.5,-2.5", 1.5, -2.5)]
    [InlineData("1,2", 1, 2)]
    [InlineData("(.5 2.)", 0.5, 2)]
    [InlineData("1.5° -2.5°", 1.5, -2.5)]
    [InlineData("40°.5 -79°.25", 40.5, -79.25)]
    [InlineData("1° .5°", 1, 0.5)]
    [InlineData("1e1 2E2", 10, 200)]
    [InlineData("N51E5", 51, 5)]
    [InlineData("5E51N", 51, 5)]
    [InlineData("33.5s 18.25e", -33.5, 18.25)]
    [InlineData("33d30'00s 18d15'e", -33.5, 18.25)]
    [InlineData("33.5S, -18", -33.5, -18)]
    [InlineData("-0°15′, -0:30", -0.25, -0.5)]
    [InlineData("90N 540E", 90, 540)]
    public void Signs_letters_and_exponents_are_told_apart(string text, double latitude, double longitude) =>
        Assert.Equal(new GeoPoint(latitude, longitude), GeoPoint.Parse(text));

    [Theory]
    [InlineData("nl-NL", "N51° 12.768 E5° 43.849", 51.2128, 5.730817)]
    [InlineData("de-DE", "55.10694, 12.5", 55.10694, 12.5)]
    [InlineData("tr-TR", "55 NORTH 12 east", 55, 12)]
    [InlineData("ar-SA", "-55.5 -12.5", -55.5, -12.5)]
    public void The_culture_does_not_change_the_reading(string culture, string text, double latitude, double longitude)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            GeoPoint point = Read<GeoPoint>(text, CultureInfo.CurrentCulture);

            Assert.Equal(latitude, point.Latitude, 5e-7);
            Assert.Equal(longitude, point.Longitude, 5e-7);
            Assert.Equal("1° 30′ 00.0″ S, 0° 00′ 04.5″ E", new GeoPoint(-1.5, 0.00125).ToDmsString(1));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("", "no number")]
    [InlineData("London", "Write decimal degrees")]
    [InlineData("1.2.3 4", "Write decimal degrees")]
    [InlineData("1, Infinity", "Write decimal degrees")]
    [InlineData("12.5", "both a latitude and a longitude")]
    [InlineData("12.5,", "both a latitude and a longitude")]
    [InlineData("39° 48′ 38.3", "both a latitude and a longitude")]
    [InlineData("-10° N, 5° E", "sign conflicts with the hemisphere")]
    [InlineData("10° N, -5° W", "sign conflicts with the hemisphere")]
    [InlineData("+10° S, 5° E", "sign conflicts with the hemisphere")]
    [InlineData("10N 20S", "the other the longitude")]
    [InlineData("10E 20W", "the other the longitude")]
    [InlineData("51,5° N", "the other the longitude")]
    [InlineData("N10S, 20", "one hemisphere letter")]
    [InlineData("10°60′ 20°", "less than 60")]
    [InlineData("10:20:60 20", "less than 60")]
    [InlineData("10.5°30′ 20°", "Only the last")]
    [InlineData("10°-30′, 20°", "only before the degrees")]
    [InlineData("10°30″20′, 20°", "in that order")]
    [InlineData("1:2:3:4 5", "too many parts")]
    [InlineData("1, 2, 3", "too many parts")]
    [InlineData("55,10694 12,5", "not a comma")]
    [InlineData("55,1 12", "not a comma")]
    [InlineData("40,5°", "not a comma")]
    [InlineData("12°30,5′", "not a comma")]
    [InlineData("40°, 26′", "start with its degrees")]
    [InlineData("55.1 12 30", "unclear where the latitude ends")]
    [InlineData("10 20 30 40", "unclear where the latitude ends")]
    [InlineData("10-20, 5", "Dashes")]
    public void What_is_wrong_or_ambiguous_is_refused_with_its_cause(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => GeoPoint.Parse(text)).Message);
        Assert.False(GeoPoint.TryParse(text, out GeoPoint point));
        Assert.Equal(default, point);
    }

    [Theory]
    [InlineData("100, 0", "swapped")]
    [InlineData("90°00′01″N 0°E", "swapped")]
    [InlineData("0, 1e999", "finite")]
    public void An_angle_out_of_range_is_refused_as_the_constructor_refuses_it(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<ArgumentOutOfRangeException>(() => GeoPoint.Parse(text)).Message);
        Assert.False(GeoPoint.TryParse(text, out _));
    }

    [Fact]
    public void Null_is_not_a_position()
    {
        Assert.Throws<ArgumentNullException>(() => GeoPoint.Parse((string)null!));
        Assert.False(GeoPoint.TryParse((string?)null, out _));
    }

    [Fact]
    public void ToString_parses_back_to_the_same_bits()
    {
        double[] edges = [0.0, -0.0, double.NaN, double.Epsilon, 1e-5, -1e-300, 90, -90];
        Gen<double> special = Gen.Int[0, edges.Length - 1].Select(index => edges[index]);
        Gen<double> anyFinite = Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite);
        Gen.Select(Gen.OneOf(special, Gen.Double[-90, 90]), Gen.OneOf(special, anyFinite), (north, east) => new GeoPoint(north, east))
            .Each(5000, point => Assert.Equal(Bits(point), Bits(GeoPoint.Parse(point.ToString()))));

        static (long, long) Bits(GeoPoint point) => (BitsOf(point.Latitude), BitsOf(point.Longitude));
        static long BitsOf(double value) => double.IsNaN(value) ? -1 : BitConverter.DoubleToInt64Bits(value);
    }

    [Fact]
    public void No_text_makes_TryParse_throw() =>
        Gen.String[Gen.Char["0123456789.,;:-+ °'\"NSEWdmsea()"], 0, 24]
            .Each(20_000, text => Assert.Equal(GeoPoint.TryParse(text, out _), Record.Exception(() => GeoPoint.Parse(text)) is null));

    [Fact]
    public void Reading_allocates_nothing_whether_or_not_it_succeeds()
    {
        static bool ReadBoth() => GeoPoint.TryParse("39°48′38.316″N 111°45′56.235″W", out _) && !GeoPoint.TryParse("-10 N, 5 E", out _);
        Assert.True(ReadBoth());

        Allocations.AssertNone(() => ReadBoth());
    }

    private static T Read<T>(string text, IFormatProvider provider)
        where T : ISpanParsable<T>
    {
        Assert.True(T.TryParse(text, provider, out T? tried));
        Assert.Equal(tried, T.Parse(text.AsSpan(), provider));
        return T.Parse(text, provider);
    }
}
