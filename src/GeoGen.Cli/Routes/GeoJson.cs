using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Routes;

/// <summary>
/// Writes a route as RFC 7946 has it: a line, cut at the antimeridian, and then the waypoints.
/// Each feature takes one line.
/// </summary>
internal static class GeoJson
{
    private static readonly JsonSerializerOptions Style = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static void Write(TextWriter output, Passage passage)
    {
        output.Write("{\"type\":\"FeatureCollection\",\"features\":[\n");
        output.Write(Line(passage));
        foreach (Waypoint waypoint in passage.Waypoints)
        {
            var properties = new JsonObject { ["name"] = waypoint.Name };
            if (waypoint.Leg is RouteLeg leg)
            {
                (properties["azimuth"], properties["distance"]) = (Degrees(leg.Azimuth), Length(passage, leg.Distance));
            }

            output.Write(",\n");
            output.Write(Feature("Point", Position(waypoint.Point), properties));
        }

        output.Write("\n]}\n");
    }

    private static string Line(Passage passage)
    {
        var properties = new JsonObject
        {
            ["name"] = passage.Name,
            ["ellipsoid"] = passage.Ellipsoid.Name,
            ["distance"] = Length(passage, passage.Totals.Distance),
            ["geodesicDistance"] = Length(passage, passage.Totals.Geodesic.Distance),
        };
        if (passage.Unit != LengthUnit.Metre)
        {
            properties["unit"] = passage.Unit.Symbol;
        }

        JsonNode[] parts = [.. Antimeridian.Cut(passage).Select(part => new JsonArray([.. part.Select(Position)]))];
        return parts is [var whole]
            ? Feature("LineString", whole, properties)
            : Feature("MultiLineString", new JsonArray(parts), properties);
    }

    private static string Feature(string type, JsonNode coordinates, JsonObject properties) => new JsonObject
    {
        ["type"] = "Feature",
        ["properties"] = properties,
        ["geometry"] = new JsonObject { ["type"] = type, ["coordinates"] = coordinates },
    }.ToJsonString(Style);

    private static JsonArray Position(GeoPoint point) => new(Degrees(point.Longitude), Degrees(point.Latitude));

    private static double Degrees(double angle) => Math.Round(angle, Passage.DegreePlaces) + 0.0;

    private static double Length(Passage passage, double metres) => Math.Round(metres / passage.Unit.Metres, 3);
}
