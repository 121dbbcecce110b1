namespace GeoGen;

/// <summary>The way from one point to another. Both azimuths face forward.</summary>
/// <param name="Distance">The length, in metres.</param>
/// <param name="StartAzimuth">The direction at the start, in degrees clockwise from north, from −180 to 180.</param>
/// <param name="EndAzimuth">The direction at the end, likewise. The way back starts 180° from it.</param>
public readonly record struct Course(double Distance, double StartAzimuth, double EndAzimuth)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(Course), $"{Distance}, {StartAzimuth}, {EndAzimuth}");
}
