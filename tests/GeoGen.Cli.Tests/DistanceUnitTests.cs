using static System.FormattableString;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class DistanceUnitTests
{
    /// <summary>A degree of the equator, in metres.</summary>
    private const double Degree = 6378137 * Math.PI / 180;

    public static TheoryData<string, double> Units =>
        new() { { "m", 1 }, { "km", 1000 }, { "ft", 0.3048 }, { "mi", 5280 * 0.3048 }, { "NMI", 1852 } };

    [Theory]
    [MemberData(nameof(Units))]
    public void Distances_are_written_in_the_unit(string unit, double metres)
    {
        string distance = Invariant($"{Degree / metres:F3}");

        Assert.EndsWith($" {distance}\n", Run("inverse", "0,0", "0,1", "--unit", unit).Quiet());
        Assert.EndsWith($" {distance}\n", Feed("0 0 0 1", "inverse", "--unit", unit).Quiet());
        Assert.Contains($"\n0,0,0,1,{distance},", Feed("lat1,lon1,lat2,lon2\n0,0,0,1", "inverse", "--csv", "-", "--unit", unit).Quiet());
        Assert.Contains($" {distance}", Run("route", "0,0", "0,1", "--unit", unit).Quiet());
        Assert.Contains($"Steer 90.00° for {distance} ", Run("route", "0,0", "0,1", "--unit", unit, "--format", "gpx").Quiet());
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void Distances_are_read_in_the_unit(string unit, double metres)
    {
        const string End = "0.00000000 1.00000000 90.00000000\n";
        string distance = Invariant($"{Degree / metres}");

        Assert.Equal(End, Run("direct", "0,0", "90", distance, "--unit", unit).Quiet());
        Assert.Equal(End + End, Feed($"0 0 90 {distance}\n0N  0E 90° {distance}", "direct", "--unit", unit).Quiet());
        Assert.EndsWith(
            End.Replace(' ', ','),
            Feed($"lat,lon,azimuth,distance ({unit})\n0,0,90,{distance}", "direct", "--csv", "-", "--unit", unit).Quiet());
    }

    [Fact]
    public void A_heading_in_another_unit_is_not_read_in_the_wrong_one() => Assert.Contains(
        "Distances are kilometres, unless --unit names another.",
        Feed("lat,lon,azimuth,distance (m)\n0,0,90,1", "direct", "--csv", "-", "--unit", "km").Failed());

    // The sine is ½, so the correction is 30°.
    [Fact]
    public void Reduce_takes_its_offset_and_its_sides_in_one_unit() => Assert.EndsWith(
        "\n90,2,108000.00,0.00\n",
        Feed("direction,distance\n90,2\n", "reduce", "-", "--centering", "1", "0", "--exact", "--unit", "ft").Quiet());
}
