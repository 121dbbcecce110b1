using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Printed.CoastSurvey;

/// <summary>The factors of the position computation at a latitude in minutes. C and E have no value at the pole.</summary>
internal sealed class Factors(Shape shape)
{
    public static DoubleDouble Degrees(int minutes) => (DoubleDouble)minutes / 60;

    public static DoubleDouble? F(int minutes)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(Degrees(minutes));
        return sin * (cos * ArcSecond).Squared() / 12;
    }

    public DoubleDouble? A(int minutes) => shape.FactorA(Degrees(minutes));

    public DoubleDouble? B(int minutes) => shape.FactorB(Degrees(minutes));

    public DoubleDouble? C(int minutes) => M(minutes) * Tangent(minutes);

    public DoubleDouble? D(int minutes)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(Degrees(minutes));
        return 1.5 * shape.EccentricitySquared * sin * cos * ArcSecond / shape.W(Degrees(minutes));
    }

    public DoubleDouble? E(int minutes) =>
        (1 + 3 * Tangent(minutes)?.Squared()) / (6 * shape.PrimeVerticalRadius(Degrees(minutes)).Squared());

    public DoubleDouble? M(int minutes) => SphericalExcess.Factor(shape, Degrees(minutes));

    private static DoubleDouble? Tangent(int minutes)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(Degrees(minutes));
        return cos.High == 0 ? (DoubleDouble?)null : sin / cos;
    }
}
