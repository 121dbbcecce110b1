using static GeoGen.Printed.Desk;

namespace GeoGen.Printed;

/// <summary>
/// The lines of La Porte's computation, from <see cref="GreatCircle.ToWorksheet"/>, rounded where the article rounds. Angles are degrees.
/// A line is null where the form has no value, as for an end on the equator.
/// </summary>
public readonly record struct GreatCircleWorksheet : IWorksheet
{
    private readonly GreatCircle _circle;

    internal GreatCircleWorksheet(GreatCircle circle, double longitudeDifference)
    {
        _circle = circle;
        LongitudeDifference = longitudeDifference;
    }

    /// <summary>G: the longitude of B less that of A, from −180 to 180.</summary>
    public double LongitudeDifference { get; }

    /// <summary>log tan L₂, to five places.</summary>
    public Logarithm? LogTanEnd => Log(Tan(_circle.To.Latitude));

    /// <summary>colog tan L₁, to five places.</summary>
    public Logarithm? CologTanStart => Log(1 / Tan(_circle.From.Latitude));

    /// <summary>colog sin G, to five places.</summary>
    public Logarithm? CologSinDifference => Log(1 / Sin(LongitudeDifference));

    /// <summary>The sum of those three.</summary>
    public Logarithm? LogFirstTerm =>
        (LogTanEnd, CologTanStart, CologSinDifference) is ({ } end, { } start, { } difference) ? end.Times(start).Times(difference) : null;

    /// <summary>tan L₂/(tan L₁ sin G), to two places.</summary>
    public double? FirstTerm => TwoPlaces(Tan(_circle.To.Latitude) / (Tan(_circle.From.Latitude) * Sin(LongitudeDifference)));

    /// <summary>−cot G, to two places.</summary>
    public double? SecondTerm => TwoPlaces(-1 / Tan(LongitudeDifference));

    /// <summary>cot γ: the sum of the two terms.</summary>
    public double? CotGamma => TwoPlaces(FirstTerm + SecondTerm);

    /// <summary>γ to the nearest minute. It comes from the terms before they are rounded.</summary>
    public double Gamma => ToMinutes(_circle.Gamma);

    /// <summary>The longitude of the node, from the rounded γ.</summary>
    public double? NodeLongitude => _circle.Node is GeoPoint node ? Signed(node.Longitude + _circle.Gamma - Gamma) : null;

    /// <summary>ω from A and the rounded γ, to the nearest minute.</summary>
    public double? InclinationFromStart => Inclination(_circle.From.Latitude, Gamma);

    /// <summary>ω from B, likewise: the article's check. The end that is nearer to the node gives the weaker value.</summary>
    public double? InclinationFromEnd => Inclination(_circle.To.Latitude, Gamma + LongitudeDifference);

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines()
    {
        var form = new FormWriter();
        Angle("L₁", _circle.From.Latitude);
        Angle("G₁", _circle.From.Longitude);
        Angle("L₂", _circle.To.Latitude);
        Angle("G₂", _circle.To.Longitude);
        Angle("G", LongitudeDifference);
        Barred("log tan L₂", LogTanEnd);
        Barred("colog tan L₁", CologTanStart);
        Barred("colog sin G", CologSinDifference);
        Barred("log first term", LogFirstTerm);
        Term("first term", FirstTerm);
        Term("−cot G", SecondTerm);
        Term("cot γ", CotGamma);
        Angle("γ", Gamma);
        Angle("longitude of C", NodeLongitude);
        Angle("ω from A", InclinationFromStart);
        Angle("ω from B", InclinationFromEnd);
        Angle("CA", Math.Abs(_circle.ArcToStart));
        Angle("CB", Math.Abs(_circle.ArcToEnd));
        Angle("AB", _circle.Arc);
        return form.Number("miles", _circle.Miles, 0).Lines;

        void Angle(string label, double? value) =>
            _ = value is double degrees ? form.AngleInMinutes(label, degrees, 0) : form.Text(label, "none");
        void Term(string label, double? value) => _ = value is double term ? form.Term(label, term, 2) : form.Text(label, "none");
        void Barred(string label, Logarithm? value) => form.Text(label, value is { } logarithm ? WithBar(logarithm.Value) : "none");
    }

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    /// <summary>The article writes a negative characteristic under a bar, before a positive mantissa.</summary>
    private static string WithBar(double logarithm) => logarithm < 0
        ? FormWriter.Fixed(-Math.Floor(logarithm), 0) + "\u0304" + FormWriter.Fixed(logarithm - Math.Floor(logarithm), 5)[1..]
        : FormWriter.Fixed(logarithm, 5);

    private static double ToMinutes(double degrees) => Round(degrees * 60, 0) / 60;

    private static double? Inclination(double latitude, double fromNode) =>
        Sin(fromNode) == 0 ? null : ToMinutes(Atan2(Tan(latitude) / Sin(fromNode), 1));

    private Logarithm? Log(double number) => HasValue(Math.Log10(Math.Abs(number))) ? Logarithm.Of(number, 5) : null;

    private double? TwoPlaces(double? value) => value is double number && HasValue(number) ? Round(number, 2) : null;

    // Missing data stays NaN; any other NaN here is 0/0.
    private bool HasValue(double line) => double.IsFinite(line) || double.IsNaN(LongitudeDifference);
}
