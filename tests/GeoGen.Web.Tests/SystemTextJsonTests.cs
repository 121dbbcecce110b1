using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;

namespace GeoGen.Web.Tests;

public class SystemTextJsonTests
{
    private static readonly GeoPoint Heathrow = new(51.47, -0.4543);

    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = JsonSerializerOptions.Default,
        ["generated"] = GeneratedJson.Default.Options,
        ["web"] = JsonSerializerOptions.Web,
        ["strict"] = JsonSerializerOptions.Strict,
        ["capitals"] = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper },
        ["no defaults"] = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        ["quoted"] = new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString },
        ["NaN"] = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals },
        ["own numbers"] = new() { Converters = { new InTenths() } },
        ["small buffer"] = new() { DefaultBufferSize = 16 },
    };

    /// <summary>A plain record with the same members shows what the serializer does on its own.</summary>
    [Theory]
    [InlineData("default", 51.47, -0.4543)]
    [InlineData("web", 51.47, 725)]
    [InlineData("capitals", 1e-300, 0)]
    [InlineData("no defaults", 51.47, 0)]
    [InlineData("no defaults", 0, 0)]
    [InlineData("quoted", 51.47, -0.4543)]
    [InlineData("NaN", double.NaN, 1)]
    [InlineData("own numbers", 51.5, -0.5)]
    public void A_point_is_written_and_read_as_the_options_say(string options, double latitude, double longitude)
    {
        string json = JsonSerializer.Serialize(new Plain(latitude, longitude), Options[options]);

        Assert.Equal(json, JsonSerializer.Serialize(new GeoPoint(latitude, longitude), Options[options]));
        Assert.Equal(new GeoPoint(latitude, longitude), JsonSerializer.Deserialize<GeoPoint>(json, Options[options]));
    }

    [Theory]
    [InlineData("default", """{"lat":51.47,"lng":-0.4543}""")]
    [InlineData("default", """{"longitude":-0.4543,"latitude":51.47}""")]
    [InlineData("generated", """{"LAT":51.47,"height":25,"long":-0.4543}""")]
    [InlineData("no defaults", """{"lat":51.47,"lon":-0.4543}""")]
    [InlineData("strict", """{"$id":"1","Latitude":51.47,"Longitude":-0.4543}""")]
    public void The_usual_names_give_the_point(string options, string json) =>
        Assert.Equal(Heathrow, JsonSerializer.Deserialize<GeoPoint>(json, Options[options]));

    [Theory]
    [InlineData("default", "{}", "lacks 'Latitude'")]
    [InlineData("generated", """{"Latitude":51.47}""", "lacks 'Longitude'")]
    [InlineData("web", """{"x":-0.4543,"y":51.47}""", "lacks 'latitude'")]
    [InlineData("no defaults", """{"x":-0.4543,"y":51.47}""", "lacks 'Latitude'")]
    [InlineData("default", """{"Latitude":1,"lat":2,"lon":3}""", "two values for 'Latitude'")]
    [InlineData("strict", """{"lat":1,"lon":2}""", "unknown member 'lat'")]
    [InlineData("default", """{"Latitude":151.2,"Longitude":0}""", "swapped")]
    [InlineData("NaN", """{"Latitude":0,"Longitude":"Infinity"}""", "finite")]
    [InlineData("default", """{"Latitude":"1","Longitude":2}""", "could not be converted")]
    [InlineData("default", """{"Latitude":{},"Longitude":2}""", "could not be converted")]
    [InlineData("default", "null", "must be an object")]
    public void What_is_not_a_point_is_refused_with_the_cause_and_the_place(string options, string json, string cause)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Trip>($$"""{"From":{{json}}}""", Options[options]));

        Assert.Contains(cause, error.Message);
        Assert.Equal("$.From", error.Path);
    }

    [Fact]
    public void A_latitude_that_was_rounded_past_the_pole_is_the_pole() =>
        Assert.Equal(new GeoPoint(-90, 5), JsonSerializer.Deserialize<GeoPoint>("""{"Latitude":-90.00000000000003,"Longitude":5}"""));

    [Theory]
    [InlineData("default")]
    [InlineData("generated")]
    public void A_point_serves_as_a_key(string options)
    {
        Dictionary<GeoPoint, int> counts = new() { [Heathrow] = 1, [new(1e-7, 12345)] = 2 };
        string json = JsonSerializer.Serialize(counts, Options[options]);

        Assert.Equal("""{"51.47, -0.4543":1,"1E-07, 12345":2}""", json);
        Assert.Equal(counts, JsonSerializer.Deserialize<Dictionary<GeoPoint, int>>(json, Options[options]));
        Assert.All(["""{"Heathrow":1}""", """{"151.2, 0":1}"""], bad =>
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<GeoPoint, int>>(bad, Options[options])));
    }

    [Fact]
    public async Task A_stream_may_break_anywhere_in_a_point()
    {
        IEnumerable<string> points =
            Enumerable.Range(0, 500).Select(n => $$"""{"lat":1,"note":["{{new string('x', n % 37)}}"],"lon":{{n}}}""");
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes($"[{string.Join(',', points)}]"));

        Assert.Equal(
            Enumerable.Range(0, 500).Select(n => (GeoPoint?)new GeoPoint(1, n)),
            await JsonSerializer.DeserializeAsync<List<GeoPoint?>>(stream, Options["small buffer"]));
    }

    [Theory]
    [InlineData("default")]
    [InlineData("generated")]
    public void The_schema_keeps_the_two_numbers(string options)
    {
        JsonNode schema = Options[options].GetJsonSchemaAsNode(typeof(GeoPoint));

        Assert.Equal("object", (string?)schema["type"]);
        Assert.Equal("""{"Latitude":{"type":"number"},"Longitude":{"type":"number"}}""", schema["properties"]!.ToJsonString());
        Assert.Equal(["Latitude", "Longitude"], schema["required"]!.AsArray().GetValues<string>());
    }

    private readonly record struct Plain(double Latitude, double Longitude);

    private sealed class InTenths : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetInt32() / 10.0;

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value * 10);
    }
}
