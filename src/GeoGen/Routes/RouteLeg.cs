namespace GeoGen;

/// <summary>One leg of a route: a rhumb line, steered on one heading.</summary>
/// <param name="From">Where the leg starts, with its longitude from −180 to 180.</param>
/// <param name="To">Where it ends, and where the next leg starts.</param>
/// <param name="Azimuth">The course, in degrees clockwise from north, from −180 to 180.</param>
/// <param name="Distance">The length, in metres.</param>
public readonly record struct RouteLeg(GeoPoint From, GeoPoint To, double Azimuth, double Distance)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(RouteLeg), $"{From}, {To}, {Azimuth}, {Distance}");
}
