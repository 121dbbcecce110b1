using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Tables;

/// <summary>One of the library's lookups, as a table.</summary>
/// <param name="Name">The method's name, in lower case with hyphens.</param>
/// <param name="Title">What it gives.</param>
/// <param name="Columns">Its values.</param>
internal sealed record Lookup(string Name, string Title, LookupColumn[] Columns)
{
    // A tenth of a millimetre on Earth, which is what the lookups are good for by default.
    private const int MetrePlaces = 4;
    private const int DegreePlaces = 9;

    public Field Argument { get; init; } = new("latitude", Quantity.Latitude);

    public static IReadOnlyList<Lookup> All { get; } =
    [
        Length("meridian-radius", "Radius of curvature of the meridian", RadiusLookups.MeridianRadius),
        Length("prime-vertical-radius", "Radius of curvature of the prime vertical", RadiusLookups.PrimeVerticalRadius),
        Length("gaussian-radius", "Gaussian mean radius of curvature", RadiusLookups.GaussianRadius),
        Length("parallel-radius", "Radius of the parallel", RadiusLookups.ParallelRadius),
        Length("geocentric-radius", "Distance from the centre", RadiusLookups.GeocentricRadius),
        new(
            "radius-in-azimuth",
            "Radius of curvature in each azimuth, in metres",
            [.. Enumerable.Range(0, 7).Select(index => InAzimuth(15 * index))]),
        Length("meridian-arc", "Meridian arc from the equator", MeridianArcLookups.MeridianArc),
        new(
            "latitude-from-meridian-arc",
            "Latitude at a meridian arc, in degrees",
            [new("latitude", DegreePlaces, MeridianArcLookups.LatitudeFromMeridianArc)])
        {
            Argument = new("meridian-arc", Quantity.Length),
        },
        .. Auxiliary("geocentric", LatitudeLookups.GeocentricLatitude, LatitudeLookups.LatitudeFromGeocentric),
        .. Auxiliary("parametric", LatitudeLookups.ParametricLatitude, LatitudeLookups.LatitudeFromParametric),
        .. Auxiliary("conformal", LatitudeLookups.ConformalLatitude, LatitudeLookups.LatitudeFromConformal),
        .. Auxiliary("authalic", LatitudeLookups.AuthalicLatitude, LatitudeLookups.LatitudeFromAuthalic),
        .. Auxiliary("rectifying", LatitudeLookups.RectifyingLatitude, LatitudeLookups.LatitudeFromRectifying),
        .. Auxiliary("isometric", LatitudeLookups.IsometricLatitude, LatitudeLookups.LatitudeFromIsometric, Quantity.Angle),

        // Eight figures or so at middle latitudes on Earth.
        new("factors", "The Coast Survey's position factors, as natural values",
        [
            new("A", 10, (e, at) => e.Factors(at).A),
            new("B", 10, (e, at) => e.Factors(at).B),
            new("C", 16, (e, at) => e.Factors(at).C),
            new("D", 15, (e, at) => e.Factors(at).D),
            new("E", 21, (e, at) => e.Factors(at).E),
            new("F", 20, (e, at) => e.Factors(at).F),
            new("M", 16, (e, at) => e.Factors(at).M),
        ]),
    ];

    private static Lookup Length(string name, string title, Func<DynamicEllipsoid, double, double> value) =>
        new(name, $"{title}, in metres", [new(name, MetrePlaces, value)]);

    private static LookupColumn InAzimuth(int azimuth) => new($"azimuth{azimuth}", MetrePlaces, (e, at) => e.RadiusInAzimuth(at, azimuth));

    private static Lookup[] Auxiliary(
        string kind,
        Func<DynamicEllipsoid, double, double> forward,
        Func<DynamicEllipsoid, double, double> back,
        Quantity quantity = Quantity.Latitude) =>
    [
        new($"{kind}-latitude", $"The {kind} latitude, in degrees", [new($"{kind}-latitude", DegreePlaces, forward)]),
        new($"latitude-from-{kind}", $"Latitude from the {kind} one, in degrees", [new("latitude", DegreePlaces, back)])
        {
            Argument = new($"{kind}-latitude", quantity),
        },
    ];
}

/// <summary>A column of a lookup's table.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Places">The decimals on the page. CSV has every digit.</param>
/// <param name="Value">Calls the library.</param>
internal sealed record LookupColumn(string Name, int Places, Func<DynamicEllipsoid, double, double> Value);
