namespace GeoGen.Printed;

/// <summary>The two corrections that belong to one direction of a station. Both are added.</summary>
/// <param name="Centering">c, in seconds of arc, for the direction observed at this station.</param>
/// <param name="Reduction">r, in seconds of arc, for the reverse direction, observed at the far station.</param>
public readonly record struct StationCorrection(double Centering, double Reduction)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(StationCorrection), $"{Centering}, {Reduction}");
}
