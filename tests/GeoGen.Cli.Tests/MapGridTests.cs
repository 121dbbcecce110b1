using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

/// <summary>The expected values are from PROJ, without its grid files.</summary>
public class MapGridTests
{
    private const string British = "468748.556 233978.339\n";

    [Theory]
    [InlineData("52,-1 --to EPSG:27700", British)]
    [InlineData("52,-1 --from EPSG:4326 --to 27700", British)]
    [InlineData("468748.556 233978.339 --from epsg:27700 -p 1", "52.000000 -1.000000\n")]
    [InlineData("52,-1 --to EPSG:27700 --own-datum", "468643.108 234025.790\n")]
    [InlineData("40.7484,-73.9857 --to EPSG:2263", "988212.237 211939.279\n")]
    [InlineData("50,9 --to EPSG:31467 -p 1", "3500074.5 5540407.1\n")]
    [InlineData("48.8582,2.2945 --to EPSG:32631", "448251.795 5411932.678\n")]
    [InlineData("448251.795 5411932.678 --from EPSG:32631 --to mgrs", "31UDQ4825111932\n")]
    [InlineData("468748.556 233978.339 --from EPSG:27700 --to EPSG:3857 -p 1", "-111319.5 6800125.5\n")]
    public void A_code_names_a_grid(string arguments, string answer) =>
        Assert.Equal(answer, Run(Words("convert " + arguments)).Succeeded());

    [Fact]
    public void The_transformation_and_the_points_outside_the_area_are_each_noted_once()
    {
        string rows = string.Concat(Enumerable.Repeat("52,-1\n48.85,2.35\n52,-1\nNA,NA\n", 400));

        ProgramResult result = Feed("lat,lon\n" + rows, "convert", "--to", "EPSG:27700", "--csv", "-");

        Assert.StartsWith("lat,lon,easting,northing\n52,-1,468748.556,233978.339\n48.85,2.35,7", result.Succeeded());
        Assert.Collection(
            result.Error.Lines(),
            note => Assert.EndsWith("the transformation is OSGB36 to WGS 84 (6), with an accuracy of 2 m.", note),
            note => Assert.Contains("400 rows lack a position", note),
            note => Assert.Contains("400 of 1200 points lay outside the area of use of OSGB36 / British National Grid", note));
    }

    [Fact]
    public void A_unit_other_than_the_metre_is_noted() =>
        Assert.Contains("whose unit is the US survey foot", Run("convert", "40.7484,-73.9857", "--to", "EPSG:2263").Note());

    [Theory]
    [InlineData("Easting (m),Northing (m)\n468748.556,233978.339")]
    [InlineData("N,E\n233978.339,468748.556")]
    [InlineData("x,y\n468748.556,233978.339")]
    [InlineData("easting,northing\n\"468,748.556\",\"233,978.339\"")]
    public void A_file_of_grid_coordinates_gains_latitude_and_longitude(string file) =>
        Assert.EndsWith(",52.000000,-1.000000\n", Feed(file, "convert", "--from", "27700", "--csv", "-", "-p", "1").Succeeded());

    [Fact]
    public void A_grid_without_a_transformation_serves_on_its_own_datum_or_with_one_from_a_file()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("Anguilla.mapgrid.json", """{ "crs": "EPSG:2000", "toWgs84": [0, 0, 0] }""");

        Assert.Contains("has no transformation to WGS 84", Run("convert", "18.2,-63", "--to", "EPSG:2000").Failed());
        Assert.Equal("294261.167 2012225.082\n", Run("convert", "18.2,-63", "--to", "EPSG:2000", "--own-datum").Succeeded());
        Assert.Contains("whose accuracy is not known", Run("convert", "18.2,-63", "--to", file).Note());
    }

    [Fact]
    public void A_bad_grid_file_is_reported_at_its_line_and_column()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("bad.mapgrid.json", "{\n  \"crs\": \"EPSG:4326\"\n}");

        Assert.Contains("bad.mapgrid.json(2,10): error GEO", Run("convert", "1,2", "--to", file).Failed());
    }

    [Theory]
    [InlineData("EPSG:27700", "Osgb36BritishNationalGrid")]
    [InlineData("27700 --name BritishGrid", "BritishGrid")]
    public void Add_writes_a_grid_file_that_convert_reads(string arguments, string name)
    {
        using var folder = new ScratchFolder();
        string[] add = ["add", .. Words(arguments), "-o", folder.Path];
        string file = Path.Combine(folder.Path, name + ".mapgrid.json");

        Assert.EndsWith($"it gives MapGrids.{name}.\n", Run(add).Quiet());
        Assert.Equal("{\n  \"crs\": \"EPSG:27700\"\n}\n", File.ReadAllText(file));
        Assert.Equal(British, Run("convert", "52,-1", "--to", file).Succeeded());
        Assert.Contains("--force", Run(add).Failed());
    }

    [Theory]
    [InlineData("7005", ".ellipsoid.json")]
    [InlineData("EPSG:7005", ".ellipsoid.json")]
    [InlineData("EPSG:7005 --grid", ".mapgrid.json")]
    public void A_code_that_is_an_ellipsoids_too_stays_the_ellipsoid_for_add(string arguments, string extension)
    {
        using var folder = new ScratchFolder();

        Run(["add", .. Words(arguments), "-o", folder.Path]).Quiet();

        Assert.EndsWith(extension, Assert.Single(Directory.GetFiles(folder.Path)));
    }

    [Theory]
    [InlineData("british national", "EPSG:27700 +OSGB36 / British National Grid")]
    [InlineData("AMERSFOORT", "EPSG:28992 +Amersfoort / RD New")]
    [InlineData("EPSG:2263", @"EPSG:2263 +NAD83 / New York Long Island \(ftUS\)")]
    [InlineData("anguilla", @"EPSG:2000 .*\[own datum only\]")]
    [InlineData("krovak", @"EPSG:5514 .*\[projection not supported\]")]
    [InlineData("switzerland", "(?s)EPSG:[0-9]+ +[^\n]*Switzerland.*\nEPSG:2056 ")]
    [InlineData("france", "EPSG:2154 ")]
    [InlineData("bessel", "Bessel 1841 +EPSG:7004 +6377397.155")]
    [InlineData("7030", "WGS 84 +EPSG:7030")]
    public void List_searches_the_grids_and_the_ellipsoids(string words, string line) =>
        Assert.Matches("\n" + line, Run(["list", .. Words(words)]).Quiet());
}
