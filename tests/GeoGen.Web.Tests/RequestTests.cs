using System.Net;
using System.Text.Json.Nodes;

namespace GeoGen.Web.Tests;

/// <summary>What holds for every kind of app.</summary>
public abstract class RequestTests(Server server)
{
    protected const string Heathrow = "51.47, -0.4543";

    protected Server Server { get; } = server;

    [Theory]
    [InlineData("""{"latitude":51.47,"longitude":-0.4543}""")]
    [InlineData("""{"Longitude":"-0.4543","name":{"en":["Heathrow"]},"Latitude":51.47}""")]
    public async Task A_body_gives_the_point(string json)
    {
        Assert.Equal((HttpStatusCode.OK, Heathrow), await Server.Send("/point", json));
        Assert.Equal(
            (HttpStatusCode.OK, $"Trip {{ From = {Heathrow}, To = {Heathrow} }}"),
            await Server.Send("/trip", $$"""{"from":{{json}},"to":{{json}}}"""));
    }

    [Theory]
    [InlineData("/box", """{"south":1,"west":2,"north":3,"east":4}""", "GeoBox { South = 1, West = 2, North = 3, East = 4 }")]
    [InlineData("/utm", """{"zone":33,"isNorth":true,"easting":500000,"northing":0}""", "33north 500000 0")]
    [InlineData("/position", """{"point":{"latitude":1,"longitude":2},"height":3}""", "GeodeticPosition { Point = 1, 2, Height = 3 }")]
    public async Task A_body_gives_any_other_record(string path, string json, string text) =>
        Assert.Equal((HttpStatusCode.OK, text), await Server.Send(path, json));

    [Theory]
    [InlineData("/point", """{"latitude":151.2,"longitude":-33.9}""")]
    [InlineData("/point", """{"lat":151.2,"lng":-33.9}""")]
    [InlineData("/point", """{"latitude":0,"longitude":"Infinity"}""")]
    [InlineData("/point", """{"latitude":null,"longitude":0}""")]
    [InlineData("/point", "[51.47,-0.4543]")]
    [InlineData("/trip", """{"from":{"latitude":0,"longitude":0},"to":{"latitude":151.2,"longitude":-33.9}}""")]
    [InlineData("/box", """{"south":-151.2,"west":0,"north":1,"east":1}""")]
    [InlineData("/box", """{"south":0,"west":0,"north":1}""")]
    [InlineData("/utm", """{"zone":61,"isNorth":true,"easting":500000,"northing":0}""")]
    [InlineData("/utm", """{"zone":33,"easting":500000,"northing":0}""")]
    [InlineData("/position", """{"point":{"latitude":1,"longitude":2},"height":"Infinity"}""")]
    [InlineData("/position", """{"latitude":1,"longitude":2,"height":3}""")]
    public async Task An_impossible_body_is_a_bad_request(string path, string json) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Server.Send(path, json)).Status);

    [Theory]
    [InlineData("51.47,-0.4543")]
    [InlineData("geo:51.47,-0.4543")]
    public async Task A_query_gives_the_point(string text) =>
        Assert.Equal((HttpStatusCode.OK, Heathrow), await Server.Send($"/query?point={text}"));

    [Theory]
    [InlineData("151.2,-33.9")]
    [InlineData("Heathrow")]
    public async Task An_impossible_query_is_a_bad_request(string text) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Server.Send($"/query?point={text}")).Status);

    [Fact]
    public async Task A_point_is_answered_as_two_numbers() =>
        Assert.Equal((HttpStatusCode.OK, """{"latitude":51.47,"longitude":-0.4543}"""), await Server.Send("/heathrow"));

    [Theory]
    [InlineData("GeoPoint", "latitude", "longitude")]
    [InlineData("GeoBox", "south", "west", "north", "east")]
    public async Task The_OpenAPI_schema_keeps_the_numbers(string type, params string[] members)
    {
        (HttpStatusCode status, string document) = await Server.Send("/openapi/v1.json");
        Assert.Equal(HttpStatusCode.OK, status);
        JsonNode schema = JsonNode.Parse(document)!["components"]!["schemas"]![type]!;

        Assert.Equal("object", (string?)schema["type"]);
        Assert.Equal(members, schema["properties"]!.AsObject().Select(property => property.Key));
        Assert.All(members, member => Assert.Contains("\"number\"", schema["properties"]![member]!["type"]!.ToJsonString()));
        Assert.Equal(members, schema["required"]!.AsArray().GetValues<string>());
    }
}

/// <summary>What holds where System.Text.Json reads the body.</summary>
public abstract class StrictRequestTests(Server server) : RequestTests(server)
{
    [Fact]
    public async Task Short_names_give_the_point() =>
        Assert.Equal((HttpStatusCode.OK, Heathrow), await Server.Send("/point", """{"lat":51.47,"lng":-0.4543}"""));

    [Theory]
    [InlineData("/point", "{}")]
    [InlineData("/point", """{"latitude":51.47}""")]
    [InlineData("/point", """{"type":"Point","coordinates":[-0.4543,51.47]}""")]
    [InlineData("/box", """{"south":2,"west":0,"north":1,"east":1}""")]
    public async Task An_incomplete_or_contradictory_body_is_a_bad_request(string path, string json) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Server.Send(path, json)).Status);
}

public sealed class MinimalApiTests(MinimalServer server) : StrictRequestTests(server), IClassFixture<MinimalServer>;

public sealed class GeneratedJsonApiTests(GeneratedJsonServer server) : StrictRequestTests(server), IClassFixture<GeneratedJsonServer>;

public sealed class NewtonsoftMvcTests(NewtonsoftServer server) : RequestTests(server), IClassFixture<NewtonsoftServer>
{
    [Fact]
    public async Task Short_names_are_a_bad_request() =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Server.Send("/point", """{"lat":51.47,"lng":-0.4543}""")).Status);
}

public sealed class MvcTests(MvcServer server) : StrictRequestTests(server), IClassFixture<MvcServer>
{
    [Fact]
    public async Task As_the_manual_warns_a_parameter_without_FromBody_is_read_from_the_query()
    {
        const string Body = """{"latitude":1,"longitude":2}""";

        Assert.Equal((HttpStatusCode.OK, "0, 0"), await Server.Send("/unmarked", Body));
        Assert.Equal((HttpStatusCode.OK, Heathrow), await Server.Send("/unmarked?point=51.47,-0.4543", Body));
    }
}
