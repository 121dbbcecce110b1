// A web app with source-generated JSON. It sends itself requests on the loopback interface, and prints each answer.
using System.Text;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using GeoGen;
using Microsoft.AspNetCore.Mvc;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Logging.ClearProviders();
builder.Services.AddOpenApi();
builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, AppJson.Default));

await using WebApplication app = builder.Build();
app.MapOpenApi();
app.MapGet("/query", (GeoPoint point) => point);
app.MapPost("/point", ([FromBody] GeoPoint point) => point);
app.MapPost("/keys", (Dictionary<GeoPoint, int> counts) => counts);
app.MapPost("/box", (GeoBox box) => box);
await app.StartAsync();

using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
await Show("/query?point=geo:51.47,-0.4543");
await Show("/point", """{"lat":51.47,"lng":-0.4543}""");
await Show("/point", """{"latitude":51.47}""");
await Show("/point", """{"latitude":151.2,"longitude":-33.9}""");
await Show("/keys", """{"+51.47-000.4543/":1}""");
await Show("/box", """{"south":2,"west":0,"north":1,"east":1}""");

JsonNode schema = JsonNode.Parse(await client.GetStringAsync("/openapi/v1.json"))!["components"]!["schemas"]!["GeoPoint"]!;
Console.WriteLine(string.Join(", ", schema["properties"]!.AsObject().Select(member => $"{member.Key}: {member.Value!["format"]}")));

async Task Show(string path, string? json = null)
{
    using HttpResponseMessage response =
        await (json is null ? client.GetAsync(path) : client.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json")));
    Console.WriteLine($"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}".TrimEnd());
}

[JsonSerializable(typeof(Dictionary<GeoPoint, int>))]
[JsonSerializable(typeof(GeoBox))]
internal sealed partial class AppJson : JsonSerializerContext;
