using static System.FormattableString;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

/// <summary>The places lie on the equator, where a degree is 111,319.491 m.</summary>
public class NearestTests
{
    private const string Places = "stop,stop_lat,stop_lon\nFar,0,3\nWest,0,-1\nEast,0,1\nDateline,0,-179.5\n";
    private const string Points = "id,lat,lon\na,0,0\nb,0,179.5\n";
    private const string Header = "id,lat,lon,stop,stop_lat,stop_lon,distance\n";

    [Fact]
    public void Each_row_gains_the_nearest_row_and_its_distance_and_a_tie_goes_to_the_first() =>
        Assert.Equal($"{Header}a,0,0,West,0,-1,111319.491\nb,0,179.5,Dateline,0,-179.5,111319.491\n", Nearest(Places, Points).Quiet());

    [Theory]
    [InlineData("--count 2", "West 111319.491|East 111319.491")]
    [InlineData("--count 3 --unit km -p 1", "West 111.3|East 111.3|Far 334.0")]
    [InlineData("--count all --radius 200 --unit km", "West 111.319|East 111.319")]
    [InlineData("--count 2000000000 --radius 400000 -p 0", "West 111319|East 111319|Far 333958")]
    [InlineData("--radius 400000 -p 0", "West 111319")]
    [InlineData("--radius 111319", " ")]
    [InlineData("--radius 111319 --count 3", " ")]
    public void Count_and_radius_choose_the_places_and_each_gets_a_row(string options, string places)
    {
        IEnumerable<string[]> rows =
            Nearest(Places, "id,lat,lon\na,0,0", Words(options)).Quiet().Lines()[1..].Select(row => row.Split(','));

        Assert.Equal(places, string.Join('|', rows.Select(row => $"{row[3]} {row[6]}")));
        Assert.All(rows, row => Assert.Equal(["a", "0", "0"], row[..3]));
    }

    [Theory]
    [InlineData(1, 3e7)]
    [InlineData(5, 1.5e6)]
    [InlineData(100, 6e6)]
    public void The_places_are_those_of_a_full_scan(int count, double radius)
    {
        var random = new Random(5);
        GeoPoint[] Spread(int length) =>
            [.. Enumerable.Range(0, length).Select(_ => new GeoPoint(180 * random.NextDouble() - 90, 360 * random.NextDouble() - 180))];
        static string File(GeoPoint[] rows) =>
            "n,lat,lon\n" + string.Concat(rows.Select((row, index) => Invariant($"{index},{row.Latitude},{row.Longitude}\n")));
        GeoPoint[] places = Spread(300), points = Spread(600);

        ProgramResult result = Nearest(File(places), File(points), "--count", $"{count}", "--radius", $"{radius}", "-e", MadeUpFile);

        Assert.Equal(
            points.SelectMany((point, row) => places
                .Select((place, index) => (index, Distance: global::GeoGen.Ellipsoids.MadeUp.Distance(point, place)))
                .Where(each => each.Distance <= radius).OrderBy(each => each.Distance).Take(count)
                .Select(each => Invariant($"{row} {each.index} {each.Distance:F3}")).DefaultIfEmpty($"{row}  ")),
            result.Succeeded().Lines()[1..].Select(row => row.Split(',')).Select(row => $"{row[0]} {row[3]} {row[6]}"));
    }

    [Fact]
    public void Headings_that_both_files_have_stay_apart()
    {
        ProgramResult result = Nearest("name,lat,lon,distance\nStop,0,1,9\n", "name,lat,lon\na,0,0\n");

        Assert.Equal("name,lat,lon,name_2,lat_2,lon_2,distance_2,distance\na,0,0,Stop,0,1,9,111319.491\n", result.Output);
        Assert.Contains("name_2, lat_2, lon_2, distance_2", result.Note());
    }

    [Fact]
    public void The_two_files_may_differ_in_delimiter_and_headings() => Assert.EndsWith(
        "\n0,0,\"Ost, =1\",'=1+1,0.0,1.0,111319.491\n",
        Nearest("Ort;Notiz;B;L\nOst, =1;=1+1;0,0;1,0\n", "y,x\n0,0\n", "--columns", "y,x", "--place-columns", "B,L").Quiet());

    [Fact]
    public void A_place_s_coordinates_take_the_decimal_mark_of_the_points() => Assert.EndsWith(
        "\n0,0;-0,5;St. 1.5;0,0;-1,5;111319,491\n",
        Nearest("stop,stop_lat,stop_lon\nSt. 1.5,0.0,-1.5\n", "lat;lon\n0,0;-0,5\n").Quiet());

    [Fact]
    public void Bad_and_missing_places_are_named_with_their_file_and_left_out()
    {
        ProgramResult result = Nearest(
            "stop,stop_lat,stop_lon\nBad,91,0\nNone,,\nNaN,NaN,0\nEast,0,1\n",
            "id,lat,lon\na,0,0\nb,NA,NA\nc,NaN,0\n");

        Assert.Equal($"{Header}a,0,0,East,0,1,111319.491\nb,NA,NA,,,,\nc,NaN,0,,,,\n", result.Output);
        Assert.Contains("places.csv: line 2, column 2 (stop_lat)", result.Failed());
        Assert.Contains("places.csv: 2 rows lack a position, the first on line 3.", result.Error);
    }

    [Theory]
    [InlineData("lat,lon\n", "", "places.csv: There is no place with a position.")]
    [InlineData("a,b\n1,2\n", "", "places.csv: line 1: The header lacks lat, lon")]
    [InlineData(Places, "--count 0", "--count takes a whole number from 1, or all")]
    [InlineData(Places, "--radius -1", "--radius must not be negative")]
    [InlineData(Places, "--radius 5km", "'5km' is not a number of metres")]
    public void A_mistake_gets_its_cause_and_no_output(string places, string options, string cause)
    {
        ProgramResult result = Nearest(places, Points, Words(options));

        Assert.Contains(cause, result.Failed());
        Assert.Empty(result.Output);
    }

    private static ProgramResult Nearest(string places, string points, params string[] options)
    {
        using var folder = new ScratchFolder();
        return Feed(points, ["nearest", folder.Write("places.csv", places), "--csv", "-", .. options]);
    }
}
