using System.Globalization;
using System.Text.Json;

namespace GeoGen.Tests.Grids;

public class GridPointTests
{
    [Theory]
    [InlineData(468748.555747, 233978.338772, "468748.556, 233978.339")]
    [InlineData(500000, -0.0001, "500000, 0")]
    [InlineData(double.NaN, -1.5, "NaN, -1.5")]
    public void It_prints_three_decimals_at_most_under_any_culture(double easting, double northing, string text)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            Assert.Equal(text, new GridPoint(easting, northing).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void An_infinite_coordinate_is_refused_by_name()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Easting", () => new GridPoint(double.PositiveInfinity, 0));
        Assert.Throws<ArgumentOutOfRangeException>("Northing", () => default(GridPoint) with { Northing = double.NegativeInfinity });
    }

    [Fact]
    public void JSON_keeps_every_digit_and_needs_both_members()
    {
        const string Json = """{"Easting":468748.555747,"Northing":0}""";

        Assert.Equal(Json, JsonSerializer.Serialize(new GridPoint(468748.555747, 0)));
        Assert.Equal(new GridPoint(468748.555747, 0), JsonSerializer.Deserialize<GridPoint>(Json));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<GridPoint>("""{"Easting":1}"""));
    }
}
