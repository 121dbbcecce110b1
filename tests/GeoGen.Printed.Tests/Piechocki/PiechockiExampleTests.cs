using static GeoGen.Printed.Tests.FormLines;

namespace GeoGen.Printed.Tests.Piechocki;

public class PiechockiExampleTests
{
    private static readonly GeoPoint Start = new(Dms(53, 55, 30), Dms(14, 13, 20)), End = new(Dms(49, 0, 20), Dms(22, 52, 40));

    private static PiechockiWorksheet Example => Ellipsoids.Krassowsky1940.Piechocki().Inverse(Start, End);

    [Fact]
    public void The_line_of_812_km_matches_the_paper_row_by_row() => AssertMatch(Example, """
        B | 51 27 55.000 | 0; ΔB″ | -17710.000 | 0; ΔL″ | 31160.000 | 0; √(1 − e²) | 0.99664767
        tan B1 | 1.37259994; tan B2 | 1.15059371; tan u1 | 1.36799853; u1 | 53 50 00.188; tan u2 | 1.14673654; u2 | 48 54 36.986
        sin u1 | 0.80730432; cos u1 | 0.59013536; sin u2 | 0.75368125; cos u2 | 0.65724011
        sin u1 sin u2 | 0.60845013; cos u1 cos u2 | 0.38786063
        F0 | 1.00130681 | 0; Fs1 | 0.00005961; Fs1 x² | 0.00000044; Fs2 | -0.00013353; Fs2 y² | -0.00000305; Ks | 1.00130420 | 0
        FL1 | -0.00062490; FL1 x² | -0.00000461; FL2 | -0.00013353; FL2 y² | -0.00000304; KL | 1.00129916
        Δλ″ | 31200.482; Δλ | 8 40 00.482; cos Δλ | 0.98858137; cos σ | 0.99188192; σ | 7 18 20.316; σ″ | 26300.316
        a | 6378245.00 | 0; a/ρ″ | 30.92260438; sin Δλ | 0.15068802
        cos u1 tan u2 | 0.67672979; sin u1 cos Δλ | 0.79808600; cos u2 tan u1 | 0.89910351; sin u2 cos Δλ | 0.74507525
        sin Δλ cot α12 | -0.12135622; sin Δλ cot α21 | -0.15402826
        """);

    [Fact]
    public void The_squares_take_the_true_radian_where_the_paper_took_206265_seconds() =>
        AssertMatch(Example, "x² | 0.00737203 | 0; y² | 0.02282152 | 0");

    // The last rows carry the noise of the paper's desk arithmetic: 0.025 m is 0.00081″ of arc, and 0.01″ is 8e-8 in a cotangent.
    [Fact]
    public void The_results_are_within_25_millimetres_and_a_hundredth_of_a_second_of_the_papers() => AssertMatch(Example, """
        σ″/Ks | 26266.05972 | 81; s | 812214.970 | 25
        cot α12 | -0.80534747 | 8; cot α21 | -1.02216660 | 8; α12 | 128 50 46.120 | 10; α21 | 315 37 40.940 | 10
        """);

    [Fact]
    public void Ten_terms_give_the_exact_geodesic_within_the_rounding_of_the_tables()
    {
        PiechockiWorksheet sheet = Ellipsoids.Krassowsky1940.Piechocki().Inverse(Start, End, PiechockiTerms.Ten);
        Assert.Equal(812214.9843, sheet.Result.Distance, 0.016);
        Assert.Equal(Dms(128, 50, 46.1124), sheet.Result.StartAzimuth, Dms(0, 0, 0.0027));
        Assert.Equal(Dms(135, 37, 40.9452), sheet.Result.EndAzimuth, Dms(0, 0, 0.0027));
        Assert.Contains(sheet.GetLines(), line => line.Label == "FL9 y⁶");
    }

    [Fact]
    public void A_line_under_200_km_shows_ten_places() =>
        Assert.Contains(new("√(1 − e²)", "0.9966476701"), Ellipsoids.Krassowsky1940.Piechocki().Inverse(Start, new(53, 15)).GetLines());

    [Fact]
    public void Worksheets_are_equal_when_their_lines_are()
    {
        Assert.True(Example == Ellipsoids.Krassowsky1940.Piechocki().Inverse(Start, End));
        Assert.True(Example.Ks != Example.KL);
    }
}
