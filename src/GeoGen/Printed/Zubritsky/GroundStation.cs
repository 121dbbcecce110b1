namespace GeoGen.Printed;

/// <summary>What is measured at one of the ground stations of <see cref="Zubritsky.ThreeStations"/>.</summary>
/// <param name="Distance">d: the taped distance to the instrument (or to the mark), in metres.</param>
/// <param name="AngleToInstrument">I: degrees clockwise from the distant station to the instrument.</param>
/// <param name="AngleToMark">C: degrees clockwise from the distant station to the mark.</param>
public readonly record struct GroundStation(double Distance, double AngleToInstrument, double AngleToMark)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GroundStation), $"{Distance}, {AngleToInstrument}, {AngleToMark}");
}
