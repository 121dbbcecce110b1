using GeoGen.Dynamic;
using GeoGen.Model.Grids;
using static GeoGen.Tests.Grids.TestGrids;

namespace GeoGen.Tests.Grids;

public class DatumShiftTests
{
    private static readonly GeoPoint Midlands = new(52, -1);

    /// <summary>Expected values: cs2cs from +proj=longlat +datum=WGS84 to the British grid with that +towgs84.</summary>
    [Theory]
    [InlineData("[375, -111, 431]", 468748.1109716, 233982.9435621)]
    [InlineData("[100, -200, 300, 10, -20, 30, 40]", 468530.9051617, 233234.5252950)]
    public void Numbers_in_a_file_mean_what_they_mean_to_PROJ(string numbers, double easting, double northing)
    {
        DynamicMapGrid grid = British(numbers);

        Assert.InRange(Apart(grid, new(easting, northing), grid.FromWgs84(Midlands)), 0, 1e-6);
        Assert.Equal(double.NaN, grid.Wgs84Accuracy);
    }

    [Fact]
    public void Zeros_in_a_file_take_the_datum_for_WGS_84()
    {
        DynamicMapGrid grid = British("[0, 0, 0]");

        Assert.Equal(grid.FromOwnDatum(Midlands), grid.FromWgs84(Midlands));
    }

    [Fact]
    public void The_way_there_and_back_misses_only_by_the_height_that_is_dropped()
    {
        DynamicMapGrid grid = Coded(27700);

        Assert.All(PointsIn(grid.AreaOfUse, 100), point => Assert.InRange(Apart(point, grid.ToWgs84(grid.FromWgs84(point))), 0, 2e-3));
    }

    [Fact]
    public void A_shift_carries_a_point_over_the_pole()
    {
        var grid = DynamicMapGrid.Parse("""{ "crs": "EPSG:5041", "toWgs84": [100, 0, 0] }""");

        // The datum's axis is 100 m towards Greenwich, so WGS 84's pole lies that far up the map, at the scale 0.994.
        Assert.InRange(Apart(grid, new(2e6, 2e6 + 99.4), grid.FromWgs84(new(90, 0))), 0, 1e-6);
    }

    [Fact]
    public void A_grid_with_no_transformation_says_how_to_add_one_and_writes_nothing()
    {
        var grid = new DynamicMapGrid(Coded(27700).Definition with { ToWgs84 = null });
        (var points, var mapped) = (new GeoPoint[1], new GridPoint[1]);

        Assert.Equal((false, "", double.NaN), (grid.HasWgs84, grid.Wgs84Transformation, grid.Wgs84Accuracy));
        Assert.All<Action>(
        [
            () => grid.FromWgs84(points[0]),
            () => grid.ToWgs84(mapped[0]),
            () => grid.FromWgs84(points, mapped),
            () => grid.ToWgs84(mapped, points),
        ], call => Assert.Contains("\"toWgs84\"", Assert.Throws<NotSupportedException>(call).Message));
        Assert.Equal((default, default), (points[0], mapped[0]));
        Assert.Equal(Coded(27700).FromOwnDatum(Midlands), grid.FromOwnDatum(Midlands));
    }

    [Fact]
    public void A_reversed_transformation_swaps_the_two_ways()
    {
        // On WGS 84's own ellipsoid, the two ways differ in nothing else.
        GridDefinition plain = Coded(32630).Definition;
        var helmert = new Helmert("Made up", 1) { Translation = (100, -200, 300), Rotation = (10, -20, 30), Pivot = (4e6, 0, 5e6) };
        DynamicMapGrid given = new(plain with { ToWgs84 = helmert });
        DynamicMapGrid reversed = new(plain with { ToWgs84 = helmert with { IsReversed = true } });

        GeoPoint shifted = given.ToWgs84(given.FromOwnDatum(Midlands));

        Assert.InRange(Apart(Midlands, shifted), 100, 1000);
        Assert.InRange(Apart(shifted, reversed.ToOwnDatum(reversed.FromWgs84(Midlands))), 0, 2e-8);
    }

    private static DynamicMapGrid British(string numbers) => DynamicMapGrid.Parse($$"""{ "crs": "EPSG:27700", "toWgs84": {{numbers}} }""");
}
