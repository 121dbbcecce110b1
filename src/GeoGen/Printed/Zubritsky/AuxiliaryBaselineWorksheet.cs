namespace GeoGen.Printed;

/// <summary>The lines of <see cref="Zubritsky.AuxiliaryBaseline"/>, not rounded. Lengths are metres and angles degrees.</summary>
public readonly record struct AuxiliaryBaselineWorksheet
{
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
}
