using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

/// <summary>Angles whose minutes, seconds or hemisphere have columns of their own.</summary>
public class AnglePartTests
{
    private const string Santiago = "-33.90000,-70.60000", Unsigned = "33.90000,70.60000";

    [Theory]
    [InlineData("GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef", "33.9,S,70.6,W", Santiago)]
    [InlineData("GPSLatitudeRef,GPSLongitudeRef,GPSLatitude,GPSLongitude", "South,West,33.9,70.6", Santiago)]
    [InlineData("Lat,N/S,Lon,E/W", "33.9,S,70.6,W", Santiago)]
    [InlineData("Lat,N/S,Lon,E/W", "-33.9,s,-70.6,w", Santiago)]
    [InlineData("Lat,N/S,Lon,E/W", "33.9,N,70.6,E", Unsigned)]
    [InlineData("Lat,Lon,NS,EW", "33.9,70.6,S,W", Santiago)]
    [InlineData("lat,dir,lon,dir", "33.9,S,70.6,W", Santiago)]
    [InlineData("lat,lon,hemisphere", "33.9,-70.6,Southern", Santiago)]
    [InlineData("lat_deg,lat_min,lon_deg,lon_min", "-33,54,-70,36", Santiago)]
    [InlineData("lat_deg,lat_min,lon_deg,lon_min", "-0,30,0,30", "-0.50000,0.50000")]
    [InlineData("LatDeg,LatMin,LatSec,LatHem,LonDeg,LonMin,LonSec,LonHem", "33,53,60,S,70,35,60,W", Santiago)]
    [InlineData("Lat,Min,Sec,NS,Lon,Min,Sec,EW", "1,30,36,S,2,15,0,E", "-1.51000,2.25000")]
    [InlineData("Lat Degrees,Lat Decimal Minutes,Lon Degrees,Lon Decimal Minutes", "33,54.000,70,36.000", Unsigned)]
    [InlineData("Latitude (°N),Longitude (°E)", "33.9,70.6", Unsigned)]
    [InlineData("stop_lat (degrees_north),stop_lon (degrees_east)", "33.9,70.6", Unsigned)]
    public void The_parts_are_applied(string header, string row, string position) =>
        Assert.EndsWith($"{row},{position}\n", Convert(header, row).Succeeded());

    [Theory]
    [InlineData("lat,lon,lat_min,lat_max,lon_min,lon_max", "33,70,32,34,59,71")]
    [InlineData("lat,lon,min_lat,min_lon", "33,70,32,59")]
    [InlineData("lat,lon,lat_ref,lon_ref", "33,70,-1,-2")]
    [InlineData("lat,lon,direction,minutes", "33,70,W,12")]
    [InlineData("lat,lon,lat_deg,lat_min,lon_deg,lon_min", "33,70,32,60,69,60")]
    public void Columns_that_only_look_like_parts_are_left_alone(string header, string row) =>
        Assert.EndsWith($"{row},33.00000,70.00000\n", Convert(header, row).Succeeded());

    [Theory]
    [InlineData("lat,lat_min,lon", "33,54,70.6", "lat_min is taken as the minutes of lat")]
    [InlineData("lat,lat_min,lon", "33.9,54,70.6", "lat_min is not added")]
    public void A_guess_about_minutes_is_noted(string header, string row, string note)
    {
        ProgramResult result = Convert(header, row);

        Assert.Contains(note, result.Error);
        Assert.EndsWith($",{Unsigned}\n", result.Succeeded());
    }

    [Theory]
    [InlineData("Lat,N/S,Lon,E/W", "-33.9,N,70.6,W", "column 2 (N/S): 'N' contradicts")]
    [InlineData("Lat,N/S,Lon,E/W", "33.9N,S,70.6,W", "contradicts")]
    [InlineData("Lat,N/S,Lon,E/W", "33.9,S,70.6,O", "'O' is neither E nor W")]
    [InlineData("Lat,N/S,Lon,E/W", "33.9,S,289.4,W", "is over 180°")]
    [InlineData("lat_deg,lat_min,lon_deg,lon_min", "33,61,70,36", "minutes from 0 to 60")]
    [InlineData("lat_deg,lat_min,lon_deg,lon_min", "33.9,54,70,36", "have a fraction")]
    [InlineData("lat_deg,lat_min,lon_deg,lon_min", "90,1,70,36", "beyond 90°")]
    [InlineData("lat_d,lat_m,lon_d,lon_m", "33,54,70,36", "lat_m seems to hold the minutes of lat_d")]
    [InlineData("Latitude (°S),Longitude (°W)", "33.9,70.6", "lacks lat, lon")]
    public void Parts_that_do_not_fit_are_refused(string header, string row, string cause) =>
        Assert.Contains(cause, Convert(header, row).Failed());

    /// <summary>From GeodSolve -i, for 1 2 3 4, mirrored through the equator.</summary>
    [Theory]
    [InlineData("lat1,N/S,lon1,E/W,lat2,N/S,lon2,E/W", "1,S,2,E,3,S,4,E")]
    [InlineData("lat1,lon1,lat2,lon2,ns2,ns1", "1,2,-3,4,S,S")]
    [InlineData("lat1_deg,lat1_min,lon1,lat2_deg,lat2_min,lon2", "-0,60,2,-2,60,4")]
    public void Each_end_of_a_line_has_its_own_parts(string header, string row) =>
        Assert.EndsWith(",313705.445,134.85583119,134.78601439\n", Feed($"{header}\n{row}\n", "inverse", "--csv", "-").Quiet());

    [Theory]
    [InlineData("time,Lat,N/S,Lon,E/W")]
    [InlineData("time,lat,dir,lon,dir")]
    [InlineData("time,lat,lat_ref,lon,lon_ref")]
    public void Hemispheres_are_found_though_the_first_rows_are_empty(string header) =>
        Assert.EndsWith($",{Santiago}\n", Convert(header, string.Concat(Enumerable.Repeat("0,,,,\n", 300)) + "1,33.9,S,70.6,W").Output);

    [Fact]
    public void A_hemisphere_that_could_belong_to_either_end_is_noted() => Assert.Contains(
        "unclear which angle hemisphere belongs to",
        Feed("lat1,lon1,lat2,lon2,hemisphere\n1,2,3,4,S\n", "inverse", "--csv", "-").Note());

    private static ProgramResult Convert(string header, string row) => Feed($"{header}\n{row}\n", "convert", "--csv", "-", "-p", "0");
}
