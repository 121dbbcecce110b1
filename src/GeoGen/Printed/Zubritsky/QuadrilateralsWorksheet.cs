namespace GeoGen.Printed;

/// <summary>The lines of <see cref="Zubritsky.Quadrilaterals"/>, not rounded. Lengths are metres and angles degrees.</summary>
public readonly record struct QuadrilateralsWorksheet : IWorksheet
{
    /// <summary>What was measured.</summary>
    public QuadrilateralObservations Observations { get; internal init; }

    /// <summary>A + B + C + D − 360°: the error of the measured quadrilateral, which is not distributed.</summary>
    public double Misclosure { get; internal init; }

    /// <summary>B₁: the angle at the mark between C and A.</summary>
    public double AngleAtMark { get; internal init; }

    /// <summary>c: from A to the instrument.</summary>
    public double SideAToInstrument { get; internal init; }

    /// <summary>d: from C to the instrument.</summary>
    public double SideCToInstrument { get; internal init; }

    /// <summary>c₁: from A to the mark.</summary>
    public double SideAToMark { get; internal init; }

    /// <summary>d₁: from C to the mark.</summary>
    public double SideCToMark { get; internal init; }

    /// <summary>l from the triangle of A, the instrument and the mark.</summary>
    public double LengthFromA { get; internal init; }

    /// <summary>l from the triangle of C, the instrument and the mark.</summary>
    public double LengthFromC { get; internal init; }

    /// <summary>The book's check: whether the two values of l agree within 2 mm.</summary>
    public bool LengthsAgree => Math.Abs(LengthFromA - LengthFromC) <= 0.002;

    /// <summary>γ: the angle at the instrument, clockwise from A to the mark, from −180 to 180.</summary>
    public double Gamma { get; internal init; }

    /// <summary>δ: the angle at the mark, clockwise from the instrument to C, from −180 to 180.</summary>
    public double Delta { get; internal init; }

    /// <summary>The book's check δ + γ + B + (C − C₁), from 0 to 360. It should be 180.</summary>
    public double FirstCheckSum { get; internal init; }

    /// <summary>The book's check δ + γ + B₁ + (A₁ − A), from 0 to 360. It should be 180.</summary>
    public double SecondCheckSum { get; internal init; }

    /// <summary>The result: the mean of the two values of l, and Θ.</summary>
    public StationOffset Offset { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines() => new FormWriter()
        .Number("a", Observations.SideDC, 2)
        .Number("b", Observations.SideDA, 2)
        .AngleInMinutes("D", Observations.AngleAtD, 1)
        .AngleInMinutes("A", Observations.AngleAtAToInstrument, 1)
        .AngleInMinutes("A₁", Observations.AngleAtAToMark, 1)
        .AngleInMinutes("C", Observations.AngleAtCToInstrument, 1)
        .AngleInMinutes("C₁", Observations.AngleAtCToMark, 1)
        .AngleInMinutes("B", Observations.AngleAtInstrument, 1)
        .AngleInMinutes("β", Observations.AngleFromOrigin, 1)
        .AngleInMinutes("A + B + C + D − 360°", Misclosure, 1)
        .AngleInMinutes("B₁", AngleAtMark, 1)
        .Number("c", SideAToInstrument, 2)
        .Number("d", SideCToInstrument, 2)
        .Number("c₁", SideAToMark, 2)
        .Number("d₁", SideCToMark, 2)
        .Number("l² from A", LengthFromA * LengthFromA, 4)
        .Number("l² from C", LengthFromC * LengthFromC, 4)
        .Number("l from A", LengthFromA, 3)
        .Number("l from C", LengthFromC, 3)
        .Term("sin γ", Desk.Sin(Gamma), 6)
        .Term("sin δ", Desk.Sin(Delta), 6)
        .AngleInMinutes("γ", Gamma, 1)
        .AngleInMinutes("δ", Delta, 1)
        .AngleInMinutes("δ + γ + B + (C − C₁)", FirstCheckSum, 1)
        .AngleInMinutes("δ + γ + B₁ + (A₁ − A)", SecondCheckSum, 1)
        .Elements(Offset)
        .Lines;

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());
}
