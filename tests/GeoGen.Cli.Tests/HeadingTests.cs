using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class HeadingTests
{
    // From GeodSolve -i, for 1 2 3 4.
    private const string Results = ",313705.445,45.14416881,45.21398561\n";

    [Theory]
    [InlineData("pickup_latitude,pickup_longitude,dropoff_latitude,dropoff_longitude", "1,2,3,4")]
    [InlineData("pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude", "2,1,4,3")]
    [InlineData("dropoff_latitude,dropoff_longitude,pickup_latitude,pickup_longitude", "3,4,1,2")]
    [InlineData("src_lat,src_lon,dst_lat,dst_lon", "1,2,3,4")]
    [InlineData("dst_lat,src_lat,dst_lon,src_lon", "3,1,4,2")]
    [InlineData("ArrivalLat,ArrivalLng,DepartureLat,DepartureLng", "3,4,1,2")]
    [InlineData("start station latitude,start station longitude,end station latitude,end station longitude", "1,2,3,4")]
    [InlineData("Delivery_location_latitude,Delivery_location_longitude,Restaurant_latitude,Restaurant_longitude", "3,4,1,2")]
    [InlineData("src_lat,src_lon,lat_error,lon_error,dst_lat,dst_lon", "1,2,9,9,3,4")]
    public void Headings_in_pairs_are_found_and_their_words_tell_the_start(string header, string row) =>
        Assert.EndsWith(row + Results, Inverse($"{header}\n{row}\n").Quiet());

    [Theory]
    [InlineData("home_lat,home_lon,work_lat,work_lon", "home_lat and home_lon")]
    [InlineData("lat,long,merch_lat,merch_long", "lat and long")]
    [InlineData("lat_x,lon_x,lat_y,lon_y", "lat_x and lon_x")]
    [InlineData("platform_lat,platform_lon,along_lat,along_lon", "platform_lat and platform_lon")]
    public void Where_the_words_do_not_tell_the_first_pair_is_the_start_and_a_note_says_so(string header, string first)
    {
        ProgramResult result = Inverse($"{header}\n1,2,3,4\n");

        Assert.Contains($"The first pair, {first}, is taken as the start", result.Note());
        Assert.EndsWith(Results, result.Output);
    }

    [Fact]
    public void Three_pairs_are_refused_until_the_user_chooses()
    {
        const string File = "home_lat,home_lon,gym_lat,gym_lon,work_lat,work_lon\n1,2,9,9,3,4\n";

        Assert.Matches("ambiguous.*--columns", Inverse(File).Failed());
        Assert.EndsWith(Results, Feed(File, "inverse", "--csv", "-", "--columns", "home_lat,home_lon,work_lat,work_lon").Quiet());
    }

    [Theory]
    [InlineData("lat,lon", "0,3")]
    [InlineData("Longitude,Latitude", "3,0")]
    [InlineData("stop_lat,stop_lon", "0,3")]
    [InlineData("decimalLatitude,decimalLongitude", "0,3")]
    [InlineData("GPS Lat (deg),GPS Lng (deg),lat_err,lng_err", "0,3,1,1")]
    public void One_pair_is_found_as_two_are(string header, string row) =>
        Assert.EndsWith(",31north,500000.000,0.000\n", Feed($"{header}\n{row}\n", "convert", "--to", "utm", "--csv", "-").Quiet());

    [Fact]
    public void Two_pairs_are_ambiguous_where_one_is_needed() => Assert.Contains(
        "ambiguous whether lat is column 1 (home_lat) or column 3 (work_lat)",
        Feed("home_lat,home_lon,work_lat,work_lon\n1,2,3,4\n", "convert", "--to", "utm", "--csv", "-").Failed());

    private static ProgramResult Inverse(string file) => Feed(file, "inverse", "--csv", "-");
}
