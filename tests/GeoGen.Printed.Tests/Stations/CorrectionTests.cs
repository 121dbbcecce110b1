using System.Numerics;
using static GeoGen.Printed.Tests.Stations.Minutes;

namespace GeoGen.Printed.Tests.Stations;

public class CorrectionTests
{
    private static readonly StationOffset GorkiCentering = new StationOffset(0.102, Dm(132, 30)).ReferredToOrigin(Dm(61, 1));
    private static readonly StationOffset GorkiReduction = new StationOffset(0.068, Dm(257, 50)).ReferredToOrigin(Dm(61, 1));
    private static readonly Sight[] Gorki = [new(0, 1694.7), new(Dm(61, 1), 2032.5), new(Dm(70, 26), 1238.1), new(Dm(127, 52), 2712.8)];

    [Theory]
    [InlineData(0, 0, 3.30062, -0.28, -0.2754, -4.76, -4.7584)]
    [InlineData(49, 41, 3.24827, 2.81, 2.8087, -7.54, -7.5424)]
    [InlineData(137, 29, 3.13739, 3.74, 3.7390, 0.45, 0.4518)]
    public void Shosseynaya_has_the_printed_corrections(
        int degrees, int minutes, double logD, double printedC, double c, double printedR, double r)
    {
        StationOffset centering = new(0.034, Dm(355, 30)), reduction = new(0.065, Dm(225, 10));
        double direction = Dm(degrees, minutes), distance = Math.Pow(10, logD);
        Assert.Equal(c, Zubritsky.Correction(centering, direction, distance), 5e-5);
        Assert.Equal(r, Zubritsky.Correction(reduction, direction, distance), 5e-5);

        CorrectionWorksheet cForm = Zubritsky.CorrectionForm(centering, direction, distance);
        CorrectionWorksheet rForm = Zubritsky.CorrectionForm(reduction, direction, distance);
        Assert.Equal((3.84591, logD, printedC), (cForm.LogK.Value, cForm.LogDistance.Value, cForm.Correction));
        Assert.Equal((4.12734, logD, printedR), (rForm.LogK.Value, rForm.LogDistance.Value, rForm.Correction));
    }

    [Fact]
    public void The_logarithms_of_Shosseynaya_are_written_as_in_the_book()
    {
        StationOffset centering = new(0.034, Dm(355, 30)), reduction = new(0.065, Dm(225, 10));
        Assert.Equal("9.43993n", Zubritsky.CorrectionForm(centering, 0, Math.Pow(10, 3.30062)).Entry("lg correction"));
        Assert.Equal("0.44851", Zubritsky.CorrectionForm(centering, Dm(49, 41), Math.Pow(10, 3.24827)).Entry("lg correction"));
        CorrectionWorksheet east = Zubritsky.CorrectionForm(reduction, Dm(137, 29), Math.Pow(10, 3.13739));
        Assert.Equal(("2° 39.0′", "8.66497", "9.65492"), (east.Entry("M + Θ"), east.Entry("lg sin(M + Θ)"), east.Entry("lg correction")));
    }

    [Fact]
    public void Gorki_has_the_computed_corrections_once_its_misprinted_offset_is_mended()
    {
        var results = new StationCorrection[4];
        Zubritsky.Corrections(GorkiCentering, GorkiReduction, Gorki, results);
        Assert.Equal([11.7719, 7.6318, 10.4814, -2.5697], results.Select(result => Math.Round(result.Centering, 4)));
        Assert.Equal([-2.3944, -6.7459, -11.3156, -2.9889], results.Select(result => Math.Round(result.Reduction, 4)));
    }

    [Fact]
    public void The_form_for_Gorki_has_the_printed_lines_and_the_computed_products_where_the_book_slips()
    {
        CorrectionWorksheet[] c = [.. Gorki.Select(sight => Zubritsky.CorrectionForm(GorkiCentering, sight.Direction, sight.Distance))];
        CorrectionWorksheet[] r = [.. Gorki.Select(sight => Zubritsky.CorrectionForm(GorkiReduction, sight.Direction, sight.Distance))];
        Assert.Equal((21039, 14026), (c[0].K, r[0].K));
        Assert.Equal(["71° 29.0′", "132° 30.0′", "141° 55.0′", "199° 21.0′"], c.Select(form => form.Entry("M + Θ")));
        Assert.Equal(["196° 49.0′", "257° 50.0′", "267° 15.0′", "324° 41.0′"], r.Select(form => form.Entry("M + Θ")));
        Assert.Equal([19949.8, 15511.6, 12977.1, -6971.1], c.Select(form => form.KSine));
        Assert.Equal([-4057.9, -13711.0, -14009.9, -8108.4], r.Select(form => form.KSine));
        Assert.Equal([11.77, 7.63, 10.48, -2.57], c.Select(form => form.Correction));
        Assert.Equal([-2.39, -6.75, -11.32, -2.99], r.Select(form => form.Correction));
    }

    [Fact]
    public void The_third_class_rounds_to_a_tenth_of_a_second() =>
        Assert.Equal("+11.8″", Zubritsky.CorrectionForm(GorkiCentering, 0, 1694.7, TriangulationClass.Third).Entry("correction"));

