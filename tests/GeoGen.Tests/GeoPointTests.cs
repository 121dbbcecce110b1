using System.Text.Json;

namespace GeoGen.Tests;

public class GeoPointTests
{
    [Fact]
    public void An_impossible_latitude_is_named_however_the_point_is_made()
    {
        Func<object>[] ways =
        [
            () => new GeoPoint(100, 0),
            () => new GeoPoint(1, 2) with { Latitude = 100 },
            () => GeoPoint.Parse("100, 0"),
        ];
        Assert.All(ways, way =>
        {
            var error = Assert.Throws<ArgumentOutOfRangeException>("Latitude", way);
            Assert.Equal(100.0, error.ActualValue);
            Assert.Contains("swapped", error.Message, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void An_infinite_longitude_throws()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Longitude", () => new GeoPoint(0, double.PositiveInfinity));
        Assert.Throws<ArgumentOutOfRangeException>("Longitude", () => default(GeoPoint) with { Longitude = double.NegativeInfinity });
    }

    [Fact]
    public void Json_holds_the_two_coordinates_and_reads_back()
    {
        string json = JsonSerializer.Serialize(new GeoPoint(-33.5, 400.25));
        Assert.Equal("""{"Latitude":-33.5,"Longitude":400.25}""", json);
        Assert.Equal(new GeoPoint(-33.5, 400.25), JsonSerializer.Deserialize<GeoPoint>(json));
    }
}
