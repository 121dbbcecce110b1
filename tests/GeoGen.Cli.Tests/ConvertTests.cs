using static System.FormattableString;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

/// <summary>The expected values are from GeographicLib's GeoConvert, CartConvert and TransverseMercatorProj.</summary>
public class ConvertTests
{
    private const string Tower = "48.85820000 2.29450000";

    [Theory]
    [InlineData("48.8582,2.2945", "--to utm", "31north 448251.795 5411932.678")]
    [InlineData("-22.9519 -43.2106", "--to UTM", "23south 683466.254 7460687.433")]
    [InlineData("0 180", "--to utm", "1north 166021.443 0.000")]
    [InlineData("89.5 45", "--to utm", "north 2039253.086 1960746.914")]
    [InlineData("70 31", "--to utm --zone 33 -p 6", "33north 1104629.435637 7845845.077686")]
    [InlineData("-70 31", "--to utm --zone 33", "33south 1104629.436 2154154.922")]
    [InlineData("-70 31", "--to utm --zone 33north", "33north 1104629.436 -7845845.078")]
    [InlineData("48.8582 2.2945", "--to utm -e intl", "31north 448249.342 5412039.816")]
    [InlineData("36.2361322, -115.0820944", "--to mgrs", "11SPA7234911844")]
    [InlineData("48°51′29.52″N 2°17′40.2″E", "--to mgrs --digits 2", "31UDQ4811")]
    [InlineData("31n 448251.795 5411932.678", "--from utm", Tower)]
    [InlineData("31U 448251.795mE 5411932.678mN", "--from utm", Tower)]
    [InlineData("448251.795 5411932.678", "--from utm --zone 31n", Tower)]
    [InlineData("31north 448251.795 5411932.678", "--from utm --to mgrs", "31UDQ4825111932")]
    [InlineData("31u dq 48251 11932", "--from mgrs", "48.85819838 2.29449600")]
    [InlineData("11SNT6963", "--from mgrs --to utm", "11north 569500.000 3763500.000")]
    [InlineData("52 -1 100", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("52N 1W, 100", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("geo:52,-1,100", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("+52.0-001.0+100/", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("POINT Z(-1 52 100)", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("POINT ZM (-1 52 100 7)", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("SRID=4326;point(-1 52 100 7)", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("POINT Z (-1 52 100)\u202C", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("(52, -1, 100)", "--to ecef", "3934422.710 -68675.604 5002882.147")]
    [InlineData("POINT M (-1 52 7)", "--to ecef", "3934361.153 -68674.529 5002803.345")]
    [InlineData("POINTM(-1 52 7)", "--to ecef", "3934361.153 -68674.529 5002803.345")]
    [InlineData("POINT(-1 52)", "--to ecef", "3934361.153 -68674.529 5002803.345")]
    [InlineData("52,-1", "--to ecef", "3934361.153 -68674.529 5002803.345")]
    [InlineData("6378136 0 0", "--from ecef", "0.00000000 0.00000000 -1.000")]
    [InlineData("0, 0, 0", "--from ecef", "90.00000000 0.00000000 -6356752.314")]
    [InlineData("48.8582 2.2945", "--dms -p 1", "48°51′29.52″N 2°17′40.20″E")]
    public void A_position_may_be_one_argument_or_several_or_a_line(string position, string options, string answer)
    {
        Assert.Equal(answer + "\n", Run(["convert", position, .. Words(options)]).Quiet());
        Assert.Equal(answer + "\n", Run(Words($"convert {options} {position}")).Quiet());
        Assert.Equal($"{answer}\n{answer}\n", Feed($"{position}\r\n{position}", Words("convert " + options)).Quiet());
    }

    [Theory]
    [InlineData("--to utm", "lat,lon", "48.8582,2.2945", "zone,easting,northing", "31north,448251.795,5411932.678")]
    [InlineData("--to mgrs", "Longitude;Latitude", "2,2945;48,8582", "mgrs", "31UDQ4825111932")]
    [InlineData("--to ecef", "lat,lon,Height (m)", "52,-1,100", "x,y,z", "3934422.710,-68675.604,5002882.147")]
    [InlineData("--from ecef", "X,Y,Z", "6378136,0,0", "lat,lon,height", "0.00000000,0.00000000,-1.000")]
    [InlineData("--from mgrs", "id,MGRS", "7,31U DQ 48251 11932", "lat,lon", "48.85819838,2.29449600")]
    [InlineData("--from utm", "zone,easting,northing", "31U,448251.795,5411932.678", "lat,lon", "48.85820000,2.29450000")]
    [InlineData("--from utm", "utm", "31n 448251.795 5411932.678", "lat,lon", "48.85820000,2.29450000")]
    [InlineData("--from utm --zone 31north", "x,y", "448251.795,5411932.678", "lat,lon", "48.85820000,2.29450000")]
    [InlineData("--from utm -p 0", "zone,hemisphere,easting,northing", "18,S,500000,4000000", "lat,lon", "-54.14810,-75.00000")]
    [InlineData("--from utm -p 0", "zone,band,easting,northing", "18,S,500000,4000000", "lat,lon", "36.14472,-75.00000")]
    [InlineData("--from utm --columns Z,O,H", "H;O;Z", "5411932,678;448251,795;31N", "lat;lon", "48,85820000;2,29450000")]
    public void A_file_gains_the_columns_of_the_other_system(string options, string header, string row, string gained, string results)
    {
        char delimiter = header.Contains(';') ? ';' : ',';

        Assert.Equal(
            $"{header}{delimiter}{gained}\n{row}{delimiter}{results}\n",
            Feed($"{header}\n{row}\n", Words($"convert --csv - {options}")).Quiet());
    }

    /// <summary>Each is 100 m above 0, 3.</summary>
    [Theory]
    [InlineData("--columns a,b", "a,b,height", "0,3,100")]
    [InlineData("--columns a,b", "a,b,altitude", "0,3,100")]
    [InlineData("--columns a,b,c", "a,b,c,height", "0,3,100,5")]
    [InlineData("--from utm", "zone,easting,northing,height", "31n,500000,0,100")]
    [InlineData("--from utm", "h,zone,hemisphere,easting,northing", "100,31,S,500000,10000000")]
    [InlineData("--from utm --columns a,b,c,d", "a,b,c,d", "31n,500000,0,100")]
    [InlineData("--from utm", "utm,height", "31n 500000 0,100")]
    [InlineData("--from utm --zone 31n --columns R,H", "R,H,elevation", "500000,0,100")]
    [InlineData("--from mgrs", "mgrs,height", "31NEA0000000000000000,100")]
    [InlineData("--from EPSG:32631", "x,y,z", "500000,0,100")]
    public void A_column_of_heights_goes_to_ecef_from_any_system(string options, string header, string row)
    {
        ProgramResult result = Feed($"{header}\n{row}\n", Words($"convert --csv - --to ecef -p 0 {options}"));

        Assert.EndsWith($"{row},6369496,333811,0\n", result.Succeeded());
        Assert.DoesNotMatch("taken as 0|no heights", result.Error);
    }

    [Theory]
    [InlineData("lat,lon,altitude\n52,-1,100", "taken as heights above the ellipsoid", "5002882.147")]
    [InlineData("lat,lon\n52,-1", "each height is taken as 0", "5002803.345")]
    [InlineData("lat,lon,height (ft)\n52,-1,100", "each height is taken as 0", "5002803.345")]
    public void What_is_assumed_about_heights_is_noted(string file, string note, string z)
    {
        ProgramResult result = Feed(file, "convert", "--to", "ecef", "--csv", "-");

        Assert.Contains(note, result.Note());
        Assert.EndsWith($",{z}\n", result.Output);
    }

    [Theory]
    [InlineData("--from mgrs", "61UDQ4825111932", "61")]
    [InlineData("--from mgrs", "31UDQ482511193", "digits")]
    [InlineData("--from mgrs", "31UDO4825111932", "letter")]
    [InlineData("--from utm", "18S 323394 4307396", "ambiguous")]
    [InlineData("--from utm", "448251 5411932", "zone")]
    [InlineData("--from utm", "31n 9e9 5411932", "")]
    [InlineData("--from ecef", "1 2", "There must be 3 numbers")]
    [InlineData("--to ecef", "POINT ZM (-1 52 7)", "has 4 numbers, not 3")]
    [InlineData("--to ecef", "SRID=3857;POINT Z (10 20 30)", "")]
    [InlineData("--to utm", "91 0", "latitude")]
    [InlineData("--to utm", "53.33,-3.83,197", "third number")]
    [InlineData("--to utm --zone 33", "0 104", "too far from zone 33")]
    public void A_bad_line_is_reported_and_keeps_its_place(string options, string line, string cause)
    {
        ProgramResult result = Feed($"# Title\n{line}\n", Words("convert " + options));

        Assert.Matches($"^geogen: line 2.*{cause}", result.Failed());
        Assert.Equal("# Title\n" + result.Error.Replace("geogen:", "ERROR:"), result.Output);
    }

    [Theory]
    [InlineData("utm", "nan nan nan\n", "nan nan\n")]
    [InlineData("mgrs", "nan\n", "nan nan\n")]
    [InlineData("ecef", "nan nan nan\n", "nan nan nan\n")]
    public void Missing_data_passes_there_and_back(string system, string there, string back)
    {
        Assert.Equal(there, Feed("NaN NaN", "convert", "--to", system).Quiet());
        Assert.Equal(back, Feed(there, "convert", "--from", system).Quiet());
    }

    [Theory]
    [InlineData("utm")]
    [InlineData("mgrs --digits 11")]
    [InlineData("ecef")]
    public void What_is_written_reads_back_as_lines_and_as_a_file(string target)
    {
        string points = SeededPoints(), system = Words(target)[0];
        string lines = Feed(points, Words($"convert -p 6 --to {target}")).Quiet();
        string file = Feed("a,b\n" + points.Replace(' ', ','), Words($"convert -p 6 --csv - --columns a,b --to {target}")).Succeeded();

        string[] fromLines = Feed(lines, "convert", "--from", system, "-p", "0").Quiet().Lines();
        string[] fromFile = Feed(file, "convert", "--from", system, "-p", "0", "--csv", "-").Quiet().Lines()[1..];

        Assert.Equal(points.Lines(), fromLines.Select(line => string.Join(' ', line.Split(' ')[..2])));
        Assert.Equal(fromLines, fromFile.Select(row => string.Join(' ', row.Split(',')[^fromLines[0].Split(' ').Length..])));
    }

    [FactNeeding("GeoConvert")]
    public void References_are_those_of_GeoConvert() =>
        Assert.Equal(
            Programs.Run("GeoConvert", ["-m"], SeededPoints()).Succeeded(),
            Feed(SeededPoints(), "convert", "--to", "mgrs").Quiet());

    /// <summary>More than are converted at once, from pole to pole.</summary>
    private static string SeededPoints()
    {
        var random = new Random(3);
        return string.Concat(Enumerable.Range(0, 1500)
            .Select(_ => Invariant($"{179.8 * random.NextDouble() - 89.9:F5} {359.8 * random.NextDouble() - 179.9:F5}\n")));
    }
}
