using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GeoGen.Cli.Routes;

/// <summary>Writes a route as RFC 7946 has it: a line, cut where it crosses the antimeridian, and then the waypoints. Each feature takes one line.</summary>
internal static class GeoJson
{
    private static readonly JsonSerializerOptions Style = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static void Write(TextWriter output, Passage passage)
    {
        double[][][] parts = [.. Antimeridian.Cut(passage).Select(part => part.Select(Position).ToArray())];
        output.Write("{\"type\":\"FeatureCollection\",\"features\":[\n");
        output.Write(Feature(parts.Length == 1 ? "LineString" : "MultiLineString", parts.Length == 1 ? parts[0] : (object)parts, new
        {
            name = passage.Name,
            ellipsoid = passage.Ellipsoid.Name,
            distance = Math.Round(passage.Totals.Distance, 3),
            geodesicDistance = Math.Round(passage.Totals.Geodesic.Distance, 3),
        }));
        foreach (Waypoint waypoint in passage.Waypoints)
        {
            output.Write(",\n");
            output.Write(Feature("Point", Position(waypoint.Point), waypoint.Leg is RouteLeg leg
                ? new { name = waypoint.Name, azimuth = Degrees(leg.Azimuth), distance = Math.Round(leg.Distance, 3) }
                : (object)new { name = waypoint.Name }));
        }

        output.Write("\n]}\n");
    }

    private static string Feature(string type, object coordinates, object properties) =>
        JsonSerializer.Serialize(new { type = "Feature", properties, geometry = new { type, coordinates } }, Style);

    private static double[] Position(GeoPoint point) => [Degrees(point.Longitude), Degrees(point.Latitude)];

    private static double Degrees(double angle) => Math.Round(angle, Passage.DegreePlaces) + 0.0;
}
