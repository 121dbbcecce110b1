using System.Globalization;
using CsCheck;

namespace GeoGen.Tests.Text;

public class SpellingPropertyTests
{
    private static readonly Func<WrittenAngle, string>[] WithLetter =
    [
        a => $"{a.Unsigned}{a.Letter}",
        a => $"{a.Letter} {a.Unsigned}°",
        a => $"{a.D}°{a.M}′{a.S}″{a.Letter}",
        a => $"{a.D}º {a.M}’ {a.S}'' {char.ToLowerInvariant(a.Letter)}",
        a => $"{a.D}d{a.M}m{a.S}s{a.Letter}",
        a => $"{a.D} deg {a.M} min {a.S} sec {a.Word}",
        a => $"{a.Letter}{a.D}° {a.DecimalM}",
        a => $"{a.D}°{a.DecimalM.Replace(".", "′.", StringComparison.Ordinal)}{a.Letter}",
        a => $"{a.D} {a.M} {a.S} {a.Letter}",
        a => $"{a.D}-{a.M}-{a.S}{a.Letter}",
        a => $"{a.PaddedDegrees}{a.Letter}",
        a => $"{a.PaddedMinutes}{a.Letter}",
        a => $"{a.Letter}{a.PaddedSeconds}",
    ];

    private static readonly Func<WrittenAngle, string>[] WithSign =
    [
        a => a.Signed,
        a => $"{a.Sign}{a.Unsigned}°",
        a => $"{a.Minus}{a.D}:{a.M}:{a.S}",
        a => $"{(a.IsNegative ? "−" : "")}{a.D}°{a.M}'{a.S}\"",
    ];

    private static IEnumerable<string> Spellings(WrittenAngle lat, WrittenAngle lon) =>
    [
        .. WithLetter.Concat(WithSign).SelectMany(spell => new[]
        {
            $"{spell(lat)} {spell(lon)}",
            $"{spell(lat)},{spell(lon)}",
            $"({spell(lat)}; {spell(lon)})",
            $"Lat: {spell(lat)} Lon: {spell(lon)}",
            $"longitude={spell(lon)}&latitude={spell(lat)}",
        }),
        .. WithLetter.SelectMany(spell => new[] { $"{spell(lon)} / {spell(lat)}", $"{spell(lon)} {spell(lat)}" }),
        $"{lat.Minus}{lat.D} {lat.M} {lat.S}, {lon.Minus}{lon.D} {lon.M} {lon.S}",
        $"{lat.Sign}{lat.PaddedDegrees}{lon.Sign}{lon.PaddedDegrees}+012.5/",
        $"{lat.Sign}{lat.Unsigned}{lon.Sign}{lon.Unsigned}/",
        $"{lat.Sign}{lat.PaddedMinutes}{lon.Sign}{lon.PaddedMinutes}",
        $"{lat.Sign}{lat.PaddedSeconds}{lon.Sign}{lon.PaddedSeconds}-3CRSWGS_84/",
        $"{lat.PaddedSeconds}{lat.Letter}{lon.PaddedSeconds}{lon.Letter}",
        $"{lat.PaddedMinutes},{lat.Letter},{lon.PaddedMinutes},{lon.Letter}",
        $"geo:{lat.Signed},{lon.Signed},197;u=5",
        $"geo:0,0?q={lat.Signed},{lon.Signed}(Here)",
        $"SRID=4326;POINT({lon.Signed} {lat.Signed})",
    ];

    /// <summary>Beside each stand the two things that it could mean.</summary>
    private static IEnumerable<string> Ambiguities(WrittenAngle lat, WrittenAngle lon) =>
    [
        $"{lat.D} {lat.M} {lon.M}", // the middle number is minutes, or the longitude
        $"{lat.D} {lat.M} {lon.M} {lat.M}", // two and two parts, or three and one
        $"{lat.D},{lat.M},{lon.D}", // either comma is the decimal mark
        $"{lat.D},{lat.M} {lon.M}", // a decimal comma, or a longitude with minutes
        $"{lat.D},{lat.M}°", // one angle, or two
        $"-{lat.Unsigned}S {lon.Unsigned}{lon.Letter}", // south, or its opposite
        $"{lon.Unsigned}{lon.Letter} {lat.Unsigned}{lon.Letter}", // either letter is the slip
        $"{lat.Signed}, {lon.Minus}0{lon.PaddedMinutes[1..]}", // degrees, or degrees and minutes
        $"{lat.PaddedMinutes}{lat.Letter} {lon.PaddedMinutes[2..]}{lon.Letter}", // degrees, or minutes that lost two zeros
        $"{lat.PaddedSeconds}{lat.Letter} {lon.PaddedMinutes}{lon.Letter}", // minutes, or seconds that lost two zeros
        $"{lat.Sign}{lat.PaddedMinutes}{lon.Sign}{lon.PaddedDegrees}", // the same in ISO 6709
        $"Lat: {lon.Unsigned}{lon.Letter} Lon: {lat.Unsigned}{lat.Letter}", // by the labels, or by the letters
        $"POINT({lat.Signed}, {lon.Signed})", // in the order of well-known text, or in that of a pair with a comma
        $"geo:1,2?q={lat.Signed},{lon.Signed}", // the path, or the query
    ];

    [Fact]
    public void Every_spelling_of_a_point_reads_back_with_or_without_an_invisible_mark() =>
        Gen.Select(WrittenAngle.Pairs, Gen.Char["\u200B\u200E\u200F\u202A\u202C\u2066\u2069\uFEFF"], Gen.Int[0, 999]).Each(300, drawn =>
        {
            ((WrittenAngle lat, WrittenAngle lon), char mark, int place) = drawn;
            foreach (string text in Spellings(lat, lon))
            {
                GeoPoint point = GeoPoint.Parse(text);
                double error = Math.Max(Math.Abs(point.Latitude - lat.Value), Math.Abs(point.Longitude - lon.Value));
                Assert.True(error < 6e-14, $"{text}: {point}");
                Assert.Equal(point, GeoPoint.Parse(text.Insert(place % (text.Length + 1), $"{mark}")));
            }
        });

    [Fact]
    public void A_decimal_of_any_length_gives_the_bits_of_double_Parse() =>
        Gen.Select(Gen.String[Gen.Char['0', '9'], 0, 3], Gen.String[Gen.Char['0', '9'], 1, 22]).Each(20_000, digits =>
        {
            string text = $"{digits.Item1}.{digits.Item2}";
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), AngleText.Parse(text));
        });

    [Fact]
    public void Text_that_could_mean_two_points_is_refused() =>
        WrittenAngle.Pairs.Each(1000, pair =>
            Assert.All(Ambiguities(pair.Lat, pair.Lon), text => Assert.False(GeoPoint.TryParse(text, out _), text)));

    [Fact]
    public void No_damage_to_a_spelling_makes_TryParse_throw() =>
        WrittenAngle.Pairs.Each(3, pair => Assert.All(Spellings(pair.Lat, pair.Lon), text =>
        {
            for (int at = 0; at < text.Length; at++)
            {
                foreach (string damaged in (string[])[text[..at], text[at..], text.Remove(at, 1), text.Insert(at, text[at..(at + 1)])])
                {
                    Assert.True(GeoPoint.TryParse(damaged, out GeoPoint point) || point == default, damaged);
                }
            }
        }));
}
