namespace GeoGen;

/// <summary>The totals of a route of rhumb legs that follows a geodesic.</summary>
/// <param name="LegCount">The number of legs written.</param>
/// <param name="Distance">Their total length, in metres.</param>
/// <param name="Geodesic">The shortest way between the route's ends.</param>
public readonly record struct RouteSummary(int LegCount, double Distance, Course Geodesic)
{
    /// <summary>How much longer the legs are than the geodesic, in metres. Rounding never makes it negative.</summary>
    public double AddedDistance => Math.Max(0, Distance - Geodesic.Distance);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(RouteSummary), $"{LegCount}, {Distance}, {Geodesic}, {AddedDistance}");
}
