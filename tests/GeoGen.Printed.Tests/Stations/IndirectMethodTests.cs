using static GeoGen.Printed.Tests.Stations.IndirectExampleTests;

namespace GeoGen.Printed.Tests.Stations;

public class IndirectMethodTests
{
    private static IEnumerable<StationLayout> Layouts => Enumerable.Range(0, 10_000).Select(seed => new StationLayout(seed));

    [Fact]
    public void An_auxiliary_baseline_finds_a_random_mark_to_a_micrometre() => Assert.All(Layouts, layout =>
    {
        AuxiliaryBaselineWorksheet sheet = Zubritsky.AuxiliaryBaseline(layout.Baseline());
        layout.AssertFindsTheMark(sheet.Offset);
        Assert.Equal(sheet.LengthFromPsi, sheet.LengthFromPhi, 1e-6);
    });

    [Fact]
    public void Pranis_Pranevich_finds_a_random_mark_to_a_micrometre() =>
        Assert.All(Layouts, layout => layout.AssertFindsTheMark(Zubritsky.PranisPranevich(layout.Baseline()).Offset));

    [Fact]
    public void Quadrilaterals_find_a_random_mark_to_a_micrometre() => Assert.All(Layouts, layout =>
    {
        QuadrilateralsWorksheet sheet = Zubritsky.Quadrilaterals(layout.Quadrilateral());
        layout.AssertFindsTheMark(sheet.Offset);
        Assert.Equal(sheet.LengthFromA, sheet.LengthFromC, 1e-6);
        Assert.Equal(180, sheet.FirstCheckSum, 1e-6);
        Assert.Equal(180, sheet.SecondCheckSum, 1e-6);
    });

    [Theory]
    [InlineData(TapedTo.Instrument)]
    [InlineData(TapedTo.Mark)]
    public void Three_stations_find_a_random_mark_to_a_micrometre(TapedTo tapedTo) => Assert.All(Layouts, layout =>
    {
        ThreeStationsWorksheet sheet = layout.SolveThreeStations(tapedTo);
        layout.AssertFindsTheMark(sheet.Offset);
        Assert.InRange(sheet.Discrepancy, 0, 1e-6);
    });

    [Fact]
    public void A_misread_angle_fails_the_checks_of_the_quadrilaterals()
    {
        QuadrilateralsWorksheet sheet = Zubritsky.Quadrilaterals(
            Quadrilateral with { AngleAtAToInstrument = Quadrilateral.AngleAtAToInstrument - 1 });
        Assert.Equal(-1, sheet.Misclosure, 1e-9);
        Assert.False(sheet.LengthsAgree);
        Assert.NotEqual(180, sheet.FirstCheckSum, 0.1);
    }

    [Fact]
    public void A_misread_tape_shows_in_the_discrepancy_of_three_stations()
    {
        Assert.InRange(Zubritsky.ThreeStations(Ground[0], Ground[1], Ground[2], 1929.2).Discrepancy, 0, 0.001);
        Assert.InRange(Zubritsky.ThreeStations(Ground[0], Ground[1] with { Distance = 17.99 }, Ground[2], 1929.2).Discrepancy, 0.05, 0.15);
    }

    [Fact]
    public void An_instrument_over_the_mark_has_no_offset_by_any_method()
    {
        BaselineObservations baseline = Baseline with { AlphaMark = Baseline.AlphaInstrument, BetaMark = Baseline.BetaInstrument };
        QuadrilateralObservations quadrilateral = Quadrilateral with
        {
            AngleAtAToMark = Quadrilateral.AngleAtAToInstrument,
            AngleAtCToMark = Quadrilateral.AngleAtCToInstrument,
        };
        StationOffset[] offsets =
        [
            Zubritsky.AuxiliaryBaseline(baseline).Offset,
            Zubritsky.PranisPranevich(baseline).Offset,
            Zubritsky.Quadrilaterals(quadrilateral).Offset,
            Zubritsky.ThreeStations(new(10, 0, 0), new(10, 120, 120), new(10, 240, 240), 2000).Offset,
        ];
        Assert.All(offsets, offset => Assert.True(offset is { Length: < 1e-12, Angle: >= 0 and < 360 }, offset.ToString()));
    }

