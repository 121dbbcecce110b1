namespace GeoGen.Printed;

/// <summary>The lines of <see cref="Zubritsky.Quadrilaterals"/>, not rounded. Lengths are metres and angles degrees.</summary>
public readonly record struct QuadrilateralsWorksheet
{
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
}
