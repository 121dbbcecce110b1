using static GeoGen.Printed.Tests.BookCells;
using static GeoGen.Printed.Tests.FormLines;

namespace GeoGen.Printed.Tests.CoastSurvey;

public class TableTests
{
    private static CoastSurveyBook Sp200 => Ellipsoids.Hayford.Sp200();

    private static CoastSurveyBook Sp8 => Ellipsoids.Clarke.Sp8();

    [FactNeeding(Prerequisites.Shared)]
    public void Every_legible_cell_of_SP200_is_the_generated_one_plus_its_slip()
    {
        ISp200 e = Ellipsoids.Hayford;
        Assert.Equal(500, AssertMatchTheBook(e, "sp200-table1-logm", e.Sp200Table1Logm));
        Assert.Equal(857, AssertMatchTheBook(e, "sp200-arc-sine", e.Sp200ArcSine));
        Assert.Equal(664, AssertMatchTheBook(e, "sp200-table4-logsec", e.Sp200Table4Logsec));
        Assert.Equal(69, AssertMatchTheBook(e, "sp200-table5-conversion", e.Sp200Table5Conversion));
        Assert.Equal(16358, AssertMatchTheBook(e, "sp200-table7-factors", e.Sp200Table7Factors));
    }

    [FactNeeding(Prerequisites.Shared)]
    public void Every_legible_cell_of_SP8_is_the_generated_one_plus_its_slip()
    {
        ISp8 e = Ellipsoids.Clarke;
        Assert.Equal(20, AssertMatchTheBook(e, "sp8-table1-logm", e.Sp8Table1Logm));
        Assert.Equal(52, AssertMatchTheBook(e, "sp8-table3-logsec", e.Sp8Table3Logsec));
        Assert.Equal(1531, AssertMatchTheBook(e, "sp8-table5-factors", e.Sp8Table5Factors));
    }

    [Fact]
    public void A_read_on_a_row_gives_the_printed_cell()
    {
        Assert.Equal(
            ["8.50971202", "8.51263712", "1.27636", "5.61437", "6.8788"],
            new[]
            {
                Sp200.LogA(Dms(2, 13, 0)), Sp200.LogB(Dms(2, 13, 0)), Sp200.LogD(Dms(2, 13, 0)),
                Sp200.LogE(Dms(2, 13, 0)), Sp200.LogF(Dms(2, 13, 0)),
            }.Select(log => log.ToString()));
        Assert.Equal(1.406903, Sp200.LogM(0).Printed);
        Assert.Equal(0.00006615, Sp200.LogSecantOfHalf(-7200).Value);
        Assert.Equal(0.0000459, Sp8.LogSecantOfHalf(6000).Value);
        Assert.Equal(1.88557, Sp8.LogC(Dms(71, 50, 0)).Printed);
        Assert.Equal([7.738, 7.744, 7.750, 7.756], Enumerable.Range(0, 4).Select(row => Sp8.LogF(18 + row / 3.0).Printed));
        Assert.Equal(-245110.209, Ellipsoids.Hayford.Sp200MeridianArc(-Dms(2, 13, 0)));
        Assert.Equal(10002288.299, Ellipsoids.Hayford.Sp200MeridianArc(90));
    }

    [Fact]
    public void A_read_between_rows_is_linear_in_the_logarithm()
    {
        double mean = (Sp200.LogC(1).Value + Sp200.LogC(Dms(1, 1, 0)).Value) / 2;
        Assert.Equal(mean, Sp200.LogC(Dms(1, 0, 30)).Value, 0.51e-6);
        Assert.Equal(1.325403, Sp200.LogC(Dms(39, 48, 38.316)).Printed);
    }

    [Fact]
    public void The_odd_factors_are_negative_in_the_south_and_zero_on_the_equator()
    {
        Assert.Equal(
            [-Sp200.LogC(30).Number, -Sp200.LogD(30).Number, -Sp200.LogF(30).Number, Sp200.LogE(30).Number],
            new[] { Sp200.LogC(-30).Number, Sp200.LogD(-30).Number, Sp200.LogF(-30).Number, Sp200.LogE(-30).Number });
        Assert.Equal([0.0, 0, 0], new[] { Sp200.LogC(0).Number, Sp200.LogD(0).Number, Sp200.LogF(0).Number });
    }

    [Fact]
    public void Next_to_the_equator_the_odd_factors_follow_their_formulas()
    {
        // Half a minute has half the factor of the printed first minute, and a quarter of that of the second.
        Assert.Equal(7.870629 - Math.Log10(2), Sp200.LogC(Dms(0, 0, 30)).Printed, 1e-6);
        Assert.Equal(9.45396 - Math.Log10(4), Sp200.LogD(Dms(0, 0, 30)).Printed, 1e-5);
        Assert.Equal(4.7557 - Math.Log10(2), Sp200.LogF(Dms(0, 0, 30)).Printed, 1e-4);
        Assert.Equal("8.1717n", Sp8.LogC(-Dms(0, 2, 0)).ToString());
    }

    [Fact]
    public void On_the_first_page_the_formulas_give_the_generated_cells()
    {
        ISp200 e = Ellipsoids.Hayford;
        ISp8 old = Ellipsoids.Clarke;
        for (int row = 1; row < 60; row++)
        {
            double latitude = row / 60.0;
            Assert.Equal(
                [
                    e.Sp200Table7Factors[row, 2], e.Sp200Table7Factors[row, 3], e.Sp200Table7Factors[row, 5],
                    old.Sp8Table5Factors[row, 2], old.Sp8Table5Factors[row, 3],
                ],
                new[]
                {
                    Sp200.LogC(latitude).Value, Sp200.LogD(latitude).Value, Sp200.LogF(latitude).Value,
                    Sp8.LogC(latitude).Value, Sp8.LogD(latitude).Value,
                });
        }
    }

