using System.Text;
using Microsoft.Extensions.Configuration;

namespace GeoGen.Web.Tests;

public class ConfigurationTests
{
    private static readonly GeoPoint Heathrow = new(51.47, -0.4543);

    [Theory]
    [InlineData("\"51.47, -0.4543\"")]
    [InlineData("\"POINT(-0.4543 51.47)\"")]
    [InlineData("""{ "latitude": 51.47, "longitude": -0.4543 }""")]
    public void A_setting_binds_to_the_point(string value)
    {
        IConfiguration configuration = Read($$"""{ "Home": {{value}}, "Work": {{value}}, "Stops": [{{value}}, "1, 2"] }""");
        Settings settings = configuration.Get<Settings>()!;

        Assert.Equal(Heathrow, settings.Home);
        Assert.Equal(Heathrow, settings.Work);
        Assert.Equal([Heathrow, new(1, 2)], settings.Stops);
    }

    [Fact]
    public void A_single_value_is_read() => Assert.Equal(Heathrow, Read("""{ "Home": "51.47, -0.4543" }""").GetValue<GeoPoint>("Home"));

    [Fact]
    public void A_position_in_UTM_is_read_too() =>
        Assert.Equal(new UtmPoint(33, true, 500000, 4649776), Read("""{ "Site": "33n 500000 4649776" }""").GetValue<UtmPoint>("Site"));

    [Theory]
    [InlineData("151.2, -33.9", "swapped")]
    [InlineData("51,47 -0,4543", "not a comma")]
    [InlineData("", "no number")]
    public void A_bad_setting_is_refused_with_its_key_and_the_cause(string value, string cause)
    {
        var error = Assert.Throws<InvalidOperationException>(() => Read($$"""{ "Home": "{{value}}" }""").Get<Settings>());

        Assert.Contains("'Home'", error.Message);
        Assert.Contains(cause, error.InnerException!.Message);
    }

    [Theory]
    [InlineData("""{ "Stops": ["Heathrow"] }""")]
    [InlineData("""{ "Home": { "lat": 51.47, "lng": -0.4543 } }""")]
    public void What_the_binder_would_pass_over_is_refused_under_the_option_that_the_manual_gives(string json) =>
        Assert.Throws<InvalidOperationException>(() => Read(json).Get<Settings>(binder => binder.ErrorOnUnknownConfiguration = true));

    private static IConfiguration Read(string json) =>
        new ConfigurationBuilder().AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes(json))).Build();

    private sealed class Settings
    {
        public GeoPoint Home { get; set; }

        public GeoPoint? Work { get; set; }

        public List<GeoPoint> Stops { get; } = [];
    }
}
