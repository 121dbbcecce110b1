using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Rows;

/// <summary>How results are written. As in GeodSolve, angles get the places that match the distance's on the ground.</summary>
/// <param name="Precision">The decimals of a distance in metres, or of a correction in seconds.</param>
/// <param name="Sexagesimal">Angles are degrees, minutes and seconds.</param>
internal sealed record ResultFormat(int Precision, bool Sexagesimal = false)
{
    public const int MostPrecision = 10;

    /// <summary>Returns the number of characters written, which is at most <see cref="Decimals.LongestText"/>.</summary>
    public int Write(Field field, double value, Span<char> text) => field.IsAngle && Sexagesimal && !double.IsNaN(value)
        ? WriteSexagesimal(field.Kind, value, text)
        : Decimals.Write(value, field.IsAngle ? Precision + 5 : Precision, text);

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
