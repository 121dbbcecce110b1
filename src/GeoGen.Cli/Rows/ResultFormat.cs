using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Rows;

/// <summary>How results are written. As in GeodSolve, angles get the places that match the distance's on the ground.</summary>
/// <param name="Precision">The decimals of every number but an angle.</param>
/// <param name="Sexagesimal">Angles are degrees, minutes and seconds.</param>
internal sealed record ResultFormat(int Precision, bool Sexagesimal = false)
{
    public const int MostPrecision = 10;

    public LengthUnit Unit { get; init; } = LengthUnit.Metre;

    /// <summary>Returns the number of characters written, which is at most <see cref="Decimals.LongestText"/>.</summary>
    public int Write(Quantity quantity, double value, Span<char> text)
    {
        if (!quantity.IsAngle)
        {
            return Decimals.Write(quantity == Quantity.Length && Unit.Metres != 1 ? value / Unit.Metres : value, Precision, text);
        }

        return Sexagesimal && !double.IsNaN(value)
            ? WriteSexagesimal(quantity.Kind, value, text)
            : Decimals.Write(value, Precision + 5, text);
    }

    private int WriteSexagesimal(AngleKind kind, double degrees, Span<char> text)
    {
        AngleText.TryFormat(degrees, text, out int length, kind, Math.Min(Precision + 1, 9));

        // Without its spaces an angle stays one field of the line.
        int kept = 0;
        foreach (char c in text[..length])
        {
            text[kept] = c;
            kept += c == ' ' ? 0 : 1;
        }

        return kept;
    }
}
