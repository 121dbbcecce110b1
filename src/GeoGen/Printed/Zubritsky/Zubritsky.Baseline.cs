using static GeoGen.Printed.Desk;

namespace GeoGen.Printed;

public static partial class Zubritsky
{
    /// <summary>Finds l and Θ from an auxiliary baseline, by solving the triangle of B, the mark and the instrument.</summary>
    /// <exception cref="ArgumentException">
    /// The baseline is in line with the mark or the instrument, or its rays do not meet; or B is in line with both,
    /// which <see cref="PranisPranevich"/> can solve.
    /// </exception>
    public static AuxiliaryBaselineWorksheet AuxiliaryBaseline(in BaselineObservations observations)
    {
        CheckBaseline(observations);
        (double baseline, double alphaMark, double betaMark, double alphaInstrument, double betaInstrument, _) = observations;
        double angleToOrigin = Measured.Angle(observations.AngleToOrigin);
        double toMark = baseline * Sin(alphaMark) / Sin(alphaMark + betaMark);
        double toInstrument = baseline * Sin(alphaInstrument) / Sin(alphaInstrument + betaInstrument);
        double angleAtB = betaMark - betaInstrument;
        var sheet = new AuxiliaryBaselineWorksheet
        {
            Observations = observations,
            SideToMark = toMark,
            SideToInstrument = toInstrument,
            Mu = Atan2(toMark, toInstrument),
            HalfSum = 90 - angleAtB / 2,
        };

        if (Measured.IsStraight(angleAtB))
        {
            // If A sees them in one line too, the instrument is over the mark.
            return Math.Abs(alphaMark - alphaInstrument) >= Measured.LeastAngle
                ? throw new ArgumentException(
                    "The baseline's end B is in line with the mark and the instrument, so their triangle has no solution. "
                    + "Use the method of Pranis-Pranevich.",
                    nameof(observations))
                : sheet with { Offset = new(Math.Abs(toMark - toInstrument), Unsigned(sheet.Psi + angleToOrigin)) };
        }

        // The last factor is cot(45° + μ).
        double tangent = Cot(angleAtB / 2) * (toInstrument - toMark) / (toInstrument + toMark);
        sheet = sheet with { HalfDifference = Atan2(tangent, 1) };
        double length = toMark * Sin(angleAtB) / Sin(sheet.Psi);
        return sheet with
        {
            LengthFromPsi = length,
            LengthFromPhi = toInstrument * Sin(angleAtB) / Sin(sheet.Phi),
            Offset = new(Math.Abs(length), Unsigned(sheet.Psi + angleToOrigin + (length < 0 ? 180 : 0))),
        };
    }

    /// <summary>Finds l and Θ from an auxiliary baseline, by the coordinates of the mark and the instrument.</summary>
    /// <exception cref="ArgumentException">The baseline is in line with the mark or the instrument, or its rays do not meet.</exception>
    public static PranisPranevichWorksheet PranisPranevich(in BaselineObservations observations)
    {
        CheckBaseline(observations);
        var sheet = new PranisPranevichWorksheet
        {
            Observations = observations,
            CotAlphaMark = Cot(observations.AlphaMark),
            CotBetaMark = Cot(observations.BetaMark),
            CotAlphaInstrument = Cot(observations.AlphaInstrument),
            CotBetaInstrument = Cot(observations.BetaInstrument),
        };
        sheet = sheet with
        {
            MarkX = observations.Baseline / (sheet.CotAlphaMark + sheet.CotBetaMark),
            InstrumentX = observations.Baseline / (sheet.CotAlphaInstrument + sheet.CotBetaInstrument),
        };
        double angle = 90 + observations.BetaInstrument + Measured.Angle(observations.AngleToOrigin) - sheet.Bearing;
        return sheet with { Offset = new(double.Hypot(sheet.DeltaX, sheet.DeltaY), Unsigned(angle)) };
    }

    private static double Cot(double degrees) => Cos(degrees) / Sin(degrees);

    private static void CheckBaseline(in BaselineObservations observations)
    {
        Measured.Positive(observations.Baseline);
        CheckRays(observations.AlphaMark, observations.BetaMark, "mark", nameof(observations));
        CheckRays(observations.AlphaInstrument, observations.BetaInstrument, "instrument", nameof(observations));
    }

    private static void CheckRays(double alpha, double beta, string target, string name)
    {
        if (Measured.IsStraight(alpha) || Measured.IsStraight(beta))
        {
            throw new ArgumentException($"The baseline is in line with the {target}, so the angles at its ends do not fix it.", name);
        }

        if (alpha < 0 || beta < 0 || alpha + beta > 180 - Measured.LeastAngle)
        {
            throw new ArgumentException(
                $"The rays from the baseline to the {target} do not meet. "
                + "Give interior angles: both positive, and together less than 180 degrees.",
                name);
        }
    }
}
