using System.Text.Json.Nodes;
using CsCheck;

namespace GeoGen.Tests.Search;

public class FenceCountryTests
{
    private const string Countries = "outside/countries-110m.geojson";

    [FactNeeding("../shared/" + Countries)]
    public void The_share_of_random_points_in_each_country_agrees_with_its_area()
    {
        var e = Ellipsoids.Wgs84;
        JsonArray features = JsonNode.Parse(File.ReadAllText(Repository.SharedPath(Countries)))!["features"]!.AsArray();
        Assert.Equal(177, features.Count);

        // Authalic latitudes spread the points evenly by area.
        GeoPoint[] points = Seeded.Draw(Scenes.Anywhere.Select(p => p with { Latitude = e.LatitudeFromAuthalic(p.Latitude) }), 500_000);
        bool[] inside = new bool[points.Length];
        double chiSquared = 0;
        foreach (JsonNode geometry in features.Select(feature => feature!["geometry"]!))
        {
            JsonNode?[] polygons =
                (string?)geometry["type"] == "Polygon" ? [geometry["coordinates"]] : [.. geometry["coordinates"]!.AsArray()];
            GeoPoint[][][] rings = [.. polygons.Select(polygon => polygon!.AsArray().Select(Ring).ToArray())];
            double area = rings.Sum(polygon => e.Area(polygon[0]) - polygon[1..].Sum(hole => e.Area(hole)));
            e.CreateFence(rings.SelectMany(polygon => polygon)).Contains(points, inside);

            double expected = points.Length * area / e.SurfaceArea();
            double deviations = (inside.AsSpan().Count(true) - expected) / Math.Sqrt(expected);
            Assert.InRange(deviations, -4, 4);
            chiSquared += deviations * deviations;
        }

        // Its mean is 177, and its standard deviation 19.
        Assert.InRange(chiSquared, 120, 234);
    }

    private static GeoPoint[] Ring(JsonNode? ring) =>
        [.. ring!.AsArray().Select(position => new GeoPoint(Math.Clamp((double)position![1]!, -90, 90), (double)position[0]!))];
}
