namespace GeoGen.Printed;

/// <summary>
/// The lines of <see cref="Zubritsky.PranisPranevich"/>, not rounded. Coordinates are metres from A,
/// with Y along the baseline and X towards the station.
/// </summary>
public readonly record struct PranisPranevichWorksheet : IWorksheet
{
    /// <summary>What was measured.</summary>
    public BaselineObservations Observations { get; internal init; }

    /// <summary>cot α_c.</summary>
    public double CotAlphaMark { get; internal init; }

    /// <summary>cot β_c.</summary>
    public double CotBetaMark { get; internal init; }

    /// <summary>cot α_i.</summary>
    public double CotAlphaInstrument { get; internal init; }

    /// <summary>cot β_i.</summary>
    public double CotBetaInstrument { get; internal init; }

    /// <summary>X_c = S/(cot α_c + cot β_c).</summary>
    public double MarkX { get; internal init; }

    /// <summary>Y_c = X_c cot α_c. The book's formula has cot β by a misprint; its example has cot α.</summary>
    public double MarkY => MarkX * CotAlphaMark;

    /// <summary>X_i = S/(cot α_i + cot β_i).</summary>
    public double InstrumentX { get; internal init; }

    /// <summary>Y_i = X_i cot α_i.</summary>
    public double InstrumentY => InstrumentX * CotAlphaInstrument;

    /// <summary>X_c − X_i.</summary>
    public double DeltaX => MarkX - InstrumentX;

    /// <summary>Y_c − Y_i.</summary>
    public double DeltaY => MarkY - InstrumentY;

    /// <summary>(IC): the bearing from the instrument to the mark, in degrees clockwise from X, from 0 to 360.</summary>
    public double Bearing => Desk.Unsigned(Desk.Atan2(DeltaY, DeltaX));

    /// <summary>The result, l and Θ. The book checks it against a second baseline: see <see cref="StationOffset.DistanceTo"/>.</summary>
    public StationOffset Offset { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines() => new FormWriter()
        .Baseline(Observations)
        .Number("cot α_c", CotAlphaMark, 6)
        .Number("cot β_c", CotBetaMark, 6)
        .Number("cot α_i", CotAlphaInstrument, 6)
        .Number("cot β_i", CotBetaInstrument, 6)
        .Number("X_c", MarkX, 4)
        .Number("X_i", InstrumentX, 4)
        .Number("Y_c", MarkY, 4)
        .Number("Y_i", InstrumentY, 4)
        .Term("ΔX", DeltaX, 4)
        .Term("ΔY", DeltaY, 4)
        .Number("l²", Offset.Length * Offset.Length, 5)
        .Term("tan(IC)", Desk.Tan(Bearing), 6)
        .AngleInMinutes("(IC)", Bearing, 1)
        .Elements(Offset)
        .Lines;

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());
}
