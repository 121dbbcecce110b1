using System.Globalization;
using System.Text;
using GeoGen.Model;
using GeoGen.Model.Files;
using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Generator.Tests.Files;

public class ReadingTests
{
    private const string Accented = """{ "name": "Géoïde", "radius": 1, "stepMinutes": 300 }""";

    [Theory]
    [MemberData(nameof(GoodFiles.Texts), MemberType = typeof(GoodFiles))]
    public void A_good_file_gives_its_definition(string json) => Assert.Equal(GoodFiles.All[json], Results.Read(json));

    [Theory]
    [MemberData(nameof(BadFiles.NotJson), MemberType = typeof(BadFiles))]
    [MemberData(nameof(BadFiles.Structural), MemberType = typeof(BadFiles))]
    [MemberData(nameof(BadFiles.Subtle), MemberType = typeof(BadFiles))]
    public void A_bad_file_gives_one_error_at_its_cause_and_no_code(string id, string marked, string words) =>
        Results.AssertRefused(text => TextFile.Named("Bad", text), id, marked, words);

    [Theory]
    [InlineData("6378137.0", "298.257223563", "0.00335281066474", "6356752.314245")] // WGS 84, with f cut off
    [InlineData("6378137", "298.257223", "0.0033528106", "6356752.3142")]
    [InlineData("6378245", "298.3", "0.00335232", "6356863.0")] // Krassowsky 1940
    [InlineData("6377128.627", "294.406962044", "0.00339665", "6355467.6")] // f and b, both cut off, agree only through 1/f
    [InlineData("6378137", "298.257222101", "0.00335281068118", "6356752.3141")] // GRS 1980
    [InlineData("6378137", "298.257222100882711", "0.003352810681183637418", "6356752.314140347")]
    [InlineData("6378206.4", "294.978698214", "0.003390075", "6356583.8")] // Clarke 1866
    [InlineData("6378206.4", "294.98", "0.00339", "6356583.8")]
    [InlineData("6378206.4", "294.978", "0.00339", "6356584")]
    [InlineData("6377397.155", "299.1528128", "0.003342773", "6356078.963")] // Bessel 1841
    [InlineData("6377397.2", "299.15", "0.00334", "6356079.0")]
    [InlineData("6377563.396", "299.3249646", "0.00334085", "6356256.909")] // Airy 1830
    [InlineData("6377563.396", "299.3249646", "0.00334085", "6356256.910")] // agrees only as a is rounded too
    [InlineData("6377340.189", "299.3249646", "0.00334085", "6356034.447")] // Airy Modified, with b cut off
    public void Figures_as_books_print_them_agree_and_the_inverse_flattening_counts(
        string a, string rf, string f, string b) => Assert.Equal(
        1 / double.Parse(rf, CultureInfo.InvariantCulture),
        Results.Read($$"""{ "b": {{b}}, "f": {{f}}, "rf": {{rf}}, "a": {{a}} }""").Flattening);

    [Fact]
    public void Faults_in_separate_keys_are_all_reported_in_their_order()
    {
        Reading<EllipsoidDefinition> reading =
            EllipsoidFile.Read("""{ "printed": ["x"], "stepMinutes": 7, "name": 1, "a": 1, "f": 297 }""", "X");

        Assert.Equal(["GEO015", "GEO013", "GEO007", "GEO009"], reading.Problems.Select(problem => problem.Id));
    }

