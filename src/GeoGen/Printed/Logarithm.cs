namespace GeoGen.Printed;

/// <summary>
/// A common logarithm as a book carries it: of the number's size, to so many places, with the sign kept apart.
/// The default is the logarithm of 1.
/// </summary>
public readonly record struct Logarithm
{
    internal Logarithm(double value, int places, bool isOfNegative = false)
    {
        Value = Desk.Round(value, places);
        Places = places;
        IsOfNegative = isOfNegative && !double.IsNegativeInfinity(value);
    }

    /// <summary>The true logarithm, which is below 0 for a number under 1, and −∞ for zero.</summary>
    public double Value { get; }

    /// <summary>The decimal places to which it is rounded.</summary>
    public int Places { get; }

    /// <summary>Whether the number is negative. A form marks that with an <c>n</c>.</summary>
    public bool IsOfNegative { get; }

    /// <summary>The figure on the page: a logarithm below 0 has tens added, so that −1.49 reads 8.51.</summary>
    public double Printed => Value < 0 && double.IsFinite(Value) ? Desk.Round(Value + 10 * Math.Ceiling(-Value / 10), Places) : Value;

    /// <summary>The number, with its sign.</summary>
    public double Number => (IsOfNegative ? -1 : 1) * double.Exp10(Value);

    /// <summary>Returns <see cref="Printed"/> with all its places, and an <c>n</c> for a negative number, under every culture.</summary>
    public override string ToString() => FormWriter.Fixed(Printed, Places) + (IsOfNegative ? "n" : "");

    internal static Logarithm Of(double number, int places) => new(Math.Log10(Math.Abs(number)), places, number < 0);

    internal Logarithm To(int places) => new(Value, places, IsOfNegative);

    /// <summary>Adds a line to this one, after rounding it to this one's places.</summary>
    internal Logarithm Times(Logarithm other) => new(Value + other.To(Places).Value, Places, IsOfNegative != other.IsOfNegative);

    /// <summary>Adds a correction in units of the eighth decimal.</summary>
    internal Logarithm Corrected(double units) => Times(new(units / 1e8, 8));

    internal Logarithm Power(int exponent, int places) => new(exponent * Value, places, IsOfNegative && exponent % 2 != 0);

    /// <summary>The cologarithm.</summary>
    internal Logarithm Reciprocal() => Power(-1, Places);

    internal Logarithm Negated() => new(Value, Places, !IsOfNegative);

    internal double NumberTo(int places) => Desk.Round(Number, places);
}
