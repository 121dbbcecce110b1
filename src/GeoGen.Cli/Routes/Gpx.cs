using System.Xml.Linq;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Routes;

/// <summary>Writes a route as GPX 1.1.</summary>
internal static class Gpx
{
    private static readonly XNamespace Schema = "http://www.topografix.com/GPX/1/1";

    public static void Write(TextWriter output, Passage passage) => Xml.Write(output, new XElement(
        Schema + "gpx",
        new XAttribute("version", "1.1"),
        new XAttribute("creator", "GeoGen"),
        new XElement(
            Schema + "rte",
            new XElement(Schema + "name", Xml.Text(passage.Name)),
            new XElement(Schema + "desc", Xml.Text($"{passage.Length(passage.Totals.Distance)} of rhumb legs on {passage.Ellipsoid.Name}")),
            passage.Waypoints.Select(waypoint => Point(passage, waypoint)))));

    private static XElement Point(Passage passage, Waypoint waypoint) => new(
        Schema + "rtept",
        new XAttribute("lat", Decimals.Format(waypoint.Point.Latitude, Passage.DegreePlaces)),
        new XAttribute("lon", Longitude(waypoint.Point.Longitude)),
        new XElement(Schema + "name", waypoint.Name),
        waypoint.Leg is RouteLeg leg
            ? new XElement(Schema + "desc", $"Steer {Passage.Heading(leg.Azimuth)} for {passage.Length(leg.Distance)}")
            : null);

    /// <summary>The schema admits -180 but not 180.</summary>
    private static string Longitude(double degrees) =>
        Decimals.Format(Math.Round(degrees, Passage.DegreePlaces) == 180 ? -180 : degrees, Passage.DegreePlaces);
}
