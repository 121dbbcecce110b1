using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

/// <summary>The expected values are from GeoConvert.</summary>
public class UtmZoneTests
{
    private const string Tower = "48.85819,2.29449", Sydney = "-33.86880,151.20929", Washington = "38.89770,-77.03650";

    [Theory]
    [InlineData("zone,hemisphere", "zone 31,N,448251,5411932", "", Tower)]
    [InlineData("zone,hemisphere", "UTM31,N,448251,5411932", "", Tower)]
    [InlineData("zone,hemisphere", "UTM Zone 31N,north,448251,5411932", "", Tower)]
    [InlineData("zone,hemisphere", "Z31,N,448251,5411932", "", Tower)]
    [InlineData("zone,hemisphere", "31.0,N,448251,5411932", "", Tower)]
    [InlineData("zone,hemisphere", "18S,N,323394,4307396", "", Washington)]
    [InlineData("zone,hemisphere", "0,N,2039253.086,1960746.914", "", "89.50000,45.00000")]
    [InlineData("zone,band", "56,S,334368,6250948", "", Sydney)]
    [InlineData("zone,letter", "56,s,334368,6250948", "", Sydney)]
    [InlineData("zone,zone letter", "56,S,334368,6250948", "", Sydney)]
    [InlineData("zone,zone letter", "18,S,323394,4307396", "", Washington)]
    [InlineData("zone", "zone 31,448251,5411932", "--zone 31n", Tower)]
    [InlineData("zone", "A,448251,5411932", "--zone 31n --columns easting,northing", Tower)]
    [InlineData("id", "7,334368,6250948", "--zone 56S", Sydney)]
    [InlineData("band", "S,323394,4307396", "--zone 18S", Washington)]
    public void A_zone_is_read_as_people_write_it(string headings, string row, string options, string position) =>
        Assert.EndsWith($"{row},{position}\n", Convert(headings, row, options).Quiet());

    [Theory]
    [InlineData("zone,hemisphere", "-31,N,448251,5411932", "", "'-31' is not a zone")]
    [InlineData("zone,hemisphere", "A,N,448251,5411932", "", "'A' is not a zone")]
    [InlineData("zone,hemisphere", "31U,S,448251,5411932", "", "different hemispheres")]
    [InlineData("zone,hemisphere", "31,1,448251,5411932", "", "'1' is neither north")]
    [InlineData("zone", "A,448251,5411932", "--zone 31n", "--zone names zone 31")]
    [InlineData("zone", "B,448251,5411932", "--zone 31n", "--zone names zone 31")]
    [InlineData("zone", "N,448251,5411932", "--zone 31n", "--zone names zone 31")]
    [InlineData("zone", "North,448251,5411932", "", "far from the pole")]
    [InlineData("hemisphere", "S,448251,5411932", "--zone 31n", "different hemispheres")]
    [InlineData("zone", "18,323394,4307396", "--zone 18S", "18south or 18north")]
    public void A_zone_in_doubt_is_refused(string headings, string row, string options, string cause)
    {
        ProgramResult result = Convert(headings, row, options);

        Assert.Contains(cause, result.Failed());
        Assert.EndsWith($"{row},,\n", result.Output);
    }

    [Theory]
    [InlineData("--from utm 323394 4307396")]
    [InlineData("--to utm 38.9,-77")]
    [InlineData("--to utm 40.1,-77")]
    public void An_S_in_the_option_is_refused_where_it_could_be_the_band(string words) =>
        Assert.Contains("Write 18south or 18north", Run(Words($"convert --zone 18S {words}")).Failed());

    [Theory]
    [InlineData("0,-75", "18south 500000 10000000\n")]
    [InlineData("-54.148104,-75", "18south 500000 4000000\n")]
    public void Elsewhere_it_is_the_south(string position, string answer) =>
        Assert.Equal(answer, Run("convert", position, "--to", "utm", "--zone", "18S", "-p", "0").Quiet());

    [Fact]
    public void A_file_without_zones_is_told_of_the_option() =>
        Assert.Matches("lacks zone.*--zone 31north", Convert("id", "7,448251,5411932", "").Failed());

    private static ProgramResult Convert(string headings, string row, string options) =>
        Feed($"{headings},easting,northing\n{row}\n", Words($"convert --csv - --from utm -p 0 {options}"));
}
