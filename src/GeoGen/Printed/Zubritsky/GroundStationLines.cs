namespace GeoGen.Printed;

/// <summary>One ground station in a <see cref="ThreeStationsWorksheet"/>.</summary>
public readonly record struct GroundStationLines
{
    /// <summary>What was measured.</summary>
    public GroundStation Observations { get; internal init; }

    /// <summary>P: the angle that the taped line subtends at the distant station, signed, in degrees. The book writes minutes.</summary>
    public double Parallax { get; internal init; }

    /// <summary>R: the direction of the line that was not taped, corrected by P, in degrees from 0 to 360.</summary>
    public double Direction { get; internal init; }

    /// <summary>r = d sin(I − C), in metres.</summary>
    public double Perpendicular { get; internal init; }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() =>
        RecordText.Of(nameof(GroundStationLines), $"{Observations}, {Parallax}, {Direction}, {Perpendicular}");
}
