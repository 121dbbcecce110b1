using GeoGen.Lanes;

namespace GeoGen.Tests.Lanes;

/// <summary>Against the system's library, which may itself be a unit off in the last place.</summary>
public class ExponentialTests
{
    private const double ThreeUnits = 3 * 2.3e-16;

    private static readonly double[] Arguments =
        [.. Seeded.Draw(Seeded.Between(-700, 700), 2000), .. Seeded.Draw(Seeded.Between(-3, 3), 5000), 1e-30, -1e-9];

    [Fact]
    public void Exponentials_have_all_their_digits() => Assert.All(Arguments, x =>
    {
        AssertClose(Math.Exp(x), Exponentials.Exp<Lanes128>(x).First);
        AssertClose(Math.Exp(x), Exponentials.Exp<Lanes64>(x).First);
        AssertClose(Math.Abs(x) > 1 ? Math.Exp(x) - 1 : 2 * Math.Sinh(x / 2) * Math.Exp(x / 2), Exponentials.ExpLessOne<Lanes128>(x).First);
        Exponentials.SinhCosh<Lanes128>(x, out Lanes128 sinh, out Lanes128 cosh);
        AssertClose(Math.Sinh(x), sinh.First);
        AssertClose(Math.Cosh(x), cosh.First);
    });

    [Fact]
    public void Logarithms_have_all_their_digits() => Assert.All(Arguments.Select(x => Math.Exp(0.99 * x)), x =>
    {
        AssertClose(Math.Log(x), Exponentials.Log<Lanes128>(x).First);
        AssertClose(Math.Log(x), Exponentials.Log<Lanes64>(x).First);
        AssertClose(x > 1 ? Math.Log(1 + x) : 2 * Math.Atanh(x / (2 + x)), Exponentials.LogOfOnePlus<Lanes128>(x).First);
    });

    [Theory]
    [InlineData(0, double.NegativeInfinity)]
    [InlineData(1, 0)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, double.NaN)]
    public void A_logarithm_has_its_limits(double x, double log) => Assert.Equal(log, Exponentials.Log<Lanes128>(x).First);

    [Fact]
    public void NaN_has_no_exponential() => Assert.Equal(double.NaN, Exponentials.Exp<Lanes128>(double.NaN).First);

    private static void AssertClose(double expected, double actual) => Assert.Equal(expected, actual, Math.Abs(expected) * ThreeUnits);
}
