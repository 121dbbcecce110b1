namespace GeoGen.Printed;

/// <summary>The lines of <see cref="Zubritsky.AuxiliaryBaseline"/>, not rounded. Lengths are metres and angles degrees.</summary>
public readonly record struct AuxiliaryBaselineWorksheet : IWorksheet
{
    /// <summary>What was measured.</summary>
    public BaselineObservations Observations { get; internal init; }

    /// <summary>S_c: from B to the mark.</summary>
    public double SideToMark { get; internal init; }

    /// <summary>S_i: from B to the instrument.</summary>
    public double SideToInstrument { get; internal init; }

    /// <summary>μ, whose tangent is S_c/S_i.</summary>
    public double Mu { get; internal init; }

    /// <summary>(φ + ψ)/2.</summary>
    public double HalfSum { get; internal init; }

    /// <summary>(φ − ψ)/2, from −90 to 90.</summary>
    public double HalfDifference { get; internal init; }

    /// <summary>φ: the angle of the triangle BCI at the mark, when β_c is greater than β_i.</summary>
    public double Phi => HalfSum + HalfDifference;

    /// <summary>ψ: the angle at the instrument, likewise.</summary>
    public double Psi => HalfSum - HalfDifference;

    /// <summary>l from S_c and ψ. Where it is negative, the result has its sign changed and 180° added to Θ.</summary>
    public double LengthFromPsi { get; internal init; }

    /// <summary>l from S_i and φ: the book's check of the arithmetic. It cannot show an error of observation.</summary>
    public double LengthFromPhi { get; internal init; }

    /// <summary>The result, l and Θ.</summary>
    public StationOffset Offset { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines() => new FormWriter()
        .Baseline(Observations)
        .FivePlaceLog("lg S", Observations.Baseline)
        .FivePlaceLog("lg sin α_c", Desk.Sin(Observations.AlphaMark))
        .FivePlaceLog("colog sin(α_c + β_c)", 1 / Desk.Sin(Observations.AlphaMark + Observations.BetaMark))
        .FivePlaceLog("lg S_c", SideToMark)
        .FivePlaceLog("lg sin α_i", Desk.Sin(Observations.AlphaInstrument))
        .FivePlaceLog("colog sin(α_i + β_i)", 1 / Desk.Sin(Observations.AlphaInstrument + Observations.BetaInstrument))
        .FivePlaceLog("lg S_i", SideToInstrument)
        .AngleInMinutes("μ", Mu, 1)
        .AngleInMinutes("(φ + ψ)/2", HalfSum, 1)
        .AngleInMinutes("(φ − ψ)/2", HalfDifference, 1)
        .AngleInMinutes("φ", Phi, 1)
        .AngleInMinutes("ψ", Psi, 1)
        .Number("l from ψ", LengthFromPsi, 4)
        .Number("l from φ", LengthFromPhi, 4)
        .Elements(Offset)
        .Lines;

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());
}
