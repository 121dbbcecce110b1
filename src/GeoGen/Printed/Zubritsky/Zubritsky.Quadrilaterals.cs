using static GeoGen.Printed.Desk;

namespace GeoGen.Printed;

public static partial class Zubritsky
{
    /// <summary>
    /// Finds l and Θ from two quadrilaterals, where no one baseline sees both the mark and the instrument.
    /// A check that fails shows in the worksheet, and throws nothing.
    /// </summary>
    /// <exception cref="ArgumentException">The mark or the instrument is in line with A and C, or the rays to it do not meet.</exception>
    public static QuadrilateralsWorksheet Quadrilaterals(in QuadrilateralObservations observations)
    {
        Measured.Positive(observations.SideDC);
        Measured.Positive(observations.SideDA);
        double d = Measured.Angle(observations.AngleAtD), b = Measured.Angle(observations.AngleAtInstrument);
        double a = Measured.Angle(observations.AngleAtAToInstrument), a1 = Measured.Angle(observations.AngleAtAToMark);
        double c = Measured.Angle(observations.AngleAtCToInstrument), c1 = Measured.Angle(observations.AngleAtCToMark);
        double beta = Measured.Angle(observations.AngleFromOrigin);
        double b1 = Unsigned(360 - (a1 + c1 + d));

        (double aToInstrument, double cToInstrument) = FarSides(observations, a, b, c, "instrument");
        (double aToMark, double cToMark) = FarSides(observations, a1, b1, c1, "mark");
        var fromA = new PlaneTriangle(aToInstrument, aToMark, a1 - a);
        var fromC = new PlaneTriangle(cToMark, cToInstrument, c - c1);
        double gamma = fromA.AngleOppositeSecond, delta = fromC.AngleOppositeSecond;
        return new QuadrilateralsWorksheet
        {
            Observations = observations,
            Misclosure = Signed(a + b + c + d),
            AngleAtMark = b1,
            SideAToInstrument = aToInstrument,
            SideCToInstrument = cToInstrument,
            SideAToMark = aToMark,
            SideCToMark = cToMark,
            LengthFromA = fromA.ThirdSide,
            LengthFromC = fromC.ThirdSide,
            Gamma = gamma,
            Delta = delta,
            FirstCheckSum = Unsigned(delta + gamma + b + (c - c1)),
            SecondCheckSum = Unsigned(delta + gamma + b1 + (a1 - a)),
            Offset = new((fromA.ThirdSide + fromC.ThirdSide) / 2, Unsigned(-(beta + gamma + b))),
        };
    }

    /// <summary>The two sides of a quadrilateral that were not measured, from its angles at A, at the station and at C.</summary>
    private static (double FromA, double FromC) FarSides(
        in QuadrilateralObservations observations, double a, double b, double c, string target)
    {
        if (Measured.IsStraight(b))
        {
            throw new ArgumentException(
                $"The {target} is in line with the points A and C, so the angles there do not fix it.", nameof(observations));
        }

        double fromA = (observations.SideDC * Sin(c) + observations.SideDA * Sin(a + b)) / Sin(b);
        double fromC = (observations.SideDA * Sin(a) + observations.SideDC * Sin(b + c)) / Sin(b);
        return fromA <= 0 || fromC <= 0
            ? throw new ArgumentException(
                $"The rays from A and C to the {target} do not meet. Give the quadrilateral's interior angles.", nameof(observations))
            : (fromA, fromC);
    }
}
