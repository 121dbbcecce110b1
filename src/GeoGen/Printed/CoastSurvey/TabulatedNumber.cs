namespace GeoGen.Printed;

/// <summary>A number that a book prints beside its logarithm. Each is rounded on its own, and either may hold more digits.</summary>
/// <param name="Value">The number, to the book's places. Where the book prints only the logarithm, it is that logarithm's number.</param>
/// <param name="Log">Its logarithm, to the book's places.</param>
public readonly record struct TabulatedNumber(double Value, Logarithm Log)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(TabulatedNumber), $"{Value}, {Log}");
}

/// <summary>The coefficients of one <see cref="Sp200Series"/>.</summary>
/// <param name="Constant">The constant term, or 0 where there is none.</param>
/// <param name="C1">The coefficient c₁.</param>
/// <param name="C2">The coefficient c₂.</param>
/// <param name="C3">The coefficient c₃.</param>
public readonly record struct SeriesCoefficients(double Constant, TabulatedNumber C1, TabulatedNumber C2, TabulatedNumber C3)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(SeriesCoefficients), $"{Constant}, {C1}, {C2}, {C3}");
}
