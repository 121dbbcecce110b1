using System.Globalization;

namespace GeoGen.Tests.Text;

/// <summary>Positions as devices, standards and other programs write them.</summary>
public class NotationTests
{
    private const string ZoneTable = "/usr/share/zoneinfo/zone.tab";

    public static TheoryData<string, double, double> Read { get; } = new()
    {
        { "+0019+03225", 19 / 60.0, 32 + 25 / 60.0 },
        { "-0019-00025/", -19 / 60.0, -25 / 60.0 },
        { "+404251-0740023", 40 + 42 / 60.0 + 51 / 3600.0, -(74 + 23 / 3600.0) },
        { "+4012.22-07500.25/", 40 + 12.22 / 60, -(75 + 0.25 / 60) },
        { "+40-075/", 40, -75 },
        { "+01.5515+110.3584/", 1.5515, 110.3584 },
        { "+36.3506-082.6985", 36.3506, -82.6985 },
        { "+36.3506−082.6985-012.345/", 36.3506, -82.6985 },
        { "+48.8577+2.295/", 48.8577, 2.295 },
        { "+27.5916+086.5640+8850CRSWGS_84/", 27.5916, 86.564 },
        { "+10+20", 10, 20 },
        { "4620N05805W", 46 + 20 / 60.0, -(58 + 5 / 60.0) },
        { "46N058W", 46, -58 },
        { "0030N 00100E", 0.5, 1 },
        { "S462013 E0580503", -(46 + 20 / 60.0 + 13 / 3600.0), 58 + 5 / 60.0 + 3 / 3600.0 },
        { "05805E4620N", 46 + 20 / 60.0, 58 + 5 / 60.0 },
        { "4026.767N 07958.933W", 40 + 26.767 / 60, -(79 + 58.933 / 60) },
        { "4026.767,N,07958.933,W", 40 + 26.767 / 60, -(79 + 58.933 / 60) },
        { "geo:53.33,-3.83", 53.33, -3.83 },
        { "GEO:53,3,197;crs=WGS84;u=35", 53, 3 },
        { "geo:53.33,-3.83?z=11&q=inns", 53.33, -3.83 },
        { "geo:0,0?q=53.33%2C-3.83(Inn)", 53.33, -3.83 },
        { "POINT(-73.9857 40.7484)", 40.7484, -73.9857 },
        { "point zm ( 1e1 2e1 3 4 )", 20, 10 },
        { "SRID=4326;POINT Z (-73.9857 40.7484 443)", 40.7484, -73.9857 },
        { "Lat: 40.7484 Lon: -73.9857", 40.7484, -73.9857 },
        { "lng=-73.9857&lat=1e-5", 1e-5, -73.9857 },
        { "Latitude 40 45 N, Long. 73°30′ W", 40.75, -73.5 },
        { "N34 58 0.00 E32 52 60.00", 34 + 58 / 60.0, 32 + 53 / 60.0 },
        { "34°59′60″, 32°60.000′", 35, 33 },
        { "345960N0325960E", 35, 33 },
        { "-90.00000000000003, 10", -90, 10 },
        { "POINT(10 90.000000001)", 90, 10 },
        { "\u202A53.33, \u2066-\u200E3.8\u20603\u2069\u202C", 53.33, -3.83 },
        { "\uFEFF\u202Ageo:53.33,-3.83\u202C", 53.33, -3.83 },
        { "\u061C(53.33, -3.83)\u200F", 53.33, -3.83 },
        { "53.33\u200B-3.83", 53.33, -3.83 },
    };

