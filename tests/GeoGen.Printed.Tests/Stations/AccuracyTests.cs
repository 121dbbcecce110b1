namespace GeoGen.Printed.Tests.Stations;

public class AccuracyTests
{
    [Theory]
    [InlineData(TriangulationClass.First, 0.7, 0.05, 0.02, 25_000, 2.42, 30.3, 4.17)]
    [InlineData(TriangulationClass.Second, 2.5, 0.18, 0.07, 10_000, 3.39, 17.0, 5.83)]
    [InlineData(TriangulationClass.Third, 5, 0.36, 0.14, 5_000, 3.39, 8.5, 5.83)]
    public void Each_class_has_the_computed_tolerances_where_the_book_rounds_rho_to_200000(
        TriangulationClass triangulationClass, double angleError, double limit, double share,
        double side, double millimetres, double metres, double minutes)
    {
        RequiredAccuracy accuracy = Zubritsky.Accuracy(triangulationClass);
        Assert.Equal((angleError, limit, share, side), (accuracy.AngleError, accuracy.CorrectionLimit, accuracy.Share, accuracy.Distance));
        Assert.Equal(millimetres, accuracy.LengthTolerance * 1000, 0.005);
        Assert.Equal(metres, accuracy.DistanceTolerance, 0.05);
        Assert.Equal(minutes, accuracy.AngleTolerance * 60, 0.005);
    }

    [Theory]
    [InlineData(TriangulationClass.First, new[] { 2.08, 2.41, 4.93, 12.00 })]
    [InlineData(TriangulationClass.Second, new[] { 2.92, 3.37, 6.90, 16.80 })]
    [InlineData(TriangulationClass.Third, new[] { 2.92, 3.37, 6.90, 16.80 })]
    public void The_steps_behind_Table_I_are_the_computed_ones(TriangulationClass triangulationClass, double[] minutes) =>
        Assert.Equal(
            minutes,
            new double[] { 0, 30, 65, 80 }.Select(angle => Math.Round(Zubritsky.Accuracy(triangulationClass).TableStep(angle) * 60, 2)));

    [Theory]
    [InlineData(TriangulationClass.First, 289.5, 0.19)]
    [InlineData(TriangulationClass.Second, 115.8, 0.48)]
    [InlineData(TriangulationClass.Third, 57.9, 0.96)]
    public void One_step_of_a_slide_rule_costs_what_the_book_says(TriangulationClass triangulationClass, double metres, double seconds)
    {
        RequiredAccuracy accuracy = Zubritsky.Accuracy(triangulationClass);
        Assert.Equal(seconds, accuracy.Share * metres / accuracy.DistanceTolerance, 0.005);
    }

    [Fact]
    public void An_element_that_errs_by_its_tolerance_moves_the_correction_by_its_share()
    {
        RequiredAccuracy accuracy = Zubritsky.Accuracy(TriangulationClass.Second, length: 0.7, distance: 3000);
        StationOffset offset = new(0.7, 0);
        double square = Zubritsky.Correction(offset, 90, 3000);
        Assert.Equal(0.07, Zubritsky.Correction(offset with { Length = 0.7 + accuracy.LengthTolerance }, 90, 3000) - square, 1e-9);
        Assert.Equal(0.07, square - Zubritsky.Correction(offset, 90, 3000 + accuracy.DistanceTolerance), 2e-4);
        Assert.Equal(0.07, Zubritsky.Correction(offset with { Angle = accuracy.AngleTolerance }, 0, 3000), 1e-6);
    }

    [Fact]
    public void A_class_that_the_book_lacks_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>("triangulationClass", () => Zubritsky.Accuracy((TriangulationClass)4));
}
