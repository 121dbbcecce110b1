namespace GeoGen.Printed.Tests.CoastSurvey;

/// <summary>The printed figures of Special Publication 200. Where the book slips or misprints, the figure is worked at 25 digits.</summary>
public class ConstantTests
{
    [Theory]
    [InlineData(Sp200Constant.SemiMajorAxis, 6378388, "6.8047109340")]
    [InlineData(Sp200Constant.SemiMajorAxisInMiles, 3963.338629, "3.5980611802")]
    [InlineData(Sp200Constant.SemiMinorAxis, 6356911.946, "6.8032461958")]
    [InlineData(Sp200Constant.SemiMinorAxisInMiles, 3949.994055, "3.5965964420")]
    [InlineData(Sp200Constant.RectifyingRadius, 6367654.500, "6.8039794912")]
    [InlineData(Sp200Constant.RectifyingRadiusInMiles, 3956.669155, "3.5973297374")]
    [InlineData(Sp200Constant.MeanRadius, 6371229.315, "6.8042232366")]
    [InlineData(Sp200Constant.MeanRadiusInMiles, 3958.890438, "3.5975734828")]
    [InlineData(Sp200Constant.EqualAreaRadius, 6371227.711, "6.8042231273")]
    [InlineData(Sp200Constant.EqualAreaRadiusInMiles, 3958.889441, "3.5975733735")]
    [InlineData(Sp200Constant.EqualVolumeRadius, 6371221.266, "6.8042226879")]
    [InlineData(Sp200Constant.EqualVolumeRadiusInMiles, 3958.885436, "3.5975729341")]
    [InlineData(Sp200Constant.MeridianQuadrant, 10002288.299, "7.0000993682")]
    [InlineData(Sp200Constant.MeridianQuadrantInMiles, 6215.121375, "3.7934496144")]
    [InlineData(Sp200Constant.EquatorialQuadrant, 10019148.4, "7.0008308111")]
    [InlineData(Sp200Constant.EquatorialQuadrantInMiles, 6225.597761, "3.7941810573")]
    [InlineData(Sp200Constant.AreaInSquareKilometres, 510100934, "8.7076561186")]
    [InlineData(Sp200Constant.AreaInSquareMiles, 196950283.8, "8.2943566110")]
    [InlineData(Sp200Constant.VolumeInCubicKilometres, 1083319.78, "12.0347566731")]
    [InlineData(Sp200Constant.VolumeInCubicMiles, 259900.678, "11.4148074117")]
    [InlineData(Sp200Constant.Flattening, 0.003367003367, "7.5272435507")]
    [InlineData(Sp200Constant.EccentricitySquared, 0.006722670022, "7.8275417947")]
    [InlineData(Sp200Constant.SecondEccentricitySquared, 0.006768170197, "7.8304712712")]
    [InlineData(Sp200Constant.ThirdEccentricitySquared, 0.003372671691, "7.5279740673")]
    [InlineData(Sp200Constant.ThirdFlattening, 0.001686340641, "7.2269453066")]
    public void A_row_of_Table_VI_is_right_in_every_digit(Sp200Constant constant, double value, string log)
    {
        TabulatedNumber row = Ellipsoids.Hayford.Sp200Constant(constant);
        Assert.Equal((value, log), (row.Value, row.Log.ToString()));
    }

    [Theory]
    [InlineData(Sp200Constant.ConstantOfA, "8.5097141992")]
    [InlineData(Sp200Constant.ConstantOfB, "8.5126436757")]
    [InlineData(Sp200Constant.ConstantOfC, "1.4069027460")]
    [InlineData(Sp200Constant.ConstantOfD, "2.6892079206")]
    [InlineData(Sp200Constant.ConstantOfE, "5.6124268816")]
    [InlineData(Sp200Constant.ConstantOfF, "8.2919684876")]
    public void The_constant_of_a_factor_is_given_by_its_logarithm(Sp200Constant constant, string log)
    {
        TabulatedNumber row = Ellipsoids.Hayford.Sp200Constant(constant);
        Assert.Equal(log, row.Log.ToString());
        Assert.Equal(row.Log.Value, Math.Log10(row.Value), 1e-12);
    }

    [Theory]
    [InlineData(Sp200Series.ToGeocentric, 0, 695.6635, -1.1731, 0.0026, "2.84239920 0.069343n 7.421")]
    [InlineData(Sp200Series.FromGeocentric, 0, 695.6635, 1.1731, 0.0026, "2.84239920 0.069343 7.421")]
    [InlineData(Sp200Series.ToParametric, 0, 347.8327, -0.2933, 0.0003, "2.54137044 9.46729n 6.518")]
    [InlineData(Sp200Series.FromParametric, 0, 347.8327, 0.2933, 0.0003, "2.54137044 9.46729 6.518")]
    [InlineData(Sp200Series.ToConformal, 0, 695.2731, -0.9765, 0.0017, "2.84215542 9.98969n 7.233")]
    [InlineData(Sp200Series.FromConformal, 0, 695.2724, 1.3671, 0.0037, "2.84215501 0.135787 7.567")]
    [InlineData(Sp200Series.ToAuthalic, 0, 463.8288, -0.4432, 0.0005, "2.66635771 9.64664n 6.724")]
    [InlineData(Sp200Series.FromAuthalic, 0, 463.8286, 0.5997, 0.0011, "2.66635755 9.77796 7.022")]
    [InlineData(Sp200Series.ToRectifying, 0, 521.7485, -0.5499, 0.0007, "2.71746124 9.74029n 6.858")]
    [InlineData(Sp200Series.FromRectifying, 0, 521.7483, 0.7699, 0.0016, "2.71746100 9.88641 7.192")]
    [InlineData(Sp200Series.PrimeVerticalRadius, 6.8054426856, -0.0007323684, 0.0000006175, -0.0000000007, "6.86472962n 3.79064 0.841n")]
    [InlineData(Sp200Series.MeridianRadius, 6.8039767124, -0.0021971053, 0.0000018525, -0.0000000021, "7.341850873n 4.267766 1.319n")]
    [InlineData(Sp200Series.RadiusInAzimuth, 0, -0.0029393790, 0.0000099471, -0.0000000449, "7.468255583n 4.997697 2.6521n")]
    [InlineData(Sp200Series.GeocentricRadius, 6.8039804174, 0.0007323643, -0.0000018525, 0.0000000049, "6.86472715 4.267763n 1.687")]
    public void A_series_is_right_in_every_digit(Sp200Series series, double constant, double c1, double c2, double c3, string logs)
    {
        SeriesCoefficients row = Ellipsoids.Hayford.Sp200Series(series);
        Assert.Equal((constant, c1, c2, c3), (row.Constant, row.C1.Value, row.C2.Value, row.C3.Value));
        Assert.Equal(logs, $"{row.C1.Log} {row.C2.Log} {row.C3.Log}");
    }

    [Fact]
    public void On_a_sphere_the_series_vanish_and_the_radii_are_one()
    {
        Assert.Equal(0, Ellipsoids.RoundMoon.Sp200Series(Sp200Series.ToAuthalic).C1.Log.Number);
        Assert.Equal(0, Ellipsoids.RoundMoon.Sp200Constant(Sp200Constant.ConstantOfD).Value);
        Assert.Equal(1737400, Ellipsoids.RoundMoon.Sp200Constant(Sp200Constant.EqualAreaRadius).Value);
    }
}
