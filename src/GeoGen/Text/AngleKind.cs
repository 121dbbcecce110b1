namespace GeoGen;

/// <summary>What an angle measures, which decides the hemisphere letters that its text may have.</summary>
public enum AngleKind
{
    /// <summary>An azimuth or any other angle: a sign, and no letter.</summary>
    Plain,

    /// <summary>A latitude, from −90 to 90: N or S.</summary>
    Latitude,

    /// <summary>A longitude: E or W.</summary>
    Longitude,
}
