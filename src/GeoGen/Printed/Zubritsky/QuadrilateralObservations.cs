namespace GeoGen.Printed;

/// <summary>
/// What is measured from three ground points C, D and A to the instrument I and the mark (or signal) S. The letters are the book's
/// for this method: C is not the mark. Seen from the instrument, C, D and A follow each other clockwise. Angles are degrees,
/// and are the interior angles of the quadrilaterals ICDA and SCDA.
/// </summary>
/// <param name="SideDC">a: the length DC, in metres.</param>
/// <param name="SideDA">b: the length DA, in metres.</param>
/// <param name="AngleAtD">D: the angle between those sides, on the station's side, so it may exceed 180°.</param>
/// <param name="AngleAtAToInstrument">A: the angle at A between D and the instrument.</param>
/// <param name="AngleAtAToMark">A₁: the angle at A between D and the mark.</param>
/// <param name="AngleAtCToInstrument">C: the angle at C between D and the instrument.</param>
/// <param name="AngleAtCToMark">C₁: the angle at C between D and the mark.</param>
/// <param name="AngleAtInstrument">B: the angle at the instrument, clockwise from C to A.</param>
/// <param name="AngleFromOrigin">β: the angle at the instrument, clockwise from the origin of directions to C.</param>
public readonly record struct QuadrilateralObservations(
    double SideDC,
    double SideDA,
    double AngleAtD,
    double AngleAtAToInstrument,
    double AngleAtAToMark,
    double AngleAtCToInstrument,
    double AngleAtCToMark,
    double AngleAtInstrument,
    double AngleFromOrigin)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(QuadrilateralObservations),
        $"{SideDC}, {SideDA}, {AngleAtD}, {AngleAtAToInstrument}, {AngleAtAToMark}, " +
        $"{AngleAtCToInstrument}, {AngleAtCToMark}, {AngleAtInstrument}, {AngleFromOrigin}");
}
