using GeoGen.Dynamic;

namespace GeoGen.Tests.Grids;

public class DynamicMapGridTests
{
    [Fact]
    public void A_grid_tells_its_name_unit_area_and_transformation()
    {
        var grid = DynamicMapGrid.FromCode("EPSG:2263");

        Assert.Equal("NAD83 / New York Long Island (ftUS)", grid.ToString());
        Assert.Equal(1200.0 / 3937, grid.MetresPerUnit, 1e-15);
        Assert.Equal(new GeoBox(40.47, -74.26, 41.3, -71.8), grid.AreaOfUse);
        Assert.Equal((true, "NAD83 to WGS 84 (1)", 4.0), (grid.HasWgs84, grid.Wgs84Transformation, grid.Wgs84Accuracy));
    }

    [Theory]
    [InlineData("EPSG:4326", "GEO024: ")]
    [InlineData("EPSG:1", "GEO023: ")]
    [InlineData("", "GEO0")]
    [InlineData("EPSG:5514", "Krovak")]
    public void A_bad_code_gets_the_text_of_the_diagnostic(string code, string part) =>
        Assert.Contains(part, Assert.Throws<FormatException>(() => DynamicMapGrid.FromCode(code)).Message);

    [Fact]
    public void A_bad_definition_gets_the_place_of_its_fault() =>
        Assert.Contains("line 2", Assert.Throws<FormatException>(() => DynamicMapGrid.Parse("{\n\"crs\": \"EPSG:4326\" }")).Message);

    [Fact]
    public void Null_is_refused_by_name()
    {
        Assert.Throws<ArgumentNullException>("code", () => DynamicMapGrid.FromCode(null!));
        Assert.Throws<ArgumentNullException>("json", () => DynamicMapGrid.Parse(null!));
    }
}