    [Theory]
    [InlineData("""{ "a": 6378.137, "rf": 298.257, "stepMinutes": 300 }""", "6378137")]
    [InlineData("""{ "radius": 6371, "stepMinutes": 300 }""", "6371000")]
    public void The_Earth_in_kilometres_gets_a_warning_and_its_tables(string json, string metres)
    {
        GeneratorRunResult result = new Project(TextFile.Named("Small", json)).Generate();

        Diagnostic warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("GEO016", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Contains(metres, warning.Text());
        Assert.Single(result.GeneratedSources);
    }

    [Theory]
    [InlineData("""{ "a": 6378, "rf": 10 }""")]
    [InlineData("""{ "radius": 6200 }""")]
    public void A_small_body_that_is_not_like_the_Earth_gets_no_warning(string json) =>
        Assert.Empty(EllipsoidFile.Read(json, "X").Problems);

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Bytes_in_any_usual_encoding_read_like_the_text(string encoding, bool withMark) =>
        Assert.Equal(Results.Read(Accented), EllipsoidFile.Read(Encode(Accented, encoding, withMark), "X").Clean());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    public void The_encoding_that_the_compiler_is_given_does_not_change_the_code(string encoding, bool withMark)
    {
        TextFile clean = TextFile.Named("Saved");
        var saved = new TextFile(clean.Path, SourceText.From(new MemoryStream(Encode(TextFile.Coarse, encoding, withMark))));

        Assert.Equal(new Project(clean).Source(), new Project(saved).Source());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    public void A_name_in_an_old_code_page_gets_a_warning_whichever_encoding_the_compiler_falls_back_on(string fallback)
    {
        var text = SourceText.From(new MemoryStream(Encoding.Latin1.GetBytes(Accented)), Encoding.GetEncoding(fallback));

        GeneratorRunResult result = new Project(new TextFile("/app/Old.ellipsoid.json", text)).Generate();

        Assert.Equal("GEO022", Assert.Single(result.Diagnostics).Id);
        Assert.Single(result.GeneratedSources);
    }

    [Fact]
    public void Accents_that_the_compiler_lost_from_UTF16_with_no_mark_give_an_error()
    {
        var text = SourceText.From(new MemoryStream(Encode(Accented, "utf-16", withMark: false)));

        Assert.Equal("GEO002", Assert.Single(new Project(new TextFile("/app/Wide.ellipsoid.json", text)).Generate().Diagnostics).Id);
    }

    [Fact]
    public void Bytes_in_an_old_code_page_get_a_warning_only_where_it_touches_the_name()
    {
        Reading<EllipsoidDefinition> reading = EllipsoidFile.Read(Encoding.Latin1.GetBytes(Accented), "X");

        Assert.Equal(("Géoïde", "GEO022"), (reading.Definition?.Name, Assert.Single(reading.Problems).Id));
        Assert.Equal("Ball", EllipsoidFile.Read(Encoding.Latin1.GetBytes("""{ "name": "Ball", "radius": 1 } // 90°"""), "X").Clean().Name);
    }

    [Fact]
    public void JSON_that_an_old_code_page_breaks_is_told_to_be_saved_as_UTF8()
    {
        byte[] shiftJis = [.. "{ \"radius\": 1, \"name\": \""u8, 0x95, 0x5C, .. "\" }"u8];

        Assert.Contains("save it as UTF-8", Assert.Single(EllipsoidFile.Read(shiftJis, "X").Problems).Message);
    }

    [Theory]
    [InlineData("PROJJSON:\n")]
    [InlineData("Warning: object is deprecated\r\nAlternative non-deprecated CRS:\r\n  EPSG:4047\r\n\r\nPROJJSON:\r\n")]
    public void The_heading_that_projinfo_writes_is_skipped(string heading) =>
        Assert.Equal("WGS 84", Results.Read(heading + GoodFiles.ProjJson("geographic-ensemble")).Name);

    [Fact]
    public void A_byte_order_mark_that_is_left_in_the_text_takes_no_column() =>
        Assert.Equal(3, Assert.Single(EllipsoidFile.Read("\uFEFF{ x }", "X").Problems).Column);

    [Fact]
    public void A_file_over_a_megabyte_is_refused_before_it_is_parsed()
    {
        string largest = TextFile.Coarse.PadRight(1 << 20), broken = "?" + largest;

        Assert.Equal("WGS 84", Results.Read(largest).Name);
        Assert.Equal("GEO002", Assert.Single(new Project(TextFile.Named("Big", broken)).Generate().Diagnostics).Id);
        Assert.Equal("GEO002", Assert.Single(EllipsoidFile.Read(Encoding.UTF8.GetBytes(broken), "X").Problems).Id);
        Assert.Equal("GEO002", Assert.Single(EllipsoidFile.Read(new string('é', 600_000), "X").Problems).Id);
    }

    [Fact]
    public void A_file_nested_deeper_than_64_is_refused_at_the_65th_bracket()
    {
        static string Nested(int depth) =>
            string.Concat(Enumerable.Repeat("{\"ellipsoid\":\n", depth)) + "\"WGS84\"" + new string('}', depth);

        Assert.Equal("WGS 84", Results.Read(Nested(64)).Name);
        Assert.All(
            [65, 50_000], depth => Assert.True(EllipsoidFile.Read(Nested(depth), "X").Problems is [{ Id: "GEO002", Line: 65, Column: 1 }]));
    }

    [Fact]
    public void A_flood_of_faults_gives_a_few_short_messages_on_one_line_each()
    {
        string keys = string.Concat(Enumerable.Range(0, 500).Select(number => $"\"a\\n{new string('x', 1000)}{number}\": 1,"));

        IReadOnlyList<Problem> problems = EllipsoidFile.Read($"{{{keys}}}", "X").Problems;

        Assert.Equal(10, problems.Count);
        Assert.All(problems, problem => Assert.Matches(@"\A.{1,400}\z", problem.Message));
    }

    [Fact]
    public void A_file_that_the_compiler_cannot_read_gives_an_error() =>
        Assert.Equal("GEO002", Assert.Single(new Project(new TextFile("/app/Gone.ellipsoid.json", null)).Generate().Diagnostics).Id);

    private static byte[] Encode(string text, string encoding, bool withMark) =>
        Encoding.GetEncoding(encoding).GetBytes(withMark ? '\uFEFF' + text : text);
}