    [Fact]
    public void Table_I_gives_the_printed_corrections_of_Gorki()
    {
        var results = new StationCorrection[4];
        Ellipsoids.Krassowsky1940.Zubritsky().Corrections(GorkiCentering, GorkiReduction, Gorki, results);
        Assert.Equal([11.77, 7.63, 10.48, -2.57], results.Select(result => Math.Round(result.Centering, 2)));
        Assert.All(results.Zip([-2.39, -6.75, -11.32, -2.99]), pair => Assert.Equal(pair.Second, pair.First.Reduction, 0.011));
    }

    [Fact]
    public void A_drawing_gives_a_positive_correction_for_a_mark_to_the_left()
    {
        // The origin is 90° clockwise of the mark, so the mark is 5 cm to the left of it.
        Assert.Equal(0.05, new StationOffset(0.05, 90).Perpendicular(0));
        double[] results = new double[2];
        Zubritsky.DrawnCorrections([0.05, -0.02], [1000, 2000], results);
        Assert.Equal([10.3132, -2.0626], results.Select(result => Math.Round(result, 4)));
    }

    [Fact]
    public void The_exact_corrections_carry_both_directions_of_a_side_to_the_mark()
    {
        var results = new StationCorrection[1];
        for (int seed = 0; seed < 2000; seed++)
        {
            var layout = new StationLayout(seed);
            Complex far = layout.Around(layout.Mark, 20, 5000);
            Sight sight = new(StationLayout.Clockwise(layout.Instrument, layout.Origin, far), (far - layout.Mark).Magnitude);
            Zubritsky.ExactCorrections(layout.Offset, layout.Offset, [sight], results);
            Assert.Equal(Seconds((far - layout.Mark) / (far - layout.Instrument)), results[0].Centering, 1e-6);
            Assert.Equal(Seconds((layout.Mark - far) / (layout.Instrument - far)), results[0].Reduction, 1e-6);
        }

        static double Seconds(Complex turn) => double.RadiansToDegrees(turn.Phase) * 3600;
    }

    [Fact]
    public void No_offset_gives_no_correction_and_a_form_without_logarithms()
    {
        CorrectionWorksheet form = Zubritsky.CorrectionForm(default, 200, 1000);
        Assert.Equal((0, "-∞"), (form.Correction, form.Entry("lg correction")));
        Assert.Equal(0, Ellipsoids.Krassowsky1940.Zubritsky().Correction(default, 200, 1000));
    }

    [Fact]
    public void Missing_data_gives_NaN()
    {
        var results = new StationCorrection[2];
        Zubritsky.Corrections(GorkiCentering, GorkiReduction, [new(double.NaN, 1000), new(10, double.NaN)], results);
        Assert.All(results, result => Assert.Equal(new(double.NaN, double.NaN), result));
        Assert.Equal(double.NaN, Ellipsoids.Krassowsky1940.Zubritsky().Correction(new(double.NaN, 0), 10, 1000));
        Assert.Equal(double.NaN, Ellipsoids.Krassowsky1940.Zubritsky().Correction(default, double.NaN, 1000));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1000)]
    [InlineData(0.1)]
    [InlineData(double.PositiveInfinity)]
    public void An_impossible_side_is_refused_with_its_index_before_anything_is_written(double distance)
    {
        var results = new StationCorrection[2];
        var error = Assert.Throws<ArgumentOutOfRangeException>(
            () => Zubritsky.Corrections(GorkiCentering, default, [Gorki[0], new(10, distance)], results));
        Assert.Contains("index 1", error.Message, StringComparison.Ordinal);
        Assert.Equal(default, results[0]);
        Assert.Throws<ArgumentOutOfRangeException>(nameof(distance), () => Zubritsky.ExactCorrection(GorkiCentering, 10, distance));
    }

    [Fact]
    public void Too_little_room_is_refused() =>
        Assert.Throws<ArgumentException>("results", () => Zubritsky.Corrections(default, default, Gorki, new StationCorrection[3]));

    [Fact]
    public void A_negative_offset_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Length", () => new StationOffset(-0.1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("Length", () => GorkiCentering with { Length = -0.1 });
    }

    [Fact]
    public void Any_finite_angle_is_valid_in_an_offset()
    {
        double wholeTurns = Math.ScaleB(360, 1015);
        Assert.Equal(new(1, 0), StationOffset.FromReadings(1, -wholeTurns, wholeTurns));
        Assert.Equal(new(1, 330), new StationOffset(1, wholeTurns).ReferredToOrigin(30));
        Assert.Equal(new(1, 15), StationOffset.Mean(new(1, wholeTurns), new(1, 30)));
        Assert.Equal(5, new StationOffset(3, wholeTurns).DistanceTo(new(4, 90)), 1e-14);
    }

    [Fact]
    public void Offsets_are_read_averaged_and_compared_across_zero()
    {
        Assert.Equal(new(0.8, 30), StationOffset.FromReadings(0.8, markReading: 350, originReading: 20));
        Assert.Equal(new(1.5, 0), StationOffset.Mean(new(1, 359), new(2, 1)));
        Assert.Equal(5, new StationOffset(3, 315).DistanceTo(new(4, 45)), 1e-14);
    }
}
