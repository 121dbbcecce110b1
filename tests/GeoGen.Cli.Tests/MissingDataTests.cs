using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class MissingDataTests
{
    private const string Header = "name,lat1,lon1,lat2,lon2";

    // From GeodSolve -i, for 1 2 3 4.
    private const string Full = "full,1,2,3,4", Results = ",313705.445,45.14416881,45.21398561";

    [Fact]
    public void Rows_without_a_position_get_empty_results_and_one_note_with_their_count()
    {
        string[] blanks = [",,,", "NA,NA,NA,NA", "NULL,NULL,3,4", "1,2,null, ", "#N/A,#N/A,None,n/a", @"\N,\N,-,-"];
        string[] rows = [.. Enumerable.Range(0, 48_000).Select(row => row % 3 == 0 ? Full : $"{row},{blanks[row / 3 % blanks.Length]}")];

        ProgramResult result = Inverse(string.Join('\n', [Header, .. rows]));

        Assert.Equal("geogen: 32000 rows lack a position, the first on line 3. The results there are empty.", result.Note());
        Assert.Equal(rows.Select(row => row + (row == Full ? Results : ",,,")), result.Output.Lines().Skip(1));
    }

    [Fact]
    public void A_bad_value_beside_a_missing_one_is_still_a_mistake() =>
        Assert.Contains("line 2, column 4 (lat2): 'north' is not a latitude", Inverse($"{Header}\na,NA,NA,north,4\n").Failed());

    [Theory]
    [InlineData("direct", "lat,lon,azimuth,distance\n1,2,3,NA", "1,2,3,NA,,,", "a value")]
    [InlineData("convert --to mgrs", "id,lat,lon\n7,,", "7,,,", "a position")]
    [InlineData("convert --from mgrs", "id,mgrs\n7,NULL", "7,NULL,,", "a position")]
    [InlineData("convert --from utm", "zone,easting,northing\nNA,NA,NA", "NA,NA,NA,,", "a position")]
    [InlineData("convert --to utm", "lat,lon\nnan,NaN", "nan,NaN,,,", "a position")]
    [InlineData("convert --to ecef", "lat,lon,height\n1,2,NAN", "1,2,NAN,,,", "a position")]
    [InlineData("convert --from mgrs", "id,mgrs\n7,nan", "7,nan,,", "a position")]
    [InlineData("convert --from utm", "zone,easting,northing\nnan,1,2", "nan,1,2,,", "a position")]
    public void Every_command_takes_a_missing_value_alike(string command, string file, string row, string what)
    {
        ProgramResult result = Feed(file, Words(command + " --csv -"));

        Assert.Contains($"1 row lacks {what}, on line 2.", result.Note());
        Assert.Equal(row, result.Output.Lines()[1]);
    }

    [Theory]
    [InlineData("inverse", "lat1,lon1,lat2,lon2")]
    [InlineData("direct", "lat,lon,azimuth,distance")]
    public void Lines_answer_nan_with_nan_as_the_first_release_did(string command, string header) =>
        Assert.EndsWith("\nnan,2,3,4,nan,nan,nan\n", Feed($"{header}\nnan,2,3,4\n", command, "--csv", "-").Quiet());

    [Theory]
    [InlineData("\0")]
    [InlineData("#")]
    [InlineData("\uFFFF")]
    [InlineData("𐀀")]
    public void No_first_character_makes_a_row_vanish(string first) =>
        Assert.Equal([first + Full + Results, Full + Results], Inverse($"{Header}\n{first}{Full}\n{Full}\n").Quiet().Lines()[1..]);

    private static ProgramResult Inverse(string file) => Feed(file, "inverse", "--csv", "-");
}
