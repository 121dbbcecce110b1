using System.Text.Json;
using GeoGen.Dynamic;
using NetTopologySuite.Features;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Converters;

namespace GeoGen.Geometries.Tests;

/// <summary>Geometries and bodies for the tests.</summary>
internal static class Drawn
{
    public const string CountriesFile = "outside/countries-110m.geojson";

    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };

    public static Wgs84Ellipsoid Earth => Ellipsoids.Wgs84;

    public static IEllipsoid Body(string name) => name switch
    {
        "Saturn" => DynamicEllipsoid.Create(60268000, 10.208),
        "Flattest" => DynamicEllipsoid.Create(6378137, 8),
        "Sphere" => DynamicEllipsoid.Create(6371000, 0),
        _ => Earth,
    };

    public static Geometry Wkt(string text) => new WKTReader { IsOldNtsCoordinateSyntaxAllowed = false }.Read(text);

    public static Geometry[] Countries()
    {
        string text = File.ReadAllText(Repository.SharedPath(CountriesFile));
        return [.. JsonSerializer.Deserialize<FeatureCollection>(text, GeoJson)!.Select(country => country.Geometry)];
    }

    public static Coordinate At(GeoPoint point) => new(point.Longitude, point.Latitude);

    public static LineString Line(IEnumerable<GeoPoint> points) => new([.. points.Select(At)]);

    public static LinearRing Ring(GeoPoint[] corners) => new([.. corners.Append(corners[0]).Select(At)]);

    /// <summary>A ring whose corners are evenly spread round a centre, each at a distance that is drawn anew.</summary>
    public static LinearRing Ring(IEllipsoid e, GeoPoint center, int corners, Func<double> radius) =>
        Ring([.. Enumerable.Range(0, corners).Select(i => e.Direct(center, 360.0 * i / corners, radius()).Point)]);

    public static IEnumerable<Geometry> Parts(Geometry g) =>
        g is GeometryCollection collection ? collection.Geometries.SelectMany(Parts) : [g];

    public static GeoPoint[][] Paths(Geometry g) =>
    [
        .. Parts(g).SelectMany(part => part is Polygon polygon ? [polygon.Shell, .. polygon.Holes] : new[] { part })
            .Where(path => !path.IsEmpty).Select(path => Array.ConvertAll(path.Coordinates, place => place.ToGeoPoint())),
    ];

    public static GeoFence[] FencesOf(IEllipsoid e, Geometry g) =>
        [.. Parts(g).OfType<Polygon>().Select(polygon => e.CreateFence(Paths(polygon)))];
}
