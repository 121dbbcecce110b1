// Reads GeoJSON with NetTopologySuite's own reader, and lists what lies within 500 m of a road.
//     dotnet run --project samples/NearRoad -- FILE "Name of the road"
using System.Text.Json;
using GeoGen;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

const double Metres = 500;
string file = args.ElementAtOrDefault(0) ?? Path.Combine(AppContext.BaseDirectory, "valley.geojson");
string roadName = args.ElementAtOrDefault(1) ?? "Valley road";
var geoJson = new JsonSerializerOptions { Converters = { new GeoJsonConverterFactory() } };
var e = Ellipsoids.Wgs84;

try
{
    FeatureCollection features = JsonSerializer.Deserialize<FeatureCollection>(File.ReadAllText(file), geoJson) ?? [];
    if (features.FirstOrDefault(feature => Name(feature) == roadName)?.Geometry is not Geometry road)
    {
        Console.Error.WriteLine($"{file} has no feature named '{roadName}'.");
        return 1;
    }

    Console.WriteLine($"{roadName} is {e.Length(road):F0} m long.");
    Console.WriteLine($"Within {Metres} m of it lie {e.Area(e.Buffer(road, Metres)) / 1e6:F2} km², and these:");
    foreach (IFeature feature in features)
    {
        if (feature.Geometry is Geometry place && Name(feature) != roadName && e.IsWithinDistance(road, place, Metres))
        {
            Console.WriteLine($"  {Name(feature)}, {e.Distance(road, place):F0} m away");
        }
    }

    return 0;
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
{
    Console.Error.WriteLine($"{file}: {fault.Message}");
    return 1;
}

static string Name(IFeature feature) => feature.Attributes?.GetOptionalValue("name")?.ToString() ?? "(no name)";
