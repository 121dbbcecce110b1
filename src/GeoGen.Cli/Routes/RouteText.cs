using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Routes;

internal static class RouteText
{
    public static void Write(TextWriter output, Passage passage)
    {
        output.WriteLine(Wording.OneLine(passage.Name));
        output.WriteLine(passage.Ellipsoid.Description);
        Columns.Write(output, "l", [[], ["Waypoint", "Latitude", "Longitude", "Course", "Metres", "Nautical miles"], .. passage.Waypoints.Select(Line)]);
        Columns.Write(output, "l",
        [
            [],
            ["", "Metres", "Nautical miles"],
            ["Geodesic", .. Lengths(passage.Totals.Geodesic.Distance)],
            ["Rhumb legs", .. Lengths(passage.Totals.Distance)],
            ["The legs add", .. Lengths(passage.Totals.AddedDistance)],
            [$"One rhumb line, {Passage.Heading(passage.Rhumb.StartAzimuth)}", .. Lengths(passage.Rhumb.Distance)],
        ]);
    }

    private static string[] Line(Waypoint waypoint) =>
    [
        waypoint.Name,
        AngleText.Format(waypoint.Point.Latitude, AngleKind.Latitude, 2),
        AngleText.Format(waypoint.Point.Longitude, AngleKind.Longitude, 2),
        .. waypoint.Leg is RouteLeg leg ? Lengths(leg.Distance).Prepend(Passage.Heading(leg.Azimuth)) : [],
    ];

    private static string[] Lengths(double metres) => [Decimals.Format(metres, 3), Decimals.Format(metres / Passage.MetresPerNauticalMile, 2)];
}
