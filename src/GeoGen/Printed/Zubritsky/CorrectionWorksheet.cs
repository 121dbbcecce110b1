namespace GeoGen.Printed;

/// <summary>
/// The lines of <see cref="Zubritsky.CorrectionForm"/>, rounded where the book rounds: once with natural sines and once with logarithms.
/// </summary>
public readonly record struct CorrectionWorksheet : IWorksheet
{
    private readonly int _decimals;

    internal CorrectionWorksheet(StationOffset offset, double direction, double distance, int decimals)
    {
        _decimals = decimals;
        Offset = offset;
        Sight = new Sight(direction, distance);
    }

    /// <summary>l and Θ.</summary>
    public StationOffset Offset { get; }

    /// <summary>M and D.</summary>
    public Sight Sight { get; }

    /// <summary>M + Θ, in degrees from 0 to 360.</summary>
    public double Angle => Offset.AngleTo(Sight.Direction);

    /// <summary>k = lρ, to units.</summary>
    public double K => Desk.Round(Offset.Length * Desk.SecondsPerRadian, 0);

    /// <summary>sin(M + Θ), to five places.</summary>
    public double Sine => Desk.Round(Desk.Sin(Angle), 5);

    /// <summary>k sin(M + Θ), to one place.</summary>
    public double KSine => Desk.Round(K * Sine, 1);

    /// <summary>The result, c or r, in seconds of arc to the decimals of the class.</summary>
    public double Correction => Desk.Round(KSine / Sight.Distance, _decimals);

    /// <summary>lg lρ, as the sum of two five-place logarithms.</summary>
    public Logarithm LogK => Log(Offset.Length).Times(Log(Desk.SecondsPerRadian));

    /// <summary>lg sin(M + Θ).</summary>
    public Logarithm LogSine => Log(Desk.Sin(Angle));

    /// <summary>lg D.</summary>
    public Logarithm LogDistance => Log(Sight.Distance);

    /// <summary>lg c or lg r, from the three lines before it.</summary>
    public Logarithm LogCorrection => LogK.Times(LogSine).Times(LogDistance.Reciprocal());

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines() => new FormWriter()
        .Elements(Offset)
        .AngleInMinutes("M", Sight.Direction, 1)
        .Number("D", Sight.Distance, 1)
        .AngleInMinutes("M + Θ", Angle, 1)
        .Log("lg lρ", LogK)
        .Log("lg sin(M + Θ)", LogSine)
        .Log("lg D", LogDistance)
        .Log("lg correction", LogCorrection)
        .Number("k", K, 0)
        .Term("sin(M + Θ)", Sine, 5)
        .Term("k sin(M + Θ)", KSine, 1)
        .Term("correction", Correction, _decimals, "″")
        .Lines;

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    private static Logarithm Log(double number) => Logarithm.Of(number, 5);
}
