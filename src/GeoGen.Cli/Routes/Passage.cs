using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Routes;

/// <summary>A planned route, with all that its formats show.</summary>
/// <param name="Name">The user's text, which may hold anything.</param>
/// <param name="Ellipsoid">On which it is planned.</param>
/// <param name="Legs">At least one.</param>
/// <param name="Totals">The lengths of the legs and of the geodesic.</param>
internal sealed record Passage(string Name, DynamicEllipsoid Ellipsoid, RouteLeg[] Legs, RouteSummary Totals)
{
    /// <summary>A tenth of a millimetre on Earth.</summary>
    public const int DegreePlaces = 9;

    private const int LeastHalvings = 7, MostHalvings = 24;

    /// <summary>The unit that the user asked for, if any.</summary>
    public LengthUnit? ChosenUnit { get; init; }

    public LengthUnit Unit => ChosenUnit ?? LengthUnit.Metre;

    public GeoPoint From => Legs[0].From;

    public GeoPoint To => Legs[^1].To;

    public bool TouchesPole => Waypoints.Any(waypoint => Math.Abs(waypoint.Point.Latitude) == 90);

    /// <summary>The one rhumb line from end to end.</summary>
    public Course Rhumb => Ellipsoid.RhumbInverse(From, To);

    /// <summary>Each point, with the leg that starts there. The last has none.</summary>
    public IEnumerable<Waypoint> Waypoints =>
        Legs.Select((leg, index) => new Waypoint(index, leg.From, leg)).Append(new(Legs.Length, To, null));

    /// <summary>A course as it is steered: from 0 up to 360, to two decimals.</summary>
    public static string Heading(double azimuth) => Decimals.Format((Math.Round(azimuth, 2) + 360) % 360, 2) + "°";

    /// <summary>A length in the route's unit, with its symbol.</summary>
    public string Length(double metres, int places = 3) => $"{Decimals.Format(metres / Unit.Metres, places)} {Unit.Symbol}";

    /// <summary>A pole has every longitude, so on a chart a leg that touches one follows the meridian of its other end.</summary>
    public static (GeoPoint From, GeoPoint To) OnChart(GeoPoint from, GeoPoint to) =>
        (Math.Abs(from.Latitude) == 90 ? new(from.Latitude, to.Longitude) : from,
            Math.Abs(to.Latitude) == 90 ? new(to.Latitude, from.Longitude) : to);

    /// <summary>The geodesic in steps short enough to draw straight. Through a pole it follows meridians, as its legs do.</summary>
    public IEnumerable<(GeoPoint From, GeoPoint To)> GeodesicSteps() =>
        TouchesPole ? Legs.Select(leg => (leg.From, leg.To)) : Halved(From, To, halvings: 0);

    /// <summary>Near a pole a short step spans many meridians, so there the halving goes on.</summary>
    private IEnumerable<(GeoPoint From, GeoPoint To)> Halved(GeoPoint start, GeoPoint end, int halvings)
    {
        if (halvings == MostHalvings
            || (halvings >= LeastHalvings && Math.Abs(Math.IEEERemainder(end.Longitude - start.Longitude, 360)) < 2))
        {
            return [(start, end)];
        }

        var points = new GeoPoint[3];
        Ellipsoid.Waypoints(start, end, points);
        return Halved(start, points[1], halvings + 1).Concat(Halved(points[1], end, halvings + 1));
    }
}

internal sealed record Waypoint(int Number, GeoPoint Point, RouteLeg? Leg)
{
    public string Name => $"WP{Number:000}";
}
