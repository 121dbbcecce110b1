namespace GeoGen.Printed;

/// <summary>One direction observed at a station.</summary>
/// <param name="Direction">M: degrees clockwise from the origin of directions.</param>
/// <param name="Distance">D: the length of the side from the mark to the far station, in metres.</param>
public readonly record struct Sight(double Direction, double Distance)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(Sight), $"{Direction}, {Distance}");
}
