using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Routes;

/// <summary>Writes a route as a list of legs. Each length is in the route's unit, and also in nautical miles.</summary>
internal static class RouteText
{
    public static void Write(TextWriter output, Passage passage)
    {
        LengthUnit[] units = [.. new[] { passage.Unit, LengthUnit.NauticalMile }.Distinct()];
        string[] headings = Array.ConvertAll(units, unit => char.ToUpperInvariant(unit.Name[0]) + unit.Name[1..]);
        string[] Lengths(double metres) => [.. units.Select((unit, index) => Decimals.Format(metres / unit.Metres, index == 0 ? 3 : 2))];
        string[] Line(Waypoint waypoint) =>
        [
            waypoint.Name,
            AngleText.Format(waypoint.Point.Latitude, AngleKind.Latitude, 2),
            AngleText.Format(waypoint.Point.Longitude, AngleKind.Longitude, 2),
            .. waypoint.Leg is RouteLeg leg ? Lengths(leg.Distance).Prepend(Passage.Heading(leg.Azimuth)) : [],
        ];

        output.WriteLine(Wording.OneLine(passage.Name));
        output.WriteLine(passage.Ellipsoid.Description);
        Columns.Write(output, "l", [[], ["Waypoint", "Latitude", "Longitude", "Course", .. headings], .. passage.Waypoints.Select(Line)]);
        Columns.Write(output, "l",
        [
            [],
            ["", .. headings],
            ["Geodesic", .. Lengths(passage.Totals.Geodesic.Distance)],
            ["Rhumb legs", .. Lengths(passage.Totals.Distance)],
            ["The legs add", .. Lengths(passage.Totals.AddedDistance)],
            [$"One rhumb line, {Passage.Heading(passage.Rhumb.StartAzimuth)}", .. Lengths(passage.Rhumb.Distance)],
        ]);
    }
}
