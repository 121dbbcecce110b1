namespace GeoGen.Tests.Lookups;

public delegate void BatchLookup(ReadOnlySpan<double> input, Span<double> results);

/// <summary>A lookup with its batch twin, and its inverse where it has one.</summary>
public sealed record Lookup(string Name, Func<double, double> One, BatchLookup Batch, Lookup? Inverse = null)
{
    public bool IsLength => Name.EndsWith("Radius", StringComparison.Ordinal) || Name == "MeridianArc";

    /// <summary>The argument's units in a degree of its range, which ends at 90.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Those that take a latitude.</summary>
    public static Lookup[] Of(IEllipsoid e) =>
    [
        new("MeridianRadius", e.MeridianRadius, e.MeridianRadius),
        new("PrimeVerticalRadius", e.PrimeVerticalRadius, e.PrimeVerticalRadius),
        new("GaussianRadius", e.GaussianRadius, e.GaussianRadius),
        new("ParallelRadius", e.ParallelRadius, e.ParallelRadius),
        new("GeocentricRadius", e.GeocentricRadius, e.GeocentricRadius),
        new("MeridianArc", e.MeridianArc, e.MeridianArc,
            new("LatitudeFromMeridianArc", e.LatitudeFromMeridianArc, e.LatitudeFromMeridianArc) { Scale = e.MeridianArc(90) / 90 }),
        new("GeocentricLatitude", e.GeocentricLatitude, e.GeocentricLatitude,
            new("LatitudeFromGeocentric", e.LatitudeFromGeocentric, e.LatitudeFromGeocentric)),
        new("ParametricLatitude", e.ParametricLatitude, e.ParametricLatitude,
            new("LatitudeFromParametric", e.LatitudeFromParametric, e.LatitudeFromParametric)),
        new("ConformalLatitude", e.ConformalLatitude, e.ConformalLatitude,
            new("LatitudeFromConformal", e.LatitudeFromConformal, e.LatitudeFromConformal)),
        new("AuthalicLatitude", e.AuthalicLatitude, e.AuthalicLatitude,
            new("LatitudeFromAuthalic", e.LatitudeFromAuthalic, e.LatitudeFromAuthalic)),
        new("RectifyingLatitude", e.RectifyingLatitude, e.RectifyingLatitude,
            new("LatitudeFromRectifying", e.LatitudeFromRectifying, e.LatitudeFromRectifying)),
    ];

    public static IEnumerable<Lookup> WithInverses(IEllipsoid e) =>
        Of(e).SelectMany(lookup => new[] { lookup, lookup.Inverse }.OfType<Lookup>());

    /// <summary>The larger of this lookup's error and its inverse's, in metres on the ground.</summary>
    public double Error(ClosedForms exact, double latitude, double value)
    {
        double degree = double.DegreesToRadians(exact.MeridianRadius(latitude));
        double forward = Math.Abs(One(latitude) - value) * (IsLength ? 1 : degree);
        return Inverse is null ? forward : Math.Max(forward, Math.Abs(Inverse.One(value) - latitude) * degree);
    }
}
