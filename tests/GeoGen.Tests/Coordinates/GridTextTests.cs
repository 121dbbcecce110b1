using CsCheck;

namespace GeoGen.Tests.Coordinates;

public class GridTextTests
{
    private static Wgs84Ellipsoid Earth => default;

    [Theory]
    [InlineData("4north 500000 4649776"), InlineData("04n 500000 4649776"), InlineData(" 4 NORTH\t500000.0  4649776.00\r\n")]
    [InlineData("4T 0500000 4649776"), InlineData("4t5000004649776"), InlineData("04T05000004649776"), InlineData("4,N,500000,4649776")]
    [InlineData("4 T 500000mE 4649776mN"), InlineData("4T500000me4649776mn"), InlineData("4T 500000.00 m E, 4649776.00 m N")]
    [InlineData("4T 500000E 4649776N"), InlineData("4T 500000E4649776N"), InlineData("4T 4649776mN 500000mE")]
    [InlineData("4n 500000m 4649776m"), InlineData("UTM Zone 4N E 500000 N 4649776")]
    [InlineData("zone: 4 north, N: 4649776 m, E: 500000 m"), InlineData("\u202A4T\u00A0500000\u00A04649776\u202C")]
    [InlineData("4north 5E+05 4649776")]
    public void UTM_reads_as_people_type_it(string text) => Assert.Equal(new UtmPoint(4, true, 500000, 4649776), UtmPoint.Parse(text));

    [Theory]
    [InlineData("33s 1 3500000", 33, false), InlineData("33S 1 4450000", 33, false), InlineData("33south 1 4000000", 33, false)]
    [InlineData("33M 1 9500000", 33, false), InlineData("33C 1 1500000", 33, false), InlineData("33P 1 1000000", 33, true)]
    [InlineData("33E 1 3000000", 33, false), InlineData("north 1 2", 0, true), InlineData("0south 1 2", 0, false)]
    [InlineData("S 1 4000000", 0, false), InlineData("B 1 2", 0, false), InlineData("UPS y 1 2", 0, true)]
    public void The_letter_gives_the_hemisphere(string text, int zone, bool isNorth) =>
        Assert.Equal((zone, isNorth), (UtmPoint.Parse(text).Zone, UtmPoint.Parse(text).IsNorth));

