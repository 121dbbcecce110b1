namespace GeoGen.Printed;

/// <summary>One triangle of <see cref="ZubritskyBook.Chain"/>. The sides are metres, and are not rounded.</summary>
public readonly record struct ChainTriangleWorksheet : IWorksheet
{
    /// <summary>The angles and the latitude.</summary>
    public ChainTriangle Triangle { get; internal init; }

    /// <summary>The side that was given, or that came from the triangle before.</summary>
    public double KnownSide { get; internal init; }

    /// <summary>q: the known side over the sine of its angle.</summary>
    public double Quotient => SideOpposite(90);

    /// <summary>The side opposite the intermediate angle.</summary>
    public double IntermediateSide => SideOpposite(Triangle.Intermediate);

    /// <summary>The side that carries the chain on.</summary>
    public double NextSide => SideOpposite(Triangle.OppositeNextSide);

    /// <summary>2P: twice the area, in square kilometres.</summary>
    public double DoubleArea => Triangles.DoubleArea(KnownSide, NextSide, Triangle.Intermediate) / 1e6;

    /// <summary>ε: the spherical excess to 0.01″, from 2P rounded to whole square kilometres as in the book.</summary>
    public double Excess { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines()
    {
        var form = new FormWriter();
        Vertex(form, "Known side", Triangle.OppositeKnownSide, KnownSide);
        Vertex(form, "Intermediate side", Triangle.Intermediate, IntermediateSide);
        Vertex(form, "Next side", Triangle.OppositeNextSide, NextSide);
        return form.Heading("Triangle").Number("q", Quotient, 0).Number("2P", DoubleArea, 0).Number("ε", Excess, 2, "″").Lines;
    }

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    private static void Vertex(FormWriter form, string heading, double angle, double side) =>
        form.Heading(heading).AngleInMinutes("angle", angle, 0).Number("sine", Desk.Sin(angle), 5).Number("side", side, 0);

    private double SideOpposite(double angle) => Triangles.SideOpposite(angle, KnownSide, Triangle.OppositeKnownSide);
}
