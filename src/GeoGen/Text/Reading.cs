namespace GeoGen.Text;

/// <summary>The two angles that a text gives, whose ranges are not yet checked, or the fault that it has.</summary>
internal readonly struct Reading(double latitude, double longitude, string? fault = null)
{
    public double Latitude { get; } = latitude;

    public double Longitude { get; } = longitude;

    public string? Fault { get; } = fault;

    public static Reading Refused(string fault) => new(0, 0, fault);
}