    [Theory]
    [InlineData(0, 180, "in line with the mark")]
    [InlineData(0, 0, "in line with the mark")]
    [InlineData(100, 80, "do not meet")]
    [InlineData(-70, -60, "do not meet")]
    public void A_baseline_that_does_not_fix_the_mark_is_refused_with_the_cause(double alpha, double beta, string cause)
    {
        BaselineObservations observations = Baseline with { AlphaMark = alpha, BetaMark = beta };
        AssertRefused(cause, () => Zubritsky.AuxiliaryBaseline(observations));
        AssertRefused(cause, () => Zubritsky.PranisPranevich(observations));
    }

    [Fact]
    public void Only_Pranis_Pranevich_solves_a_mark_in_line_with_B_and_the_instrument()
    {
        // Both lie on the perpendicular at B: the instrument 10 m out, and the mark 10√3 m.
        BaselineObservations observations = new(10, 60, 90, 45, 90, 30);
        AssertRefused("B is in line", () => Zubritsky.AuxiliaryBaseline(observations));
        StationOffset offset = Zubritsky.PranisPranevich(observations).Offset;
        Assert.Equal(10 * Math.Sqrt(3) - 10, offset.Length, 1e-12);
        Assert.Equal(210, offset.Angle, 1e-12);
    }

    [Fact]
    public void Quadrilaterals_that_do_not_fix_a_point_are_refused_with_the_cause()
    {
        AssertRefused("instrument is in line", () => Zubritsky.Quadrilaterals(Quadrilateral with { AngleAtInstrument = 180 }));
        AssertRefused(
            "mark is in line",
            () => Zubritsky.Quadrilaterals(Quadrilateral with { AngleAtD = 140, AngleAtAToMark = 20, AngleAtCToMark = 20 }));
        AssertRefused("do not meet", () => Zubritsky.Quadrilaterals(Quadrilateral with { AngleAtAToMark = 120, AngleAtCToMark = 120 }));
        AssertRefused("greater than zero", () => Zubritsky.Quadrilaterals(Quadrilateral with { SideDA = 0 }));
    }

    [Fact]
    public void Ground_stations_that_do_not_fix_the_mark_are_refused_with_the_cause()
    {
        AssertRefused(
            "first and third stations are in line", () => Zubritsky.ThreeStations(new(10, 0, 3), Ground[1], new(12, 180, 183), 2000));
        AssertRefused("must be farther", () => Zubritsky.ThreeStations(Ground[0], Ground[1], Ground[2], 1.9292));
    }

    [Fact]
    public void Whole_turns_in_an_angle_change_no_result()
    {
        static (IWorksheet Sheet, StationOffset Offset)[] Solve(double angle)
        {
            AuxiliaryBaselineWorksheet first = Zubritsky.AuxiliaryBaseline(Baseline with { AngleToOrigin = angle });
            PranisPranevichWorksheet second = Zubritsky.PranisPranevich(Baseline with { AngleToOrigin = angle });
            QuadrilateralsWorksheet third = Zubritsky.Quadrilaterals(Quadrilateral with { AngleFromOrigin = angle });
            ThreeStationsWorksheet fourth = Zubritsky.ThreeStations(Ground[0] with { AngleToMark = angle }, Ground[1], Ground[2], 1929.2);
            return [(first, first.Offset), (second, second.Offset), (third, third.Offset), (fourth, fourth.Offset)];
        }

        Assert.All(Solve(0).Zip(Solve(Math.ScaleB(360, 1015))), pair =>
        {
            Assert.Equal(pair.First.Offset, pair.Second.Offset);
            Assert.DoesNotContain("NaN", pair.Second.Sheet.ToString(), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_missing_angle_gives_NaN_by_every_method()
    {
        StationOffset[] offsets =
        [
            Zubritsky.AuxiliaryBaseline(Baseline with { BetaMark = double.NaN }).Offset,
            Zubritsky.PranisPranevich(Baseline with { BetaMark = double.NaN }).Offset,
            Zubritsky.Quadrilaterals(Quadrilateral with { AngleAtD = double.NaN }).Offset,
            Zubritsky.ThreeStations(Ground[0], Ground[1], Ground[2] with { AngleToMark = double.NaN }, 1929.2).Offset,
        ];
        Assert.All(offsets, offset => Assert.Equal(new(double.NaN, double.NaN), offset));
    }

    private static void AssertRefused(string cause, Action solve) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(solve).Message, StringComparison.Ordinal);
}
