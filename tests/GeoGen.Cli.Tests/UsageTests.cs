using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("invrse", "invrse")]
    [InlineData("inverse 1,2 3,4 --metod rhumb", "no option '--metod'")]
    [InlineData("inverse 1,2 3,4 --method vincenty", "takes exact, rhumb, sp200, sp8 or piechocki")]
    [InlineData("inverse 1,2 3,4 -p 99", "from 0 to 10")]
    [InlineData("inverse 1,2 3,4 -p", "argument missing")]
    [InlineData("inverse 1,2", "four values")]
    [InlineData("inverse 100,2 3,4", "FROM: '100,2' is not a position. A latitude must be from -90 to 90 degrees. Are latitude and")]
    [InlineData("inverse 1,2 @Paris", "TO: '@Paris' is not a position")]
    [InlineData("inverse 1,2 3,4 -e WGS48", "Did you mean \"WGS 84\"")]
    [InlineData("inverse 1,2 3,4 -e missing.json", "no file 'missing.json'")]
    [InlineData("inverse 1,2 3,4 --worksheet", "needs a book's method")]
    [InlineData("inverse 1,2 3,4 --terms 10", "needs --method piechocki")]
    [InlineData("inverse 80,2 81,4 --method sp8", "72")]
    [InlineData("inverse 1,2 3,4 --csv x.csv", "not both")]
    [InlineData("inverse --csv missing.csv", "no file 'missing.csv'")]
    [InlineData("inverse --csv .", "a folder")]
    [InlineData("inverse --csv - --columns a,b", "4 headings")]
    [InlineData("inverse --csv - --encoding klingon", "no encoding 'klingon'")]
    [InlineData("inverse 1,2 3,4 --encoding 1251", "only to a file")]
    [InlineData("inverse 1 2 3 4 5", "geogen: There must be four values")]
    [InlineData("inverse --decimal comma", "needs --csv")]
    [InlineData("direct 1,2 45 10km", "'10km' is not a number of metres")]
    [InlineData("direct 1,2 45 1 --method piechocki", "takes exact, rhumb, sp200 or sp8")]
    [InlineData("table meridian", "Did you mean meridian-radius or meridian-arc")]
    [InlineData("table meridian-arc --from 50 --to 40", "--from must not be greater")]
    [InlineData("table meridian-arc --to 91", "from -90 to 90")]
    [InlineData("table meridian-arc --step 1e-12", "over a million rows")]
    [InlineData("table sp8-table5-factors --from 80", "runs from 0° 00′ to 72° 00′")]
    [InlineData("route", "two positions")]
    [InlineData("route 1,2 1,2", "coincide")]
    [InlineData("route 1,2 -1,-178", "antipodal")]
    [InlineData("route 1,2 nan,4", "not NaN")]
    [InlineData("route 1,2 3,4 --every 0", "spacing")]
    [InlineData("route 1,2 3,100 --every 0.00001", "greater --every")]
    [InlineData("reduce -", "nothing to correct")]
    [InlineData("reduce - --centering 1", "two values")]
    [InlineData("reduce - --centering -1 0", "not negative")]
    [InlineData("add", "Name an ellipsoid")]
    [InlineData("add WGS84 --printed bowditch", "no book 'bowditch'")]
    [InlineData("add EPSG:27700 --printed sp8", "only to an ellipsoid")]
    [InlineData("add EPSG:4326", "Name its ellipsoid")]
    [InlineData("add British National Grid", "give its code, EPSG:27700")]
    [InlineData("add EPSG:5514", "Krovak")]
    [InlineData("add EPSG:99999", "99999")]
    [InlineData("list atlantis", "No map grid has 'atlantis'")]
    [InlineData("inverse 1,2 3,4 --unit yd", "takes m, km, ft, mi or nmi")]
    [InlineData("inverse 1,2 3,4 --method sp8 --worksheet --unit ft", "Leave out --unit")]
    [InlineData("area", "argument missing")]
    [InlineData("area missing.geojson", "no file 'missing.geojson'")]
    [InlineData("area - --unit ha --unit acre", "at most one")]
    [InlineData("area f --units ha", "geogen: There is no option '--units'. See")]
    [InlineData("area --units ha f", "geogen: There is no option '--units'. See")]
    [InlineData("convert 11SNT6963", "give --from mgrs")]
    [InlineData("convert 31U DQ 48251 11932 --from utm", "give --from mgrs")]
    [InlineData("convert 31U 448251 5411932", "give --from utm")]
    [InlineData("within zones.geojson", "--csv")]
    [InlineData("nearest - --csv -", "Only one of the two files")]
    [InlineData("convert 1,2 --to british", "'geogen list WORD'")]
    [InlineData("convert 1,2 --to EPSG:4277", "a datum other than WGS 84")]
    [InlineData("convert 1,2 --to EPSG:5514", "Krovak")]
    [InlineData("convert 1,2 --to missing.mapgrid.json", "no file 'missing.mapgrid.json'")]
    [InlineData("convert 1,2 --to EPSG:27700 -e Mars", "Leave out -e")]
    [InlineData("convert 1,2 --to utm --zone 61", "from 1 to 60")]
    [InlineData("convert 1,2 --to mgrs --zone 31", "needs --to utm or --from utm")]
    [InlineData("convert 1,2 --to mgrs -e Mars", "MGRS")]
    [InlineData("convert 500000 0 --from utm --zone 31", "needs the hemisphere too")]
    public void A_mistake_gets_one_line_that_names_it(string commandLine, string cause)
    {
        ProgramResult result = Run(Words(commandLine));

        Assert.Contains(cause, Assert.Single(result.Failed().Lines()));
        Assert.DoesNotContain("Parameter", result.Error);
        Assert.Empty(result.Output);
    }

    [Theory]
    [InlineData("inverse")]
    [InlineData("direct")]
    [InlineData("route")]
    [InlineData("area")]
    [InlineData("within")]
    [InlineData("nearest")]
    [InlineData("convert")]
    [InlineData("table")]
    [InlineData("reduce")]
    [InlineData("list")]
    [InlineData("add")]
    public void Each_commands_help_has_examples_that_run(string command)
    {
        using var folder = new ScratchFolder();
        string table = folder.Write("any.csv", "lat1,lon1,lat2,lon2,lat,lon,direction,distance\n1,2,3,4,52,-1,5,6\n");
        string features = folder.Write("any.geojson", Shapes.Square);
        string[] destination = command == "add" ? ["-o", folder.Path] : [];
        string Supply(string word) => Path.GetExtension(word) switch { ".csv" => table, ".geojson" => features, _ => word };
        string help = Run(command, "--help").Succeeded();
        string[] examples = help.Split("Examples:\n")[1].Lines();

        Assert.Matches($@"Usage:\s+geogen {command} ", help);
        Assert.Equal(help, Run("help", command).Succeeded());
        Assert.Contains(examples[0], Run().Succeeded());
        Assert.All(examples, example => Assert.NotEmpty(Run([.. Words(example).Skip(1).Select(Supply), .. destination]).Succeeded()));
    }
}
