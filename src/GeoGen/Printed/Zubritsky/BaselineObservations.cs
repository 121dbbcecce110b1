namespace GeoGen.Printed;

/// <summary>
/// What is measured from an auxiliary baseline AB to the mark C and the instrument I. Facing the station from the baseline,
/// A is on the left. Angles are degrees; α and β are the interior angles of the triangles ABC and ABI.
/// </summary>
/// <param name="Baseline">S: the length AB, in metres.</param>
/// <param name="AlphaMark">α_c: the angle at A between B and the mark.</param>
/// <param name="BetaMark">β_c: the angle at B between A and the mark.</param>
/// <param name="AlphaInstrument">α_i: the angle at A between B and the instrument.</param>
/// <param name="BetaInstrument">β_i: the angle at B between A and the instrument.</param>
/// <param name="AngleToOrigin">The book's angle B: at the instrument, clockwise from the point B to the origin of directions.</param>
public readonly record struct BaselineObservations(
    double Baseline, double AlphaMark, double BetaMark, double AlphaInstrument, double BetaInstrument, double AngleToOrigin)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() =>
        RecordText.Of(
            nameof(BaselineObservations), $"{Baseline}, {AlphaMark}, {BetaMark}, {AlphaInstrument}, {BetaInstrument}, {AngleToOrigin}");
}
