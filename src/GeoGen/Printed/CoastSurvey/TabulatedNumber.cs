namespace GeoGen.Printed;

/// <summary>A number that a book prints beside its logarithm. Each is rounded on its own, and either may hold more digits.</summary>
public readonly record struct TabulatedNumber
{
    internal TabulatedNumber(double value, Logarithm log) =>
        (Value, Log) = (value, log);

    /// <summary>The number, to the book's places. Where the book prints only the logarithm, it is that logarithm's number.</summary>
    public double Value { get; }

    /// <summary>Its logarithm, to the book's places.</summary>
    public Logarithm Log { get; }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(TabulatedNumber), $"{Value}, {Log}");
}

/// <summary>The coefficients of one <see cref="Sp200Series"/>.</summary>
public readonly record struct SeriesCoefficients
{
    internal SeriesCoefficients(double constant, TabulatedNumber c1, TabulatedNumber c2, TabulatedNumber c3) =>
        (Constant, C1, C2, C3) = (constant, c1, c2, c3);

    /// <summary>The constant term, or 0 where there is none.</summary>
    public double Constant { get; }

    /// <summary>The coefficient c₁.</summary>
    public TabulatedNumber C1 { get; }

    /// <summary>The coefficient c₂.</summary>
    public TabulatedNumber C2 { get; }

    /// <summary>The coefficient c₃.</summary>
    public TabulatedNumber C3 { get; }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(SeriesCoefficients), $"{Constant}, {C1}, {C2}, {C3}");
}
