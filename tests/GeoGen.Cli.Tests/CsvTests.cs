using System.Text;
using GeoGen.Cli.Streams;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class CsvTests
{
    private const string Header = "name,lat1,lon1,lat2,lon2";
    private const string Gained = ",distance,azimuth1,azimuth2";

    // From GeodSolve -i, for 1 2 3 4.
    private const string Results = ",313705.445,45.14416881,45.21398561";

    private const string Clean = $"{Header}\nZürich,1°,2,3.0,4\n";
    private const string CleanOutput = $"{Header}{Gained}\nZürich,1°,2,3.0,4{Results}\n";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Every_usual_encoding_gives_the_clean_result(string name, bool marked)
    {
        Encoding encoding = Encodings.Named(name);

        Assert.Equal(
            CleanOutput,
            Feed([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)], "inverse", "--csv", "-").Succeeded());
    }

    [Fact]
    public void Another_code_page_is_noted_and_can_be_named()
    {
        byte[] bytes = Encodings.Named("windows-1251").GetBytes($"{Header}\nГорки,1,2,3,4\n");

        Assert.Contains("--encoding", Feed(bytes, "inverse", "--csv", "-").Error);
        Assert.Equal(
            $"\uFEFF{Header}{Gained}\nГорки,1,2,3,4{Results}\n",
            Feed(bytes, "inverse", "--csv", "-", "--encoding", "1251", "--bom").Succeeded());
    }

    [Theory]
    [InlineData($"{Header}\r\nZürich,1°,2,3.0,4")]
    [InlineData($"{Header}\rZürich,1°,2,3.0,4\r")]
    [InlineData("\"name\",\"lat1\",\"lon1\",\"lat2\",\"lon2\"\n\"Zürich\",\"1°\",\"2\",\"3.0\",\"4\"\n")]
    [InlineData($"\n{Header}\n\n,,,,\nZürich,1°,2,3.0,4,,\n \n")]
    [InlineData($"Survey of 1949; by latitude,,,,\n\"Sheet 1\n,,,,\n{Clean}")]
    [InlineData($"sep=,\n{Clean}")]
    public void Line_ends_quotes_empty_rows_and_titles_give_the_clean_result(string file) =>
        Assert.Equal(CleanOutput, Inverse(file).Succeeded());

    [Theory]
    [InlineData("LAT1;Lon1;lat2;LON2\n1,0;2;3,000;4°00′00,0″", ";313705,445;45,14416881;45,21398561")]
    [InlineData("lat1;lon1;lat2;lon2\n1.0;2;3;4", ";313705.445;45.14416881;45.21398561")]
    [InlineData("lat1\tlon1\tlat2\tlon2\n1\t2\t3\t4", "\t313705.445\t45.14416881\t45.21398561")]
    [InlineData("lat1\tlon1\tlat2\tlon2\n1,0\t2\t3\t4", "\t313705,445\t45,14416881\t45,21398561")]
    [InlineData("lat1,lon1,lat2,lon2\n\"1,0\",2,3,4", ",\"313705,445\",\"45,14416881\",\"45,21398561\"")]
    [InlineData("To Lng, to_lat ,Longitude 1 (°),Start latitude [deg]\n4, 3 ,2,1", Results)]
    [InlineData("lat,lat1,lon1,lat2,lon2\n9,1,2,3,4", Results)]
    public void The_results_follow_the_delimiter_and_decimal_mark_of_the_file(string file, string results) =>
        Assert.Equal(file.Lines()[1] + results, Inverse(file).Succeeded().Lines()[1]);

    [Fact]
    public void A_seconds_mark_is_not_taken_for_a_quote() =>
        Assert.EndsWith(
            $"\nx,\"1°0'0\"\"N\",\"2°0'0\"\"E\",\"3°0'0\"\"\",4{Results}\n",
            Inverse($"{Header}\nx,1°0'0\"N,\"2°0'0\"\"E\",3°0'0\",4").Succeeded());

    [Theory]
    [InlineData(",", "0.0", "\"111,319.490793\"")]
    [InlineData(";", "0,0", "111.319,490793")]
    [InlineData(";", "0,0", "111\u00A0319,490793")]
    [InlineData(";", "0.0", "111'319.490793")]
    [InlineData(";", "0,0", "1,11319490793E+05")]
    public void Separators_of_thousands_are_read(string delimiter, string zero, string distance) =>
        Assert.Matches(
            "[,;]1[.,]00000000[,;]90[.,]00000000\n$",
            Feed($"lat;lon;bearing;distance (m)\n{zero};0;90;{distance}".Replace(";", delimiter), "direct", "--csv", "-").Succeeded());

    [Fact]
    public void A_distance_that_may_be_thousands_or_decimals_is_refused_until_the_user_says_which()
    {
        const string File = "lat1;lon1;azimuth;distance\n0,0;0;90;111.319\n";

        Assert.Contains("line 2, column 4 (distance): '111.319' is ambiguous", Feed(File, "direct", "--csv", "-").Failed());
        Assert.Contains(";0,99999559;", Feed(File, "direct", "--csv", "-", "--decimal", "comma").Succeeded());
        Assert.Contains(";0.00100000;", Feed(File, "direct", "--csv", "-", "--decimal", "point").Succeeded());
    }

    [Theory]
    [InlineData("inverse", "", "The file is empty")]
    [InlineData("inverse", "Title\nlat1,lon1,x,y\n", "line 2: The header lacks lat2, lon2. It has 'lat1', 'lon1', 'x', 'y'")]
    [InlineData("inverse", "1,2,3,4\n", "The header lacks lat1, lon1, lat2, lon2")]
    [InlineData("inverse", "lat1,LAT1,lon1,lat2,lon2\n", "ambiguous whether lat1 is column 1 (lat1) or column 2 (LAT1)")]
    [InlineData("direct", "lat,lon,azimuth,distance (km)\n", "The header lacks distance")]
    [InlineData("inverse", "PK\u0003\u0004", "Save the sheet as CSV")]
    public void A_file_that_cannot_be_understood_gets_its_cause_and_no_output(string command, string file, string cause)
    {
        ProgramResult result = Feed(file, command, "--csv", "-");

        Assert.Contains(cause, result.Failed());
        Assert.Empty(result.Output);
    }

    [Fact]
    public void Columns_can_be_named_and_none_of_the_users_is_overwritten() => Assert.Equal(
        $"Breite,Länge,y,x,Distance,distance_2,azimuth1,azimuth2\n1,2,3,4,far{Results}\n",
        Feed("Breite,Länge,y,x,Distance\n1,2,3,4,far\n", "inverse", "--csv", "-", "--columns", "breite,länge,y,x").Succeeded());

    [Theory]
    [InlineData("b,1,east,3,4", "b,1,east,3,4,,,", "line 6, column 3 (lon1): 'east' is not a longitude")]
    [InlineData("b,91,2,3,4", "b,91,2,3,4,,,", "line 6, column 2 (lat1): '91' is not a latitude from -90 to 90")]
    [InlineData("b,1,2", "b,1,2,,,,,", "line 6, column 4 (lat2): The value is missing")]
    [InlineData("b,1,5,2,3,4", "b,1,5,2,3,,,,4", "line 6, column 6 (extra): The row has 6 cells, but the header has 5")]
    [InlineData("b,1,2,3,\"4", "b,1,2,3,4,,,", "line 6, column 5 (lon2): A quote opens here and is not closed")]
    public void A_bad_row_is_reported_keeps_its_place_and_does_not_stop_the_rest(string row, string written, string message)
    {
        ProgramResult result = Inverse($"\n{Header}\n\"two\nlines\",1,2,3,4\n\n{row}\nc,1,2,3,4\n\"d, e\",1,2,3,4\nf,x,2,3,4\n");

        Assert.Collection(
            result.Failed().Lines(),
            first => Assert.Contains(message, first),
            last => Assert.Contains("line 9, column 2", last));
        Assert.Equal(
            $"{Header}{Gained}\n\"two\nlines\",1,2,3,4{Results}\n{written}\nc,1,2,3,4{Results}\n\"d, e\",1,2,3,4{Results}\nf,x,2,3,4,,,\n",
            result.Output);
    }

    [Theory]
    [InlineData("\n", 1)]
    [InlineData("\r\n", 3000)]
    public void A_stray_quote_in_a_long_file_spoils_only_its_own_row(string lineEnd, int rowsBefore)
    {
        string[] rows = [.. Enumerable.Range(0, 30_000).Select(number => $"{new string('x', 80)}{number},1,2,3,4")];
        string[] solved = [.. rows.Select(row => row + Results)];

        ProgramResult result =
            Inverse(string.Join(lineEnd, [Header, .. rows[..rowsBefore], "b,1,2,3,\"4", .. rows[rowsBefore..], "last,x,2,3,4"]));

        Assert.Collection(
            result.Failed().Lines(),
            first => Assert.Contains($"line {rowsBefore + 2}, column 5 (lon2): A quote opens here", first),
            last => Assert.Contains("line 30003, column 2", last));
        Assert.Equal(
            [Header + Gained, .. solved[..rowsBefore], "b,1,2,3,4,,,", .. solved[rowsBefore..], "last,x,2,3,4,,,"],
            result.Output.Lines());
    }

    [Theory]
    [InlineData(3000)]
    [InlineData(25_000)]
    public void A_stray_quote_on_every_line_spoils_each_and_loses_none(int count)
    {
        // Each line closes the quote of the line before, and opens its own.
        string row = $"{new string('x', 80)}\"y,1,2,3,\"4\r\n";

        ProgramResult result = Inverse($"{Header}\r\n{string.Concat(Enumerable.Repeat(row, count))}last\",1,2,3,4\r\n");

        Assert.Equal(
            Enumerable.Range(2, count).Select(line => $"geogen: line {line}, column 5 (lon2): A quote opens here and is not closed."),
            result.Failed().Lines());
        Assert.Equal(count + 2, result.Output.Lines().Length);
        Assert.EndsWith(Results + "\n", result.Output);
    }

    [Theory]
    [InlineData("inverse", "lat2,lon2")]
    [InlineData("direct", "azimuth,distance")]
    public void Rows_solved_together_get_the_answers_of_rows_solved_alone(string command, string headings)
    {
        // A bad row after each makes it go alone.
        string header = $"lat1,lon1,{headings}\n";
        string[] rows = [.. Enumerable.Range(0, 1100).Select(number => $"{number % 90},{number},{number % 89},{number * 7}\n")];

        string together = Feed(header + string.Concat(rows), command, "--csv", "-", "-p", "10").Succeeded();
        string alone = Feed(header + string.Join("x\n", rows), command, "--csv", "-", "-p", "10").Output;

        Assert.Equal(rows.Length + 1, together.Lines().Length);
        Assert.Equal(alone.Replace("x,,,,,,\n", ""), together);
    }

    [Fact]
    public void The_rows_before_a_line_over_a_megabyte_are_kept() =>
        Assert.Equal(CleanOutput, Inverse(Clean + new string('7', 2 << 20)).Output);

    [Fact]
    public void A_title_is_not_left_out_in_silence()
    {
        Assert.Contains("The header is on line 3", Assert.Single(Inverse($"Survey\nSheet 1\n{Clean}").Error.Lines()));
        Assert.Empty(Inverse($"\nsep=,\n{Clean}").Error);
    }

    [Theory]
    [InlineData("=SUM(A1:A9)", true)]
    [InlineData(" =1+1", true)]
    [InlineData("@A1", true)]
    [InlineData("+A1", true)]
    [InlineData("-2+3", true)]
    [InlineData("-E1", true)]
    [InlineData("-12.5", false)]
    [InlineData("+1e-5", false)]
    [InlineData("-12,5", false)]
    [InlineData("-39°48′38.3″", false)]
    [InlineData("-39:48:38.3", false)]
    [InlineData("-33.9, 18.4", false)]
    [InlineData("-", false)]
    [InlineData("a=b", false)]
    public void Only_text_that_a_spreadsheet_would_run_is_escaped(string cell, bool escaped)
    {
        string[] lines = Inverse($"{cell}\tlat1\tlon1\tlat2\tlon2\n{cell}\t1\t2\t3\t4\n").Succeeded().Lines();

        Assert.Equal([escaped ? "'" + cell : cell], lines.Select(line => line.Split('\t')[0]).Distinct());
    }

    [Fact]
    public void A_file_longer_than_every_buffer_loses_no_row()
    {
        IEnumerable<string> rows =
            Enumerable.Range(0, 20_000).Select(number => $"\"é{number},\r\n{new string('x', number % 5000 == 0 ? 70_000 : 0)}\",1,2,3,4");
        byte[] file = Encoding.UTF8.GetBytes($"{Header}\r\n{string.Join("\r\n", rows)}\r\nlast,x,2,3,4");

        ProgramResult result = Feed(new TrickleStream(file, 4099), "inverse", "--csv", "-");

        Assert.StartsWith("geogen: line 40002, column 2", result.Failed());
        Assert.Equal($"{Header}{Gained}\n{string.Concat(rows.Select(row => $"{row}{Results}\n"))}last,x,2,3,4,,,\n", result.Output);
    }

    [Fact]
    public void Reduce_gives_the_corrections_of_Zubritskys_station_Shosseynaya()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write(
            "station.csv",
            "to,direction,distance\nYuzhnaya,0 00,1998.1\nSloboda,49°41′,1771.2\nVostochnaya,137:29,1372.1\n");

        Assert.Equal(
            [
                "to,direction,distance,c,r",
                "Yuzhnaya,0 00,1998.1,-0.28,-4.76",
                "Sloboda,49°41′,1771.2,2.81,-7.54",
                "Vostochnaya,137:29,1372.1,3.74,0.45",
            ],
            Run("reduce", "--centering", "0.034", "-4:30", "--reduction", "0.065", "225:10", file).Succeeded().Lines());
    }

    [Fact]
    public void Reduce_can_be_exact_and_names_the_column_of_an_impossible_side()
    {
        ProgramResult result = Feed("direction,distance\n90,2\n90,0\n", "reduce", "-", "--centering", "1", "0", "--exact", "-p", "1");

        // The sine is ½, so the correction is 30°.
        Assert.Equal("direction,distance,c,r\n90,2,108000.0,0.0\n90,0,,\n", result.Output);
        Assert.Contains("line 3, column 2 (distance)", result.Failed());
    }

    private static ProgramResult Inverse(string file) => Feed(file, "inverse", "--csv", "-");
}