    public static TheoryData<string, string> Refused { get; } = new()
    {
        { "51.5, 0510000.00", "run together" },
        { "4026.767 -07958.933", "run together" },
        { "4026.767, -12218.5", "run together" },
        { "geo:0019,03225", "run together" },
        { "+0019+3225", "its longitude 5" },
        { "+40+12200", "its longitude 5" },
        { "4026.767N 7958.933W", "its longitude 5" },
        { "0030.5N 100.5E", "its longitude 5" },
        { "462013N 05805W", "its longitude 5" },
        { "4620N 99900W", "its longitude 5" },
        { "4660N05805W", "less than 60" },
        { "+406051-0740023", "less than 60" },
        { "N34 58 0 E32 52 60.01", "less than 60" },
        { "N34 60.0 10 E32", "Only the last" },
        { "-39-48.5", "both a latitude and a longitude" },
        { "53.33,-3.83,197", "third number" },
        { "53.33, -3.83, 197.5", "third number" },
        { "53.33 -3.83 197", "third number" },
        { "53,33,4", "not a comma" },
        { "53.33,-3.83,197,4", "too many parts" },
        { "+35.89+139.94CRSJGD2011/", "other than WGS 84" },
        { "geo:53.33,-3.83;crs=Moon-2011", "other than WGS 84" },
        { "SRID=3857;POINT(10 20)", "other than WGS 84" },
        { "geo:53.33", "A geo: link" },
        { "geo:53,33,-3,83", "A geo: link" },
        { "geo:0,0?q=Conwy", "is a search" },
        { "geo:1,2?q=3,4", "is a search" },
        { "POINT EMPTY", "A POINT holds" },
        { "POINT(40.7, -73.9)", "A POINT holds" },
        { "Lat: 40 Lat: 41", "label" },
        { "Lat: 40", "label" },
        { "Lat.5 Lon.5", "Write decimal degrees" },
        { "Lat: 73 W Lon: 40 N", "the other the longitude" },
        { "Lat: 40,7 Lon: 73,9", "not a comma" },
        { "53.33, \u00AD3.83", "Write decimal degrees" },
    };

    [Theory]
    [MemberData(nameof(Read))]
    public void Each_notation_is_read_by_its_own_rules(string text, double latitude, double longitude)
    {
        GeoPoint point = GeoPoint.Parse(text);

        Assert.Equal(latitude, point.Latitude, 3e-14);
        Assert.Equal(longitude, point.Longitude, 3e-14);
        Assert.True(GeoPoint.TryParse(text, out GeoPoint tried));
        Assert.Equal(point, tried);
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void What_breaks_its_notation_is_refused_with_the_cause(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => GeoPoint.Parse(text)).Message);
        Assert.False(GeoPoint.TryParse(text, out _));
    }

    [Theory]
    [InlineData("90.000000002, 0")]
    [InlineData("POINT(40.7484 -122.3)")]
    [InlineData("9100N00000E")]
    public void A_latitude_further_past_the_pole_than_a_rounding_is_refused(string text)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => GeoPoint.Parse(text));
        Assert.False(GeoPoint.TryParse(text, out _));
    }

    [Fact]
    public void No_notation_allocates_whether_or_not_it_is_read()
    {
        string[] texts = [.. Read.Concat(Refused).Select(row => (string)row[0])];
        Action readAll = () => Array.ForEach(texts, static text => _ = GeoPoint.TryParse(text, out _));
        readAll();

        Allocations.AssertNone(readAll);
    }

    [Fact]
    public void Marks_in_a_text_too_long_to_copy_are_still_ignored() =>
        Assert.Equal(new GeoPoint(1.5, 2), GeoPoint.Parse($"\u202A1.5,{new string(' ', 100_000)}2\u202C"));

    [FactNeeding(ZoneTable)]
    public void Every_position_of_the_time_zone_database_is_read()
    {
        string[] positions = [.. File.ReadLines(ZoneTable).Where(line => !line.StartsWith('#')).Select(line => line.Split('\t')[1])];

        Assert.InRange(positions.Length, 400, 500);
        Assert.All(positions, text =>
        {
            int cut = text.LastIndexOfAny(['+', '-']);
            GeoPoint point = GeoPoint.Parse(text);
            Assert.Equal(Degrees(text[..cut], 2), point.Latitude, 3e-14);
            Assert.Equal(Degrees(text[cut..], 3), point.Longitude, 3e-14);
        });

        // The table's own heading gives the layout: a sign, then DDMM or DDMMSS, with one more D in a longitude.
        static double Degrees(string angle, int width)
        {
            string digits = angle[1..].PadRight(width + 4, '0');
            double Part(Range range) => double.Parse(digits[range], CultureInfo.InvariantCulture);
            return (angle[0] == '-' ? -1 : 1) * (Part(..width) + Part(width..^2) / 60 + Part(^2..) / 3600);
        }
    }
}
