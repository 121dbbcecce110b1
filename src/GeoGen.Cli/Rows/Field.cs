using System.Globalization;
using csFastFloat;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Rows;

internal enum Quantity
{
    Latitude,
    Longitude,
    Angle,
    Metres,

    /// <summary>A small correction, in seconds of arc.</summary>
    Seconds,
}

/// <summary>One value of a line, or one column of a file.</summary>
/// <param name="Name">Its own name, as messages and headers give it.</param>
/// <param name="Quantity">What it measures.</param>
internal sealed record Field(string Name, Quantity Quantity)
{
    /// <summary>What else people call such a column, in lower case and without punctuation.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public bool IsAngle => Quantity <= Quantity.Angle;

    public AngleKind Kind => Quantity switch
    {
        Quantity.Latitude => AngleKind.Latitude,
        Quantity.Longitude => AngleKind.Longitude,
        _ => AngleKind.Plain,
    };

    /// <summary>Reads the plain number that the text starts with, if this field can hold it, and returns its length or 0.</summary>
    public int ReadNumber(ReadOnlySpan<char> text, out double value, char decimalMark = '.') =>
        FastDoubleParser.TryParseDouble(text, out int length, out value, NumberStyles.Float, decimalMark)
        && Math.Abs(value) <= (Quantity == Quantity.Latitude ? 90 : double.MaxValue) ? length : 0;

    /// <summary>Reads any form of the value. Returns what is wrong with it, or null.</summary>
    public string? Read(ReadOnlySpan<char> text, out double value)
    {
        if (ReadNumber(text, out value) == text.Length)
        {
            return text.IsEmpty ? "The value is missing." : null;
        }

        if (!IsAngle)
        {
            return double.TryParse(text.ToString().Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && !double.IsInfinity(value)
                ? null
                : $"{Wording.Quote(text.ToString())} is not a number of metres, such as 1234.5.";
        }

        try
        {
            value = AngleText.Parse(text, Kind);
            return null;
        }
        catch (FormatException unreadable)
        {
            return unreadable.Message;
        }
        catch (ArgumentOutOfRangeException)
        {
            return Wording.Quote(text.ToString()) + (Quantity == Quantity.Latitude
                ? " is not a latitude from -90 to 90. Are latitude and longitude swapped?"
                : " is too large.");
        }
    }

    /// <summary>Reads the value of an argument or an option.</summary>
    public double ReadArgument(string text) => Read(text, out double value) is string fault ? throw new UserException($"{Name}: {fault}")
        : double.IsNaN(value) ? throw new UserException($"{Name}: A value is needed, not NaN.")
        : value;
}
