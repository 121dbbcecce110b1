using System.Globalization;
using System.Runtime.CompilerServices;
using csFastFloat;
using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Rows;

/// <summary>One value of a line, or one column of a file.</summary>
/// <param name="Name">Its own name, as messages and headers give it.</param>
/// <param name="Quantity">What it measures.</param>
internal sealed record Field(string Name, Quantity Quantity)
{
    private readonly double _greatest = Quantity == Quantity.Latitude ? 90 : double.MaxValue;

    /// <summary>What else people call such a column, in lower case and without punctuation.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Its name in the library's calls, which stays when the user names the column.</summary>
    public string Parameter { get; } = Name;

    /// <summary>The unit in which a length is written. It is read into metres.</summary>
    public LengthUnit Unit { get; init; } = LengthUnit.Metre;

    /// <summary>It is the latitude at which a line starts.</summary>
    public bool IsStart { get; init; }

    /// <summary>Its place among a row's values, where that is not the next one.</summary>
    public int? Slot { get; init; }

    /// <summary>What to tell a user whose file lacks it.</summary>
    public string? AdviceIfAbsent { get; init; }

    public bool IsAngle => Quantity.IsAngle;

    /// <summary>Reads the plain number that the text starts with, if this field can hold it, and returns its length or 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int ReadNumber(ReadOnlySpan<char> text, out double value, char decimalMark = '.')
    {
        int length = ShortNumbers.Read(text, decimalMark, out double number);
        return length > 0 ? Accept(number, length, out value) : ReadAnyNumber(text, decimalMark, out value);
    }

    /// <summary>Reads any form of the value. Returns what is wrong with it, or null.</summary>
    public string? Read(ReadOnlySpan<char> text, out double value)
    {
        if (ReadNumber(text, out value) == text.Length)
        {
            return text.IsEmpty ? "The value is missing." : null;
        }

        return IsAngle ? ReadAngle(text, out value) : ReadOtherNumber(text.ToString(), out value);
    }

    /// <summary>Reads the value of an argument or an option.</summary>
    public double ReadArgument(string text)
    {
        string? fault = Read(text, out double value) ?? (double.IsNaN(value) ? "A value is needed, not NaN." : null);
        if (fault is not null)
        {
            throw new UserException($"{Name}: {fault}");
        }

        return value;
    }

    /// <summary>As in 07958.933, where the leading zero pads the degrees to a fixed width. The library judges those.</summary>
    private static bool MayRunTogether(ReadOnlySpan<char> number) => number.TrimStart("+-") is ['0', >= '0' and <= '9', ..];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ReadAnyNumber(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        bool isNumber = FastDoubleParser.TryParseDouble(text, out int length, out double number, NumberStyles.Float, decimalMark);
        return Accept(number, isNumber && !(IsAngle && MayRunTogether(text[..length])) ? length : 0, out value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Accept(double number, int length, out double value)
    {
        double converted = number * Unit.Metres;
        value = converted;
        return Math.Abs(converted) <= _greatest ? length : Refuse();
    }

    // The call forces a branch. With a conditional move, finding the next number would wait for this one's division.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Refuse() => 0;

    private string? ReadOtherNumber(string text, out double value)
    {
        bool isNumber = double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        value *= Unit.Metres;
        string what = Quantity == Quantity.Length ? $"a number of {Unit.Name}" : "a number";
        return isNumber && !double.IsInfinity(value) ? null : $"{Wording.Quote(text)} is not {what}, such as 1234.5.";
    }

    private string? ReadAngle(ReadOnlySpan<char> text, out double value)
    {
        // An azimuth west of north is negative, as a longitude is.
        if (AngleText.TryParse(text, Quantity == Quantity.Azimuth ? AngleKind.Longitude : Quantity.Kind, out value))
        {
            return null;
        }

        try
        {
            value = AngleText.Parse(text, Quantity.Kind);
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
}
