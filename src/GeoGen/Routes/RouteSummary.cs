namespace GeoGen;

/// <summary>The totals of a route of rhumb legs that follows a geodesic.</summary>
public readonly record struct RouteSummary
{
    /// <summary>The number of legs written.</summary>
    public int LegCount { get; init; }

    /// <summary>Their total length, in metres.</summary>
    public double Distance { get; init; }

    /// <summary>The shortest way between the route's ends.</summary>
    public Course Geodesic { get; init; }

    /// <summary>How much longer the legs are than the geodesic, in metres. Rounding never makes it negative.</summary>
    public double AddedDistance => Math.Max(0, Distance - Geodesic.Distance);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(RouteSummary), $"{LegCount}, {Distance}, {Geodesic}, {AddedDistance}");
}
