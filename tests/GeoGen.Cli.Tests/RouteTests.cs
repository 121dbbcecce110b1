using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class RouteTests
{
    private const string Pacific = "35.45,139.65 37.81,-122.42";
    private const string Name = "</name><script>alert(\"&é🙂\")</script> ]]> \\";

    public static TheoryData<string> HardRoutes =>
    [
        Pacific, "37.81,-122.42 35.45,139.65 --every 7", "60,10 70,-170", "-90,0 -60,100", "10,20 90,0", "87,0 88,150",
        "60,10 70,-170.0001", "0,180 0,-170", "-10,-170 5,-180",
        "-70,5 70,5", "0,0 0,179.5", "50,8 50.00001,8.00001",
    ];

    [Fact]
    public void The_text_lists_La_Portes_route_from_Natal_to_Dakar()
    {
        // A sphere on which a minute is a nautical mile. The spherical triangle gives 1618.08 miles, and one rhumb line 1618.14 on 41° 04′.
        using var folder = new ScratchFolder();
        string sphere = folder.Write("sphere.json", "{ \"radius\": 6366707.0195 }");

        string text = Run("route", "5:40S 35:20W", "14:40N 17:28W", "-e", sphere).Succeeded();

        Assert.Equal(
            ["35° 20′", "35° 00′", "30° 00′", "25° 00′", "20° 00′", "17° 28′"],
            Regex.Matches(text, @"WP.* (\d+° \d+′) 00\.00″ W").Select(match => match.Groups[1].Value));
        Assert.Matches(@"Geodesic .* 1618\.08\n", text);
        Assert.Matches(@"One rhumb line, 41\.07° .* 1618\.14\n", text);
    }

    [Theory]
    [InlineData("gpx", "name")]
    [InlineData("svg", "title")]
    public void Names_stay_text_in_XML(string format, string element)
    {
        var document = XDocument.Parse(
            Run("route", "1,2", "3,4", "--format", format, "--name", Name + "\u0001", "-e", MadeUpFile).Succeeded());

        Assert.Equal(Name + "\uFFFD", document.Descendants().First(each => each.Name.LocalName == element).Value);
        Assert.Contains("A made-up <body> & \"co\"", document.Root!.Value);
    }

    [Fact]
    public void Names_stay_text_in_GeoJSON() =>
        Assert.Equal(
            Name + "\n", Line("route", "1,2", "3,4", "--name", Name + "\n").GetProperty("properties").GetProperty("name").GetString());

    [Theory]
    [MemberData(nameof(HardRoutes))]
    public void GeoJSON_never_crosses_the_antimeridian(string route)
    {
        double[][][] parts = Parts(route);

        Assert.All(parts, part => Assert.True(part.Length >= 2));
        Assert.All(parts.SelectMany(part => part.Zip(part.Skip(1))), step => Assert.InRange(step.Second[0] - step.First[0], -10, 10));
    }

    [Fact]
    public void A_leg_is_cut_where_its_rhumb_line_meets_the_antimeridian()
    {
        // By symmetry, this single leg crosses at the equator.
        Assert.Equal([[[178, -30], [180, 0]], [[-180, 0], [-178, 30]]], Parts("-30,178 30,-178 --every 7"));
    }

    [Theory]
    [MemberData(nameof(HardRoutes))]
    public void GPX_keeps_to_the_ranges_and_plain_decimals_of_its_schema(string route)
    {
        var gpx = XDocument.Parse(Run(Words($"route {route} --format gpx")).Succeeded());
        XElement[] points = [.. gpx.Descendants("{http://www.topografix.com/GPX/1/1}rtept")];

        Assert.True(points.Length >= 2);
        Assert.All(points, point =>
            Assert.Matches(@"^-?\d+\.\d{9} -?\d+\.\d{9}$", $"{point.Attribute("lat")!.Value} {point.Attribute("lon")!.Value}"));
        Assert.All(points, point => Assert.InRange((double)point.Attribute("lon")!, -180, Math.BitDecrement(180)));
    }

    [Theory]
    [MemberData(nameof(HardRoutes))]
    public void The_chart_has_a_labelled_graticule_and_three_lines_that_do_not_jump_across_it(string route)
    {
        string svg = Run(Words($"route {route} --format svg")).Succeeded();
        XElement[] elements = [.. XDocument.Parse(svg).Descendants()];

        Assert.DoesNotMatch("(?i)nan|inf", svg);
        XElement graticule = elements.Single(each => (string?)each.Attribute("id") == "graticule");
        Assert.True(graticule.Descendants().Count(each => each.Name.LocalName == "text") >= 4);
        string[] paths = [.. elements.Where(each => each.Name.LocalName == "path").Select(each => each.Attribute("d")!.Value)];
        Assert.Equal(3, paths.Length);
        foreach (string path in paths)
        {
            // Longitude only rises, or only falls, along each of them.
            double[] across = [.. Regex.Matches(path, "[ML]([^ ]+)").Select(match => match.Groups[1].Value.Number())];
            Assert.All(across, x => Assert.InRange(x, 0, 880));
            Assert.Equal(across[0] <= across[^1] ? across.Order() : across.OrderDescending(), across);
        }
    }

    [TheoryNeeding("ogrinfo")]
    [InlineData("gpx", @"LINESTRING \(139\.65 35\.45,.*,-180(\.0)? 4.*,-122\.42 37\.81\)")]
    [InlineData("geojson", @"MULTILINESTRING \(\(139\.65 35\.45,.*,180(\.0)? (4[\d.]+)\),\(-180(\.0)? \2,.*,-122\.42 37\.81\)\)")]
    public void GDAL_reads_the_route_and_its_name(string format, string geometry)
    {
        using var folder = new ScratchFolder();
        string file = folder.Write(
            "route." + format, Run([.. Words($"route {Pacific} --format {format} --name"), "<a> & \"b\""]).Succeeded());

        ProgramResult read = Programs.Run("ogrinfo", ["-ro", "-al", file]);

        Assert.Matches(geometry, read.Succeeded());
        Assert.Contains("name (String) = <a> & \"b\"", read.Output);
        Assert.Empty(read.Error);
    }

    [Fact]
    public void The_picture_in_the_manual_is_what_its_command_draws()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));
        string command = Regex.Match(manual, "geogen (route .*) > route.svg").Groups[1].Value;

        Assert.Equal(File.ReadAllText(Repository.PathOf("docs/route.svg")), Run(Words(command)).Succeeded());
    }

    private static JsonElement Line(params string[] arguments) =>
        JsonElement.Parse(Run([.. arguments, "--format", "geojson"]).Succeeded()).GetProperty("features")[0];

    private static double[][][] Parts(string route)
    {
        JsonElement geometry = Line(Words("route " + route)).GetProperty("geometry"), coordinates = geometry.GetProperty("coordinates");
        return geometry.GetProperty("type").GetString() == "LineString"
            ? [coordinates.Deserialize<double[][]>()!]
            : coordinates.Deserialize<double[][][]>()!;
    }

    [Theory]
    [InlineData(20, 17, 17)]
    [InlineData(200, 4, 7)]
    public void A_long_name_shrinks_to_fit_the_chart(int letters, double least, double most)
    {
        string name = new('n', letters);

        XElement title = XElement.Parse(Run("route", "1,2", "3,4", "--format", "svg", "--name", name).Succeeded())
            .Elements().Last(element => element.Value == name);

        Assert.InRange(title.Attribute("font-size")!.Value.Number(), least, most);
    }
}
