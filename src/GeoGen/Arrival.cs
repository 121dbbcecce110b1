namespace GeoGen;

/// <summary>The end of a line.</summary>
/// <param name="Point">The position, with its longitude from −180 to 180.</param>
/// <param name="Azimuth">The forward direction there, in degrees clockwise from north, from −180 to 180.</param>
public readonly record struct Arrival(GeoPoint Point, double Azimuth)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(Arrival), $"{Point}, {Azimuth}");
}
