using System.Net;
using System.Text;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GeoGen.Web.Tests;

/// <summary>A real app on a free port of the loopback interface. Each endpoint answers with the text of what it was given.</summary>
public abstract class Server : IAsyncLifetime
{
    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });

    private WebApplication _app = null!;

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.Services.AddOpenApi();
        AddServices(builder.Services);

        _app = builder.Build();
        _app.MapOpenApi();
        MapEndpoints(_app);
        await _app.StartAsync();
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    /// <summary>Posts the JSON, or without any makes a GET request.</summary>
    public async Task<(HttpStatusCode Status, string Body)> Send(string path, string? json = null)
    {
        using var request = new HttpRequestMessage(json is null ? HttpMethod.Get : HttpMethod.Post, _app.Urls.Single() + path);
        request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
        using HttpResponseMessage response = await Client.SendAsync(request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    protected abstract void AddServices(IServiceCollection services);

    protected abstract void MapEndpoints(WebApplication app);
}

public class MinimalServer : Server
{
    protected override void AddServices(IServiceCollection services)
    {
    }

    protected override void MapEndpoints(WebApplication app)
    {
        app.MapGet("/query", (GeoPoint point) => point.ToString());
        app.MapGet("/heathrow", () => new GeoPoint(51.47, -0.4543));
        app.MapPost("/point", ([FromBody] GeoPoint point) => point.ToString());
        app.MapPost("/trip", (Trip trip) => trip.ToString());
        app.MapPost("/box", (GeoBox box) => box.ToString());
        app.MapPost("/utm", ([FromBody] UtmPoint point) => point.ToString());
        app.MapPost("/position", (GeodeticPosition position) => position.ToString());
    }
}

/// <summary>Has no JSON metadata but what is generated, as under NativeAOT.</summary>
public sealed class GeneratedJsonServer : MinimalServer
{
    protected override void AddServices(IServiceCollection services) => services.ConfigureHttpJsonOptions(options =>
    {
        IList<IJsonTypeInfoResolver> chain = options.SerializerOptions.TypeInfoResolverChain;
        chain.Remove(chain.OfType<DefaultJsonTypeInfoResolver>().Single());
        chain.Insert(0, GeneratedJson.Default);
    });
}

public class MvcServer : Server
{
    protected override void AddServices(IServiceCollection services) =>
        services.AddControllers().AddApplicationPart(typeof(PointsController).Assembly);

    protected override void MapEndpoints(WebApplication app) => app.MapControllers();
}

public sealed class NewtonsoftServer : MvcServer
{
    protected override void AddServices(IServiceCollection services)
    {
        base.AddServices(services);
        services.AddControllers().AddNewtonsoftJson();
    }
}

public sealed record Trip(GeoPoint From, GeoPoint? To);

[JsonSerializable(typeof(Trip))]
[JsonSerializable(typeof(GeoBox))]
[JsonSerializable(typeof(UtmPoint))]
[JsonSerializable(typeof(GeodeticPosition))]
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(Dictionary<GeoPoint, int>))]
public sealed partial class GeneratedJson : JsonSerializerContext;