    [Theory]
    [InlineData("61n 500000 1", "no zone 61"), InlineData("333n 500000 1", "no zone 333"), InlineData("33I 500000 1", "letter I")]
    [InlineData("33o 500000 1", "letter o"), InlineData("33s 500000 3545000", "ambiguous"), InlineData("33S 500000 4430000", "ambiguous")]
    [InlineData("33 500000 4649776", "hemisphere"), InlineData("", "hemisphere"), InlineData("33nord 1 2", "'nord'")]
    [InlineData("33Z 1 2", "Band Z"), InlineData("T 1 2", "Band T"), InlineData("33n 500000", "northing")]
    [InlineData("33n 1e+999 2", "northing"), InlineData("33n 500000-4649776", "northing"), InlineData("33n 500000464977", "northing")]
    [InlineData("33n 1 2 3", "before '3'"), InlineData("33n 500,000 4,649,776", "before"), InlineData("33 E 500000 N 4649776", "Mark")]
    [InlineData("33n 1mE 2mE", "Mark")]
    public void Bad_UTM_gets_an_error_that_names_the_cause(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => UtmPoint.Parse(text)).Message, StringComparison.Ordinal);
        Assert.False(UtmPoint.TryParse(text, out UtmPoint point));
        Assert.Equal(default, point);
    }

    [Fact]
    public void A_point_prints_in_a_form_that_reads_back()
    {
        Assert.Equal("33north 500000 4649776", new UtmPoint(33, true, 500000, 4649776).ToString());
        Assert.Equal("south 2000000.5 -1", new UtmPoint(0, false, 2000000.5, -1).ToString());
        UtmPoint[] odd = [new(1, false, -1e-7, 1e300), new(60, true, double.NaN, double.NaN), Earth.ToUtm(new(double.NaN, 0)), default];
        Assert.All(
            ZoneTests.Awkward(2000).Select(point => Earth.ToUtm(point)).Concat(odd),
            utm => Assert.Equal(utm, UtmPoint.Parse(utm.ToString())));
    }

    [Theory]
    [InlineData("4QFJ12340678"), InlineData("04qfj12340678"), InlineData("4Q FJ 1234 0678"), InlineData(" 04 Q F J 12340678\n")]
    [InlineData("4Q FJ 1234mE 0678mN"), InlineData("4QFJ 0678 m N, 1234 m E"), InlineData("MGRS: \u200E4Q\u00A0FJ\u00A01234\u00A00678")]
    public void MGRS_reads_as_people_type_it(string text) =>
        Assert.Equal(Earth.FromUtm(new(4, true, 612345, 2306785)), Earth.FromMgrs(text));

    [Theory]
    [InlineData("61UXP0444", "no zone 61"), InlineData("0UXP", "no zone 0"), InlineData("33UXP044", "044 is an odd count")]
    [InlineData("33UXP 04 4400", "same count"), InlineData("33UXP 123456789012 123456789012", "11 at most")]
    [InlineData("33UXP 1 2 3", "before '3'"), InlineData("33IXP", "letter I"), InlineData("33UOP", "letter O")]
    [InlineData("33uxi", "letter i"), InlineData("33UXP O444", "letter O"), InlineData("33UAP", "33UAP does not exist")]
    [InlineData("33UXW", "33UXW does not exist"), InlineData("33UXF 1 1", "33UXF does not exist")]
    [InlineData("33NWV", "33NWV does not exist"), InlineData("32XMH", "Svalbard"), InlineData("33ZAH", "no zone number")]
    [InlineData("ZKH", "ZKH does not exist"), InlineData("ZAQ", "ZAQ does not exist"), InlineData("UXP0444", "needs a zone")]
    [InlineData("33U", "square")]
    public void Bad_MGRS_gets_an_error_that_names_the_cause(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Earth.FromMgrs(text)).Message, StringComparison.Ordinal);
        Assert.False(Earth.TryFromMgrs(text, out GeoPoint point));
        Assert.Equal(default, point);
    }

    [Fact]
    public void A_reference_is_written_whole_or_not_at_all()
    {
        char[] text = [.. "***************"];
        Assert.False(Earth.TryToMgrs(new(0, 0), text.AsSpan(1), out int length));
        Assert.False(Earth.TryToMgrs(new(0, 0), text, out length, -1));
        Assert.Equal((0, "***************"), (length, new string(text)));
        Assert.True(Earth.TryToMgrs(new(0, -179), text, out length, 2));
        Assert.Equal((9, "01NBA7700******"), (length, new string(text)));
        Assert.All([-1, 12], digits => Assert.Throws<ArgumentOutOfRangeException>(nameof(digits), () => Earth.ToMgrs(new(0, 0), digits)));
    }

    [Theory, InlineData("Mars"), InlineData("Sphere"), InlineData("Flattest")]
    public void Only_the_Earth_has_MGRS(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Assert.Contains("no MGRS", Assert.Throws<NotSupportedException>(() => e.ToMgrs(new(0, 0))).Message, StringComparison.Ordinal);
        Assert.Throws<NotSupportedException>(() => e.FromMgrs("31NAA"));
        Assert.False(e.TryFromMgrs("31NAA", out _) || e.TryToMgrs(new(0, 0), new char[15], out _));
    }

    [Theory, InlineData(6371759, 0), InlineData(6371759, 0.01), InlineData(6384515, 0), InlineData(6384515, 0.01)]
    public void The_letters_fit_every_body_that_counts_as_the_Earth(double axis, double flattening)
    {
        var e = new Dynamic.DynamicEllipsoid(new Model.EllipsoidDefinition("Earth", axis, flattening));
        Assert.All(ZoneTests.Awkward(4000), point => Assert.InRange(e.Distance(point, e.FromMgrs(e.ToMgrs(point))), 0, 0.72));
    }

    [Fact]
    public void A_million_mutated_strings_give_a_point_or_a_FormatException()
    {
        const string Characters =
            "0123456789 0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ emnsNSE.,+-:{}\t\0\u00A0\u200E\u0663\u017F\uD83D\u2212";
        string[] seeds =
        [
            .. ZoneTests.Awkward(500).SelectMany((point, n) => new[] { Earth.ToMgrs(point, n % 12), Earth.ToUtm(point).ToString() }),
            .. Enumerable.Repeat<string[]>(
                ["33T 500000mE 4649776mN", "18S UJ 233mE 073mN", "UTM 4N E 5E+05 N 1", "33T5000004649776", "NaN"], 50)
                .SelectMany(forms => forms),
        ];
        var random = new PCG(1, 1866);
        int Below(int limit) => (int)random.Next((uint)limit);
        int read = 0;
        for (int round = 0; round < 1_000_000; round++)
        {
            string text = seeds[Below(seeds.Length)];
            for (int edits = 1 + Below(3); edits > 0; edits--)
            {
                int at = Below(text.Length + 1);
                string inserted = new(Characters[Below(Characters.Length)], Below(40) == 0 ? 400 : Below(2));
                text = text[..at] + inserted + text[Math.Min(text.Length, at + Below(3))..];
            }

            // Throwing is slow, and shares all else with the Try forms. So a sample of the refused strings goes on to be thrown.
            bool isUtm = UtmPoint.TryParse(text, out UtmPoint utm), isMgrs = Earth.TryFromMgrs(text, out GeoPoint point);
            read += isUtm || isMgrs ? 1 : 0;
            Assert.True(!isMgrs || Math.Abs(point.Latitude) <= 90 || string.IsNullOrWhiteSpace(text.Replace('\u200E', ' ')), text);
            if (round % 100 == 0)
            {
                Assert.Equal(
                    isUtm ? null : typeof(FormatException), Record.Exception(() => Assert.Equal(utm, UtmPoint.Parse(text)))?.GetType());
                Assert.Equal(
                    isMgrs ? null : typeof(FormatException), Record.Exception(() => Assert.Equal(point, Earth.FromMgrs(text)))?.GetType());
            }
        }

        Assert.InRange(read, 100_000, 900_000);
    }
}
