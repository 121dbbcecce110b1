using static GeoGen.Printed.Tests.Stations.Minutes;

namespace GeoGen.Printed.Tests.Stations;

public class IndirectExampleTests
{
    internal static readonly BaselineObservations Baseline = new(20.21, Dm(71, 10), Dm(62, 41.5), Dm(69, 20.4), Dm(60, 9.3), Dm(126, 52.1));

    internal static readonly QuadrilateralObservations Quadrilateral =
        new(59.95, 59.98, Dm(142, 56.2), Dm(71, 48.2), Dm(74, 10.2), Dm(68, 13.6), Dm(65, 17.6), Dm(77, 2), Dm(75, 27.5));

    internal static readonly GroundStation[] Ground =
        [new(13.32, Dm(346, 25), Dm(342, 20)), new(16.99, Dm(39, 26), Dm(35, 11.5)), new(12.33, Dm(192, 42.5), Dm(198, 38.2))];

    [Fact]
    public void The_baseline_at_Sloboda_gives_the_computed_elements_since_three_of_the_books_logarithms_are_wrong()
    {
        AuxiliaryBaselineWorksheet sheet = Zubritsky.AuxiliaryBaseline(Baseline);
        Assert.Equal(
            ["1.30557", "9.97610", "0.14203", "1.42370", "9.97113", "0.11256", "1.38926"],
            sheet.GetLines().Where(line => line.Label.Contains("lg ", StringComparison.Ordinal) || line.Label.StartsWith('c'))
                .Select(line => line.Text));
        AssertAngle(Dm(47, 16.16), sheet.Mu);
        AssertAngle(Dm(88, 43.90), sheet.HalfSum);
        AssertAngle(-Dm(60, 48.52), sheet.HalfDifference);
        AssertAngle(Dm(27, 55.38), sheet.Phi);
        AssertAngle(Dm(149, 32.42), sheet.Psi);
        Assert.All([sheet.LengthFromPsi, sheet.LengthFromPhi, sheet.Offset.Length], length => Assert.Equal(2.3161, length, 5e-5));
        AssertAngle(Dm(276, 24.52), sheet.Offset.Angle);
    }

    [Fact]
    public void Pranis_Pranevich_at_Sloboda_gives_the_computed_elements_with_cot_alpha_for_the_misprinted_cot_beta()
    {
        PranisPranevichWorksheet sheet = Zubritsky.PranisPranevich(Baseline);
        Assert.Equal(
            ["0.341077", "0.516323", "0.377071", "0.573749", "23.5713", "21.2553", "8.0396", "8.0148"],
            sheet.GetLines().Skip(6).Take(8).Select(line => line.Text));
        Assert.Equal(2.31593, sheet.DeltaX, 5e-6);
        Assert.Equal(0.02485, sheet.DeltaY, 5e-6);
        AssertAngle(Dm(0, 36.88), sheet.Bearing);
        Assert.Equal(("5.36413", "+0.010729"), (sheet.Entry("l²"), sheet.Entry("tan(IC)")));
        AssertAngle(Dm(276, 24.52), sheet.Offset.Angle);
    }

    [Fact]
    public void The_quadrilaterals_at_Sloboda_give_the_computed_length_which_the_books_rounded_sides_miss_by_a_millimetre()
    {
        QuadrilateralsWorksheet sheet = Zubritsky.Quadrilaterals(Quadrilateral);
        AssertAngle(0, sheet.Misclosure);
        AssertAngle(Dm(77, 36), sheet.AngleAtMark);
        double[] lengths =
        [
            sheet.SideAToInstrument, sheet.SideCToInstrument, sheet.SideAToMark, sheet.SideCToMark,
            sheet.LengthFromA, sheet.LengthFromC,
        ];
        Assert.Equal([88.9804, 93.5280, 84.8119, 96.1153, 5.5001, 5.5001], lengths.Select(length => Math.Round(length, 4)));
        Assert.Equal(("30.2509", "30.2509"), (sheet.Entry("l² from A"), sheet.Entry("l² from C")));
        Assert.Equal(("+0.636764", "+0.870205"), (sheet.Entry("sin γ"), sheet.Entry("sin δ")));
        AssertAngle(Dm(39, 33.05), sheet.Gamma);
        AssertAngle(Dm(60, 28.95), sheet.Delta);
        AssertAngle(180, sheet.FirstCheckSum);
        AssertAngle(180, sheet.SecondCheckSum);
        Assert.True(sheet.LengthsAgree);
        AssertAngle(Dm(167, 57.45), sheet.Offset.Angle);
        Assert.Equal("5.500", sheet.Entry("l"));
    }

    [Fact]
    public void Three_stations_give_the_computed_elements_which_the_books_millimetres_miss_by_three_minutes()
    {
        ThreeStationsWorksheet sheet = Zubritsky.ThreeStations(Ground[0], Ground[1], Ground[2], 1929.2);
        GroundStationLines[] stations = [sheet.First, sheet.Second, sheet.Third];
        Assert.Equal([-5.57, 19.23, -4.83], stations.Select(station => Math.Round(station.Parallax * 60, 2)));
        Assert.Equal([0.9485, 1.2566, -1.2735], stations.Select(station => Math.Round(station.Perpendicular, 4)));
        Assert.Equal(
            ["342° 14.4′", "35° 30.7′", "198° 33.4′"], sheet.GetLines().Where(line => line.Label == "R").Select(line => line.Text));
        AssertPair(sheet.FirstPair, Dm(188, 52.58), Dm(153, 21.85), (1.1026, -0.1541), Dm(254, 25.83), new(1.2804, Dm(65, 33.25)));
        AssertPair(sheet.SecondPair, Dm(270, 23.90), Dm(71, 50.53), (-0.1625, 1.1110), Dm(335, 57.79), new(1.2802, Dm(65, 33.90)));
        Assert.Equal(1.2803, sheet.Offset.Length, 5e-5);
        Assert.Equal("65° 33.6′", sheet.Entry("Θ"));
    }

    private static void AssertPair(
        StationPairLines pair,
        double halfSum,
        double halfDifference,
        (double, double) perpendiculars,
        double plusTheta,
        StationOffset offset)
    {
        AssertAngle(halfSum, pair.DirectionHalfSum);
        AssertAngle(halfDifference, pair.DirectionHalfDifference);
        Assert.Equal(perpendiculars, (Math.Round(pair.PerpendicularHalfSum, 4), Math.Round(pair.PerpendicularHalfDifference, 4)));
        AssertAngle(plusTheta, pair.HalfSumPlusTheta);
        Assert.Equal(offset.Length, pair.Offset.Length, 5e-5);
        AssertAngle(offset.Angle, pair.Offset.Angle);
    }
}
