namespace GeoGen.Printed;

/// <summary>The groups of lines that Zubritsky's forms repeat.</summary>
internal static class ZubritskyLines
{
    public static FormWriter Elements(this FormWriter form, StationOffset offset) => form
        .Number("l", offset.Length, 3)
        .AngleInMinutes("Θ", Desk.Unsigned(Desk.Round(offset.Angle * 60, 1) / 60), 1);

    public static FormWriter Baseline(this FormWriter form, in BaselineObservations observations) => form
        .Number("S", observations.Baseline, 2)
        .AngleInMinutes("α_c", observations.AlphaMark, 1)
        .AngleInMinutes("β_c", observations.BetaMark, 1)
        .AngleInMinutes("α_i", observations.AlphaInstrument, 1)
        .AngleInMinutes("β_i", observations.BetaInstrument, 1)
        .AngleInMinutes("B", observations.AngleToOrigin, 1);

    public static FormWriter Station(this FormWriter form, in GroundStationLines station) => form
        .Number("d", station.Observations.Distance, 2)
        .AngleInMinutes("I", station.Observations.AngleToInstrument, 1)
        .AngleInMinutes("C", station.Observations.AngleToMark, 1)
        .Term("P", station.Parallax * 60, 1, "′")
        .AngleInMinutes("R", station.Direction, 1)
        .Term("r", station.Perpendicular, 3);

    public static FormWriter Pair(this FormWriter form, in StationPairLines pair) => form
        .AngleInMinutes("Σ", pair.DirectionHalfSum, 1)
        .AngleInMinutes("Δ", pair.DirectionHalfDifference, 1)
        .Term("σ", pair.PerpendicularHalfSum, 3)
        .Term("δ", pair.PerpendicularHalfDifference, 3)
        .AngleInMinutes("Σ + θ", pair.HalfSumPlusTheta, 1)
        .Elements(pair.Offset);

    public static FormWriter FivePlaceLog(this FormWriter form, string label, double number) => form.Log(label, Logarithm.Of(number, 5));
}