    [Theory]
    [InlineData(ArcSineColumn.DirectArc, 3.924187, 12000)]
    [InlineData(ArcSineColumn.DirectLength, 5.37615050, 10025)]
    [InlineData(ArcSineColumn.DirectArc, 3.97264, 15000)]
    [InlineData(ArcSineColumn.InverseArc, 3.47263330, 375)]
    [InlineData(ArcSineColumn.InverseLength, 5.37612565, 2506)]
    public void The_arc_sine_tables_are_entered_with_a_logarithm(ArcSineColumn column, double logarithm, double correction) =>
        Assert.Equal(correction, Sp200.ArcSineCorrection(column, logarithm));

    [Fact]
    public void The_arc_sine_table_of_SP8_ends_on_its_last_printed_entry() =>
        Assert.Equal(8800, Sp8.ArcSineCorrection(ArcSineColumn.DirectArc, 3.8568), 4.0);

    [Fact]
    public void The_books_1_4910_comes_from_the_ellipsoid()
    {
        // The mean of log(N arc 1″) over a quadrant, by the midpoint rule.
        ISp200 e = Ellipsoids.RedPlanet;
        double e2 = e.Flattening * (2 - e.Flattening);
        double mean = Enumerable.Range(0, 90)
            .Average(i => Math.Log10(e.SemiMajorAxis * Math.PI / 648000 / Math.Sqrt(1 - e2 * Math.Pow(double.SinPi((i + 0.5) / 180), 2))));
        Assert.Equal(Math.Round(mean, 4), e.Sp200ArcSine[0, 0] - e.Sp200ArcSine[0, 1], 1e-12);
    }

    [Fact]
    public void Feet_and_miles_are_the_US_survey_ones()
    {
        Assert.Equal(3.28083333, Sp200.Conversion(SurveyConversion.MetresToFeet, 1));
        Assert.Equal(14.48412497, Sp200.Conversion(SurveyConversion.MilesToKilometres, 9));
        Assert.Equal(6.561667, Sp8.Conversion(SurveyConversion.MetresToFeet, 2));
        Assert.Equal(1.2427399, Sp8.Conversion(SurveyConversion.KilometresToMiles, 2));
        Assert.Equal("9.48401583", Ellipsoids.Hayford.Sp200LogConversion(SurveyConversion.FeetToMetres, 1).ToString());
        Assert.Equal(0.30480061, UsSurveyUnits.Foot, 5e-9);
        Assert.Equal(1609.34722, UsSurveyUnits.Mile, 5e-6);
    }

    [Fact]
    public void A_read_beyond_a_table_states_its_range()
    {
        AssertRefused("0 to 72 degrees", () => Sp8.LogA(-72.001));
        AssertRefused("0 to 72 degrees", () => Sp8.LogF(73));
        AssertRefused("0 to 72 degrees", () => Sp8.LogM(80));
        AssertRefused("0 to 90 degrees", () => Sp200.LogB(90.5));
        AssertRefused("0 to 90 degrees", () => Ellipsoids.RoundMoon.Sp200().LogD(double.PositiveInfinity));
        AssertRefused("0 to 90 degrees", () => Ellipsoids.Hayford.Sp200MeridianArc(91));
        AssertRefused("0° to 89° 59′", () => Sp200.LogC(89.99));
        AssertRefused("0 to 7200 seconds", () => Sp200.LogSecantOfHalf(7201));
        AssertRefused("60 to 6000 seconds", () => Sp8.LogSecantOfHalf(6001));
        AssertRefused("1.8846 to 3.97264", () => Sp200.ArcSineCorrection(ArcSineColumn.DirectArc, 3.98));
        AssertRefused("1.8846 to 3.97264", () => Sp200.ArcSineCorrection(ArcSineColumn.DirectArc, 1.8));
        AssertRefused("to 5.3963", () => Sp200.ArcSineCorrection(ArcSineColumn.InverseLength, 5.4));
        AssertRefused("1 to 9", () => Sp200.Conversion(SurveyConversion.FeetToMetres, 10));
        AssertRefused("no such conversion", () => Sp200.Conversion((SurveyConversion)4, 1));
        AssertRefused("no such column", () => Sp200.ArcSineCorrection((ArcSineColumn)4, 3));
        AssertRefused("0 to 30", () => Ellipsoids.Hayford.Sp200Constant((Sp200Constant)31));
    }

    [Fact]
    public void A_missing_argument_reads_as_NaN()
    {
        const double Missing = double.NaN;
        Assert.All(
            [
                Sp200.LogA(Missing).Value, Sp200.LogC(Missing).Value, Sp200.LogD(Missing).Value,
                Sp8.LogF(Missing).Value, Sp200.LogSecantOfHalf(Missing).Value,
                Sp200.ArcSineCorrection(ArcSineColumn.DirectArc, Missing),
                Ellipsoids.Hayford.Sp200MeridianArc(Missing), Ellipsoids.RoundMoon.Sp200().LogD(Missing).Value,
            ],
            value => Assert.Equal(double.NaN, value));
    }

    internal static void AssertRefused(string message, Func<object> read) =>
        Assert.Contains(message, Assert.Throws<ArgumentOutOfRangeException>(read).Message, StringComparison.Ordinal);
}
